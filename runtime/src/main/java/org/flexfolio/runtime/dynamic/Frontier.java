package org.flexfolio.runtime.dynamic;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps, of some ways to go on, those that are best for some state, and of each the stretch where it is. */
final class Frontier {
    /** Values that differ by less than this share of their size differ by rounding. */
    private static final double SAME_VALUE = 1e-13;

    /** A course, and what it earns until the period's end for each MWh in store. */
    record Way(Curve worth, @Nullable Course course) {}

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
        Curve[] curves = new Curve[count];
        double[][] ends = new double[count][];
        double size = 0;
        for (int i = 0; i < count; i++) {
            curves[i] = ways.get(i).worth();
            ends[i] = new double[] {curves[i].low(), curves[i].high()};
            size = Math.max(size, Math.max(Math.abs(curves[i].y(0)), Math.abs(curves[i].y(curves[i].segments()))));
        }
        boolean[] gone = new boolean[count];
        for (int i = count - 1; i >= 0; i--) {
            gone[i] = recedes(curves, ends, gone, i, 0, SAME_VALUE * size)
                    || recedes(curves, ends, gone, i, 1, SAME_VALUE * size);
        }
        List<Way> kept = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Curve part = gone[i] ? null : curves[i].within(ends[i][0], ends[i][1], slack);
            if (part != null) {
                kept.add(new Way(part, ways.get(i).course()));
            }
        }
        return kept;
    }

    /** Draws one end of a curve in while others cover it, and says whether they cover all. The best of all stays the same. */
    private boolean recedes(Curve[] curves, double[][] ends, boolean[] gone, int i, int end, double noise) {
        double[] own = ends[i];
        double value = curves[i].at(own[end]);
        for (int j = 0, idle = 0; idle < curves.length; j = j + 1 == curves.length ? 0 : j + 1, idle++) {
            effort++;
            double x = own[end];
            if (j == i
                    || gone[j]
                    || x < ends[j][0] - slack
                    || x > ends[j][1] + slack
                    || curves[j].at(x) < value - noise) {
                continue;
            }
            double farthest =
                    end == 0 ? Math.max(x, Math.min(own[1], ends[j][1])) : Math.min(x, Math.max(own[0], ends[j][0]));
            double reached = curves[j].leadOver(curves[i], x, farthest, noise);
            effort += curves[i].segments();
            if (Math.abs(own[1 - end] - reached) <= slack) {
                return true;
            }
            if (Math.abs(reached - x) > slack) {
                own[end] = reached;
                value = curves[i].at(reached);
                idle = 0;
            }
        }
        return false;
    }
}
