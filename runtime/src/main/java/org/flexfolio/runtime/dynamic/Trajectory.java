package org.flexfolio.runtime.dynamic;

import org.flexfolio.runtime.program.Program;

/**
 * What a store does, step by step.
 *
 * @param change the MWh into its cells, or out of them if negative
 * @param stored the MWh at each step's end
 * @param money what each step earns, apart from any toll
 * @param offer the place of its bids
 */
record Trajectory(double[] change, double[] stored, double[] money, int[] offer) {
    static Trajectory of(int steps) {
        return new Trajectory(new double[steps], new double[steps], new double[steps], new int[steps]);
    }

    double profit(int from, int until) {
        double sum = 0;
        for (int t = from; t < until; t++) {
            sum += money[t];
        }
        return sum;
    }

    double profit() {
        return profit(0, money.length);
    }

    /** The MWh into and out of the cells. */
    double throughput(int from, int until) {
        double sum = 0;
        for (int t = from; t < until; t++) {
            sum += Math.abs(change[t]);
        }
        return sum;
    }

    /** What rounding alone may add to the profit. */
    double noise() {
        double turnover = 0;
        for (double each : money) {
            turnover += Math.abs(each);
        }
        return Program.PRECISION * turnover;
    }
}
