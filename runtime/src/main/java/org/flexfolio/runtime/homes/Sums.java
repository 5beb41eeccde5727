package org.flexfolio.runtime.homes;

/** Sums of series, in loops simple enough for the compiler to vectorise. */
final class Sums {
    private Sums() {}

    static void add(double[] values, double[] sum) {
        for (int t = 0; t < sum.length; t++) {
            sum[t] += values[t];
        }
    }

    /** Adds the values above 0 to one sum, and the size of those below to another. */
    static void split(double[] values, double[] above, double[] below) {
        for (int t = 0; t < values.length; t++) {
            double size = Math.abs(values[t]);
            above[t] += (size + values[t]) * 0.5;
            below[t] += (size - values[t]) * 0.5;
        }
    }
}
