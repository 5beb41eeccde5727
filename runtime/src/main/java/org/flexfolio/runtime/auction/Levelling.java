package org.flexfolio.runtime.auction;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;

/**
 * Peak shaving: keeps a day's load within the narrowest band (Siemensma 6.14). Whether a store runs empty depends on
 * the band's top alone, and whether it overflows on its bottom alone, so each is found by bisection.
 */
final class Levelling {
    private static final int HALVINGS = 50;

    private final Tank store;
    private final double[] load;
    private final double[] hours;
    private final double[] keep;
    private final double start;
    private final double leastAtEnd;
    private final double mostAtEnd;

    private Levelling(Tank store, double[] load, double[] hours, double start, OptionalDouble target) {
        this.store = store;
        this.load = load;
        this.hours = hours;
        this.start = start;
        keep = Arrays.stream(hours).map(store::keep).toArray();
        leastAtEnd = Math.min(target.orElse(store.least()), fullest(Double.POSITIVE_INFINITY));
        mostAtEnd = Math.max(target.orElse(store.most()), emptiest(Double.NEGATIVE_INFINITY));
    }

    /** The net MW of each step, from so many MWh to {@code target}, or as near to it as it can get. */
    static double[] plan(Tank store, double[] load, double[] hours, double start, OptionalDouble target) {
        Levelling day = new Levelling(store, load, hours, start, target);
        double least = Arrays.stream(load).min().orElse(0);
        double most = Arrays.stream(load).max().orElse(0);
        double top = edge(most + store.chargeMw(), most - store.dischargeMw(), day::canStayBelow);
        double bottom = edge(least - store.dischargeMw(), least + store.chargeMw(), day::canStayAbove);
        if (bottom > top) {
            double flat = Math.max(top, Math.min(bottom, (least + most) / 2));
            return day.within(flat, flat);
        }
        return day.within(bottom, top);
    }

    /** The level nearest to {@code wanted} that passes, given that {@code safe} does. */
    private static double edge(double safe, double wanted, DoublePredicate passes) {
        if (passes.test(wanted)) {
            return wanted;
        }
        double good = safe;
        double bad = wanted;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (good + bad) / 2;
            if (passes.test(middle)) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return good;
    }

    private boolean canStayBelow(double top) {
        return fullest(top) >= leastAtEnd;
    }

    private boolean canStayAbove(double bottom) {
        return emptiest(bottom) <= mostAtEnd;
    }

    /** The MWh that a step adds while the store brings the load as near to a level as its power allows. */
    private double gain(int t, double level) {
        return hours[t] * store.inflow(store.withinPower(load[t] - level));
    }

    /** The most that it can end with; minus infinity if it runs empty. */
    private double fullest(double top) {
        double stored = start;
        for (int t = 0; t < load.length; t++) {
            stored = Math.min(store.most(), keep[t] * stored + gain(t, top));
            if (stored < store.least()) {
                return Double.NEGATIVE_INFINITY;
            }
        }
        return stored;
    }

    /** The least that it can end with; infinity if it overflows. */
    private double emptiest(double bottom) {
        double stored = start;
        for (int t = 0; t < load.length; t++) {
            stored = Math.max(store.least(), keep[t] * stored + gain(t, bottom));
            if (stored > store.most()) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return stored;
    }

    /** Rests in every step in which the band and the steps after it allow that. */
    private double[] within(double bottom, double top) {
        int steps = load.length;
        double[] least = new double[steps];
        double[] most = new double[steps];
        least[steps - 1] = Math.max(store.least(), leastAtEnd);
        most[steps - 1] = Math.min(store.most(), mostAtEnd);
        for (int t = steps - 1; t > 0; t--) {
            boolean forgets = keep[t] == 0;
            least[t - 1] = forgets ? store.least() : Math.max(store.least(), (least[t] - gain(t, top)) / keep[t]);
            most[t - 1] = forgets ? store.most() : Math.min(store.most(), (most[t] - gain(t, bottom)) / keep[t]);
        }
        double[] net = new double[steps];
        double stored = start;
        for (int t = 0; t < steps; t++) {
            double kept = keep[t] * stored;
            double low = Math.max(least[t] - kept, gain(t, bottom));
            double high = Math.min(most[t] - kept, gain(t, top));
            net[t] = store.feasible(store.netFor(Math.max(low, Math.min(high, 0)) / hours[t]), kept, hours[t]);
            stored = kept + hours[t] * store.inflow(net[t]);
        }
        return net;
    }
}
