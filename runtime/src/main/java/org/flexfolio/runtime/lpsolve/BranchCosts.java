package org.flexfolio.runtime.lpsolve;

/** Pseudo-costs: how much the bound has fallen per unit by which each column was pushed down or up. */
final class BranchCosts {
    private static final double LEAST = 1e-6;

    private final double[] fall;
    private final int[] trials;
    private double allFall = 1;
    private long allTrials = 1;

    BranchCosts(int columns) {
        fall = new double[2 * columns];
        trials = new int[2 * columns];
    }

    void observe(int column, double shift, double loss) {
        int side = 2 * column + (shift > 0 ? 1 : 0);
        double rate = loss / Math.max(Math.abs(shift), LEAST);
        fall[side] += rate;
        trials[side]++;
        allFall += rate;
        allTrials++;
    }

    /** The column whose two branches are together expected to lower the bound most. */
    int choose(int[] fractional, double[] values) {
        int chosen = fractional[0];
        double highest = 0;
        for (int column : fractional) {
            double part = values[column] - Math.floor(values[column]);
            double score =
                    Math.max(rate(2 * column) * part, LEAST) * Math.max(rate(2 * column + 1) * (1 - part), LEAST);
            if (score > highest) {
                highest = score;
                chosen = column;
            }
        }
        return chosen;
    }

    private double rate(int side) {
        return trials[side] == 0 ? allFall / (double) allTrials : fall[side] / trials[side];
    }
}
