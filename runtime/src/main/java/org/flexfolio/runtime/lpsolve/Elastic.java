package org.flexfolio.runtime.lpsolve;

import java.util.Arrays;
import org.flexfolio.runtime.program.Columns;
import org.flexfolio.runtime.program.Matrix;
import org.flexfolio.runtime.program.Program;
import org.flexfolio.runtime.program.Rows;

/** A program whose rows may be broken at a price. It always has a point, so its optimum can be checked by its duals. */
final class Elastic {
    private Elastic() {}

    /** The original columns, with these gains, and then two for each row that bend it up and down. */
    static Program of(Program program, double[] gain, double penalty) {
        Columns columns = program.columns();
        Rows rows = program.rows();
        Matrix matrix = rows.matrix();
        int width = columns.count() + 2 * rows.count();
        int[] start = new int[rows.count() + 1];
        int[] index = new int[matrix.index().length + 2 * rows.count()];
        double[] value = new double[index.length];
        double[] upper = Arrays.copyOf(columns.upper(), width);
        for (int i = 0; i < rows.count(); i++) {
            int length = matrix.start()[i + 1] - matrix.start()[i];
            System.arraycopy(matrix.index(), matrix.start()[i], index, start[i], length);
            System.arraycopy(matrix.value(), matrix.start()[i], value, start[i], length);
            start[i + 1] = start[i] + length + 2;
            // Enough to admit the point with every column at its lower bound.
            double enough = 1 + rows.excess(i, matrix.dot(i, columns.lower()));
            for (int side = 0; side < 2; side++) {
                int column = columns.count() + 2 * i + side;
                index[start[i] + length + side] = column;
                value[start[i] + length + side] = side == 0 ? 1 : -1;
                upper[column] = enough;
            }
        }
        double[] gains = Arrays.copyOf(gain, width);
        Arrays.fill(gains, gain.length, width, -penalty);
        double[] unit = new double[width];
        Arrays.fill(unit, 1);
        return new Program(
                gains,
                0,
                new Columns(Arrays.copyOf(columns.lower(), width), upper, new boolean[width], unit),
                new Rows(new Matrix(start, index, value), rows.lower(), rows.upper()));
    }
}
