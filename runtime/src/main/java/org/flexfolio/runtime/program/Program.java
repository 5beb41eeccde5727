package org.flexfolio.runtime.program;

/** Maximise {@code offset + gain x} within the rows and columns. The arrays are shared, and never written. */
public record Program(double[] gain, double offset, Columns columns, Rows rows) {
    /** What lies below this share of a quantity's size is rounding. */
    public static final double PRECISION = 1e-9;

    public boolean hasIntegers() {
        for (boolean integer : columns.integer()) {
            if (integer) {
                return true;
            }
        }
        return false;
    }

    public Program between(double[] lower, double[] upper) {
        return new Program(gain, offset, columns.between(lower, upper), rows);
    }

    public Program relaxed() {
        Columns continuous = new Columns(columns.lower(), columns.upper(), new boolean[gain.length], columns.unit());
        return new Program(gain, offset, continuous, rows);
    }

    /** The linear program that is left when each integer keeps its value. */
    public Program withIntegersAt(double[] values) {
        double[] lower = columns.lower().clone();
        double[] upper = columns.upper().clone();
        for (int j = 0; j < values.length; j++) {
            if (columns.integer()[j]) {
                lower[j] = Math.rint(values[j]);
                upper[j] = lower[j];
            }
        }
        return between(lower, upper).relaxed();
    }

    public double objective(double[] values) {
        double sum = 0;
        for (int j = 0; j < values.length; j++) {
            sum += gain[j] * values[j];
        }
        return offset + sum;
    }

    /** The difference in the objective near these values that rounding alone may cause. */
    public double noise(double[] values) {
        double turnover = 0;
        double largest = 0;
        for (int j = 0; j < values.length; j++) {
            turnover += Math.abs(gain[j] * values[j]);
            largest = Math.max(largest, Math.abs(gain[j]) * columns.unit()[j]);
        }
        return PRECISION * (turnover + largest);
    }

    /** The worst breach of a row or a bound. */
    public double infeasibility(double[] values) {
        double worst = 0;
        for (int i = 0; i < rows.count(); i++) {
            worst = Math.max(worst, rows.excess(i, rows.matrix().dot(i, values)));
        }
        for (int j = 0; j < values.length; j++) {
            worst = Math.max(worst, Math.max(columns.lower()[j] - values[j], values[j] - columns.upper()[j]));
        }
        return worst;
    }
}
