package org.flexfolio.runtime.results;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.DoubleStream;

/** Counts the cycles of a series by their range, as ASTM E1049 does. */
final class Rainflow {
    /** Takes a range, and 1 for a whole cycle or 0.5 for a half. */
    interface Counter {
        void count(double range, double cycles);
    }

    /** A smaller change is rounding. */
    private static final double STILL = 1e-7;

    private static final int DEPTHS = 10;

    private Rainflow() {}

    /** For states of charge: the cycles up to 10 % deep, then those up to 20 %, and so on. */
    static double[] byDepth(DoubleStream soc) {
        double[] cycles = new double[DEPTHS];
        count(
                soc.toArray(),
                (range, count) ->
                        cycles[Math.max(0, Math.min(DEPTHS, (int) Math.ceil((range - STILL) * DEPTHS)) - 1)] += count);
        return cycles;
    }

    static void count(double[] series, Counter counter) {
        Deque<Double> open = new ArrayDeque<>();
        for (double point : reversals(series)) {
            while (open.size() >= 2) {
                double last = open.removeLast();
                double range = Math.abs(last - open.getLast());
                if (Math.abs(point - last) < range) {
                    open.addLast(last);
                    break;
                }
                boolean holdsStart = open.size() == 1;
                counter.count(range, holdsStart ? 0.5 : 1);
                open.removeLast();
                if (holdsStart) {
                    open.addLast(last);
                }
            }
            open.addLast(point);
        }
        while (open.size() >= 2) {
            counter.count(Math.abs(open.removeFirst() - open.getFirst()), 0.5);
        }
    }

    /** The first value, each peak and valley, and the last. */
    private static double[] reversals(double[] series) {
        DoubleStream.Builder points = DoubleStream.builder();
        double extreme = series[0];
        double direction = 0;
        for (double value : series) {
            if (direction * (value - extreme) > 0) {
                extreme = value;
            } else if (Math.abs(value - extreme) > STILL) {
                points.add(extreme);
                direction = Math.signum(value - extreme);
                extreme = value;
            }
        }
        return points.add(extreme).build().toArray();
    }
}
