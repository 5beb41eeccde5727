package org.flexfolio.runtime.dynamic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps, of some ways to go on, those that are best for some state, and of each the stretch where it is. */
final class Frontier {
    /** Values that differ by less than this share of their size differ by rounding. */
    private static final double SAME_VALUE = 1e-13;

    private static final Comparator<Entry> BY_LOW_END = (one, other) -> Double.compare(one.low, other.low);

    /** A course, and what it earns until the period's end for each MWh in store. */
    record Way(Curve worth, @Nullable Course course) {}

    /** A curve, and what is left of its stretch. */
    private static final class Entry {
        private final Curve curve;
        private double low;
        private double high;
        private boolean gone;

        Entry(Curve curve) {
            this.curve = curve;
            low = curve.low();
            high = curve.high();
        }
    }

    private final double slack;
    private long effort;

    /** @param slack the MWh by which two states may differ through rounding */
    Frontier(double slack) {
        this.slack = slack;
    }

    /** The comparisons that it has made. */
    long effort() {
        return effort;
    }

    /** Of equal ways, the earlier stays. */
    List<Way> of(List<Way> ways) {
        int count = ways.size();
        if (count < 2) {
            return ways;
        }
        Entry[] entries = new Entry[count];
        double size = 0;
        for (int i = 0; i < count; i++) {
            entries[i] = new Entry(ways.get(i).worth());
            size = Math.max(size, entries[i].curve.height());
        }
        Entry[] sorted = entries.clone();
        Arrays.sort(sorted, BY_LOW_END);
        double[] lows = new double[count];
        double[] reach = new double[count];
        for (int i = 0; i < count; i++) {
            lows[i] = sorted[i].low;
            reach[i] = Math.max(sorted[i].high, i == 0 ? sorted[i].high : reach[i - 1]);
        }
        for (int i = count - 1; i >= 0; i--) {
            Entry entry = entries[i];
            // No curve outside these places overlaps it.
            int first = firstAbove(reach, Math.nextDown(entry.low - slack));
            int until = firstAbove(lows, entry.high + slack);
            entry.gone = recedes(entry, true, sorted, first, until, SAME_VALUE * size)
                    || recedes(entry, false, sorted, first, until, SAME_VALUE * size);
        }
        List<Way> kept = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Entry entry = entries[i];
            Curve part = entry.gone ? null : entry.curve.within(entry.low, entry.high, slack);
            if (part != null) {
                kept.add(new Way(part, ways.get(i).course()));
            }
        }
        return kept;
    }

    private static int firstAbove(double[] rising, double x) {
        int first = 0;
        int until = rising.length;
        while (first < until) {
            int middle = (first + until) >>> 1;
            if (rising[middle] > x) {
                until = middle;
            } else {
                first = middle + 1;
            }
        }
        return first;
    }

    /** Draws one end of a stretch in while others cover it, and says whether they cover all. The best of all stays the same. */
    private boolean recedes(Entry own, boolean lowEnd, Entry[] sorted, int first, int until, double noise) {
        double x = lowEnd ? own.low : own.high;
        double goal = lowEnd ? own.high : own.low;
        double value = own.curve.at(x);
        int rivals = until - first;
        for (int n = 0, idle = 0; idle < rivals; n = n + 1 == rivals ? 0 : n + 1, idle++) {
            effort++;
            Entry rival = sorted[lowEnd ? first + n : until - 1 - n];
            if (rival.gone || x < rival.low - slack || x > rival.high + slack || rival.equals(own)) {
                continue;
            }
            if (rival.curve.at(x) >= value - noise) {
                double farthest =
                        lowEnd ? Math.max(x, Math.min(goal, rival.high)) : Math.min(x, Math.max(goal, rival.low));
                double reached = rival.curve.leadOver(own.curve, x, farthest, noise);
                effort += own.curve.segments();
                if (Math.abs(goal - reached) <= slack) {
                    return true;
                }
                if (Math.abs(reached - x) > slack) {
                    x = reached;
                    value = own.curve.at(x);
                    idle = 0;
                }
            }
        }
        own.low = lowEnd ? x : own.low;
        own.high = lowEnd ? own.high : x;
        return false;
    }
}
