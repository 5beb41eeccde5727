package org.flexfolio.runtime.auction;

import java.util.OptionalDouble;

/**
 * The most profitable trades of one slice at given prices (Siemensma 5.2.1). The least cost of holding any amount after
 * a step is convex and piecewise linear, so it is carried forward as a sorted list of lots, each so many MWh at a price.
 * A year asks for tens of thousands of these plans, which is too many for a solver.
 */
final class PriceTaker {
    /**
     * What a slice can trade in each step, on the grid side.
     *
     * @param buy per MWh, with wear
     * @param sell per MWh, less wear
     */
    record Terms(double[] hours, double[] buy, double[] sell, double[] chargeMw, double[] dischargeMw) {}

    /** @param net in MW, positive for discharge */
    record Plan(double[] net, double profit) {}

    /** A trade that gains less than this for each MWh is not made. */
    private static final double INDIFFERENT = 1e-9;

    /** Keeps a lot's price finite where a store loses everything. */
    private static final double LEAST_KEPT = 1e-12;

    private final Tank store;
    private final Terms terms;
    private final double[] keep;
    private final double[] lowest;
    private final double[] highest;

    /** To end a step with less than this it sells, and to end it with more than {@code buyEdge} it buys. */
    private final double[] sellEdge;

    private final double[] buyEdge;
    private final double[] outflow;
    private final double[] inflow;
    private final double[] lotPrice;
    private final double[] lotMwh;
    private int first;
    private int end;

    private PriceTaker(Tank store, Terms terms) {
        this.store = store;
        this.terms = terms;
        int steps = terms.hours().length;
        keep = new double[steps];
        lowest = new double[steps + 1];
        highest = new double[steps + 1];
        sellEdge = new double[steps];
        buyEdge = new double[steps];
        outflow = new double[steps];
        inflow = new double[steps];
        lotPrice = new double[2 * steps];
        lotMwh = new double[2 * steps];
    }

    /**
     * Plans from so many MWh to {@code target}, or as near to it as it can get. At a price so far below zero that
     * charging and discharging at once would pay, it does not discharge.
     */
    static Plan plan(Tank store, Terms terms, double start, OptionalDouble target) {
        PriceTaker taker = new PriceTaker(store, terms);
        int steps = terms.hours().length;
        taker.lowest[0] = start;
        taker.highest[0] = start;
        for (int t = 0; t < steps; t++) {
            taker.advance(t);
        }
        return taker.traceBack(target.orElseGet(() -> taker.lowest[steps] + taker.below(0)));
    }

    private void advance(int t) {
        double hours = terms.hours()[t];
        keep[t] = t > 0 && hours == terms.hours()[t - 1] ? keep[t - 1] : Math.max(LEAST_KEPT, store.keep(hours));
        if (keep[t] < 1) {
            for (int lot = first; lot < end; lot++) {
                lotPrice[lot] /= keep[t];
                lotMwh[lot] *= keep[t];
            }
        }
        double buy = terms.buy()[t] / store.chargeEfficiency() + INDIFFERENT;
        double sell = terms.sell()[t] * store.dischargeEfficiency() - INDIFFERENT;
        inflow[t] = hours * store.inflow(-terms.chargeMw()[t]);
        outflow[t] = sell > buy ? 0 : -hours * store.inflow(terms.dischargeMw()[t]);
        double kept = keep[t] * lowest[t];
        sellEdge[t] = kept + below(Math.min(sell, buy));
        buyEdge[t] = kept + below(buy);
        add(sell, outflow[t]);
        add(buy, inflow[t]);
        double low = kept - outflow[t];
        double high = keep[t] * highest[t] + inflow[t];
        lowest[t + 1] = Math.min(high, Math.max(low, store.least()));
        highest[t + 1] = Math.max(lowest[t + 1], Math.min(high, store.most()));
        dropCheapest(lowest[t + 1] - low);
        dropDearest(high - highest[t + 1]);
    }

    private double below(double price) {
        double mwh = 0;
        for (int lot = first; lot < end && lotPrice[lot] < price; lot++) {
            mwh += lotMwh[lot];
        }
        return mwh;
    }

    private void add(double price, double mwh) {
        if (mwh <= 0) {
            return;
        }
        int place = end;
        while (place > first && lotPrice[place - 1] > price) {
            place--;
        }
        if (place > first && lotPrice[place - 1] == price) {
            lotMwh[place - 1] += mwh;
            return;
        }
        System.arraycopy(lotPrice, place, lotPrice, place + 1, end - place);
        System.arraycopy(lotMwh, place, lotMwh, place + 1, end - place);
        lotPrice[place] = price;
        lotMwh[place] = mwh;
        end++;
    }

    private void dropCheapest(double mwh) {
        double left = mwh;
        while (first < end && lotMwh[first] <= left) {
            left -= lotMwh[first++];
        }
        if (first < end && left > 0) {
            lotMwh[first] -= left;
        }
    }

    private void dropDearest(double mwh) {
        double left = mwh;
        while (first < end && lotMwh[end - 1] <= left) {
            left -= lotMwh[--end];
        }
        if (first < end && left > 0) {
            lotMwh[end - 1] -= left;
        }
    }

    private Plan traceBack(double target) {
        double[] net = new double[keep.length];
        double stored = reachable(net.length, target);
        double profit = 0;
        for (int t = net.length - 1; t >= 0; t--) {
            double change = stored < sellEdge[t]
                    ? -Math.min(outflow[t], sellEdge[t] - stored)
                    : Math.min(inflow[t], Math.max(0, stored - buyEdge[t]));
            net[t] = store.netFor(change / terms.hours()[t]);
            profit += net[t] * terms.hours()[t] * (net[t] > 0 ? terms.sell() : terms.buy())[t];
            stored = reachable(t, (stored - change) / keep[t]);
        }
        return new Plan(net, profit);
    }

    private double reachable(int steps, double mwh) {
        return Math.max(lowest[steps], Math.min(highest[steps], mwh));
    }
}
