package org.flexfolio.runtime.homes;

import org.flexfolio.data.time.TimeGrid;

/**
 * What every home faces at each step.
 *
 * @param hours each step's length
 * @param pooled whether a balance group calls on the homes
 * @param calls the share of its potential that a home uses, as {@link Calls} gives it
 * @param savingPrice what a MWh more than in the reference is worth to the group
 * @param grossPrice the same for a MWh that is called
 * @param buyPrice that of the first energy market, as is {@code sellPrice}
 */
record Terms(
        TimeGrid grid,
        double[] hours,
        boolean pooled,
        double[] calls,
        double[] savingPrice,
        double[] grossPrice,
        double[] buyPrice,
        double[] sellPrice) {

    Terms valuedAt(double[] saving, double[] gross) {
        return new Terms(grid, hours, pooled, calls, saving, gross, buyPrice, sellPrice);
    }

    int steps() {
        return hours.length;
    }
}
