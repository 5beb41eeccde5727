package org.flexfolio.runtime.program;

import java.util.Arrays;

/**
 * Restates a program in units near 1, so that a solver's absolute tolerances mean the same for kilowatts and
 * gigawatts. All factors are powers of two, which lose no digits.
 */
public final class Scaling {
    /** The largest gain after scaling; a high one keeps the smallest above the dual tolerance. */
    private static final double LARGEST_GAIN = 1024;

    private final Program original;
    private final double[] rowUnit;
    private final double money;

    private Scaling(Program program) {
        original = program;
        rowUnit = new double[program.rows().count()];
        Arrays.setAll(rowUnit, this::unitOfRow);
        double largest = 0;
        for (int j = 0; j < program.gain().length; j++) {
            largest = Math.max(
                    largest, Math.abs(program.gain()[j]) * program.columns().unit()[j]);
        }
        money = powerOfTwo(largest / LARGEST_GAIN);
    }

    /** Solves any program, also one without rows or columns, or with bounds that cross. */
    public static Solution solve(Solver solver, Program program, Limits limits) {
        Scaling scaling = new Scaling(program);
        Program scaled = scaling.scaled();
        if (isPlainlyInfeasible(scaled)) {
            return Solution.infeasible();
        }
        if (scaled.rows().matrix().index().length == 0) {
            return scaling.restored(atBestBounds(scaled));
        }
        Limits inUnits = new Limits(
                limits.absoluteGap() / scaling.money, limits.relativeGap(), limits.nodes(), limits.deadline());
        return scaling.restored(solver.solve(scaled, inUnits));
    }

    /** The power of two at or below a size; 1 for none. */
    public static double powerOfTwo(double size) {
        return size >= Double.MIN_NORMAL ? Math.scalb(1.0, Math.getExponent(size)) : 1;
    }

    /** Integers are left out where possible: their factors are limits, which may be far above any real flow. */
    private double unitOfRow(int row) {
        Matrix matrix = original.rows().matrix();
        double continuous = 0;
        double any = 0;
        for (int k = matrix.start()[row]; k < matrix.start()[row + 1]; k++) {
            int column = matrix.index()[k];
            double size = Math.abs(matrix.value()[k]) * original.columns().unit()[column];
            any = Math.max(any, size);
            continuous = original.columns().integer()[column] ? continuous : Math.max(continuous, size);
        }
        return powerOfTwo(continuous > 0 ? continuous : any);
    }

    private Program scaled() {
        Columns columns = original.columns();
        Matrix matrix = original.rows().matrix();
        double[] values = new double[matrix.value().length];
        for (int i = 0; i < rowUnit.length; i++) {
            for (int k = matrix.start()[i]; k < matrix.start()[i + 1]; k++) {
                values[k] = matrix.value()[k] * columns.unit()[matrix.index()[k]] / rowUnit[i];
            }
        }
        double[] gain = new double[columns.count()];
        Arrays.setAll(gain, j -> original.gain()[j] * columns.unit()[j] / money);
        double[] ones = new double[columns.count()];
        Arrays.fill(ones, 1);
        return new Program(
                gain,
                original.offset() / money,
                new Columns(
                        over(columns.lower(), columns.unit()),
                        over(columns.upper(), columns.unit()),
                        columns.integer(),
                        ones),
                new Rows(
                        new Matrix(matrix.start(), matrix.index(), values),
                        over(original.rows().lower(), rowUnit),
                        over(original.rows().upper(), rowUnit)));
    }

    private Solution restored(Solution scaled) {
        double[] values = new double[scaled.values().length];
        Arrays.setAll(values, j -> scaled.values()[j] * original.columns().unit()[j]);
        double[] duals = new double[scaled.duals().length];
        Arrays.setAll(duals, i -> scaled.duals()[i] * money / rowUnit[i]);
        return new Solution(scaled.status(), values, duals, scaled.objective() * money, scaled.bound() * money);
    }

    private static double[] over(double[] values, double[] units) {
        double[] result = new double[values.length];
        Arrays.setAll(result, i -> values[i] / units[i]);
        return result;
    }

    private static boolean isPlainlyInfeasible(Program program) {
        for (int j = 0; j < program.columns().count(); j++) {
            if (program.columns().lower()[j] > program.columns().upper()[j]) {
                return true;
            }
        }
        int[] start = program.rows().matrix().start();
        for (int i = 0; i < program.rows().count(); i++) {
            if (start[i] == start[i + 1] && program.rows().excess(i, 0) > Program.PRECISION) {
                return true;
            }
        }
        return false;
    }

    private static Solution atBestBounds(Program program) {
        double[] values = new double[program.columns().count()];
        Arrays.setAll(
                values,
                j -> (program.gain()[j] > 0
                                ? program.columns().upper()
                                : program.columns().lower())
                        [j]);
        return Duality.certified(program, values, new double[program.rows().count()]);
    }
}
