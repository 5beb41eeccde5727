package org.flexfolio.runtime.auction;

import java.util.Comparator;
import java.util.stream.IntStream;

/** Offers of so many MW at a price, taken cheapest first. That is the optimum of Siemensma's (6.8) and (6.12). */
final class MeritOrder {
    /** The share of a demand that may stay open through rounding. */
    private static final double ROUNDING = 1e-9;

    private final double[] price;
    private final double[] mw;
    private final int[] order;
    private final double total;

    MeritOrder(double[] price, double[] mw) {
        this.price = price;
        this.mw = mw;
        // Adding zero makes -0.0 sort as 0.0.
        order = IntStream.range(0, mw.length)
                .filter(offer -> mw[offer] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(offer -> price[offer] + 0.0))
                .mapToInt(Integer::intValue)
                .toArray();
        total = IntStream.of(order).mapToDouble(offer -> mw[offer]).sum();
    }

    /** The MW of a demand that all offers together leave open. */
    double shortfall(double demand) {
        return demand - total > ROUNDING * demand ? demand - total : 0;
    }

    /** What each offer gets; of equal ones, the earlier is filled first. */
    double[] inTurn(double demand) {
        double[] taken = new double[mw.length];
        double open = demand;
        for (int place = 0; place < order.length && open > ROUNDING * demand; place++) {
            taken[order[place]] = Math.min(open, mw[order[place]]);
            open -= taken[order[place]];
        }
        return taken;
    }

    /** The price of the last offer that a demand above zero needs. */
    double marginal(double demand) {
        double open = demand;
        int place = 0;
        while (place < order.length - 1 && open - mw[order[place]] > ROUNDING * demand) {
            open -= mw[order[place++]];
        }
        return price[order[place]];
    }

    /** What each offer gets of a demand above zero; equal ones share in proportion to their size. */
    double[] shared(double demand) {
        double marginal = marginal(demand);
        double open = demand;
        double tied = 0;
        for (int offer : order) {
            open -= price[offer] < marginal ? mw[offer] : 0;
            tied += price[offer] == marginal ? mw[offer] : 0;
        }
        double[] taken = new double[mw.length];
        for (int offer : order) {
            if (price[offer] <= marginal) {
                taken[offer] = mw[offer] * (price[offer] < marginal ? 1 : Math.min(1, open / tied));
            }
        }
        return taken;
    }
}
