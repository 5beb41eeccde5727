package org.flexfolio.runtime.program;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Rounds the integers of a relaxed solution wherever that breaks no row and changes no gain. A store that only charges
 * at half power has a direction of one half, which needs no branching.
 */
public final class Rounding {
    private final Program program;
    private final Matrix byColumn;
    private final int[] integers;

    public Rounding(Program program) {
        this.program = program;
        byColumn = program.rows().matrix().transposed(program.columns().count());
        integers = IntStream.range(0, program.columns().count())
                .filter(j -> program.columns().integer()[j])
                .toArray();
    }

    public int[] integers() {
        return integers;
    }

    /** Rounds in place, and returns the columns that stay fractional. */
    public int[] round(double[] values) {
        int[] fractional = new int[integers.length];
        int count = 0;
        for (int column : integers) {
            double nearest = Math.rint(values[column]);
            double other = nearest + Math.signum(values[column] - nearest);
            if (nearest != values[column] && !move(column, nearest, values) && !move(column, other, values)) {
                fractional[count++] = column;
            }
        }
        return Arrays.copyOf(fractional, count);
    }

    private boolean move(int column, double target, double[] values) {
        double shift = target - values[column];
        boolean outside = target < program.columns().lower()[column]
                || target > program.columns().upper()[column];
        if (outside || (program.gain()[column] != 0 && Math.abs(shift) > Program.PRECISION)) {
            return false;
        }
        Rows rows = program.rows();
        for (int k = byColumn.start()[column]; k < byColumn.start()[column + 1]; k++) {
            int row = byColumn.index()[k];
            double activity = rows.matrix().dot(row, values);
            double worsening = rows.excess(row, activity + shift * byColumn.value()[k]) - rows.excess(row, activity);
            if (worsening > 0 && worsening > Program.PRECISION * unitOf(row)) {
                return false;
            }
        }
        values[column] = target;
        return true;
    }

    private double unitOf(int row) {
        Matrix matrix = program.rows().matrix();
        double unit = Double.POSITIVE_INFINITY;
        for (int k = matrix.start()[row]; k < matrix.start()[row + 1]; k++) {
            unit = Math.min(
                    unit, Math.abs(matrix.value()[k]) * program.columns().unit()[matrix.index()[k]]);
        }
        return unit;
    }
}
