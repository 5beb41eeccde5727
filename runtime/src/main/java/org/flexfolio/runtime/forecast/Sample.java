package org.flexfolio.runtime.forecast;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Some numbers, and how they are spread. */
public final class Sample {
    private final double[] sorted;

    /** There must be at least one. */
    public Sample(DoubleStream values) {
        sorted = values.sorted().toArray();
    }

    /** On the straight line between its two neighbours; 0 gives the least and 1 the most. */
    public double quantile(double fraction) {
        double place = fraction * (sorted.length - 1);
        int below = (int) place;
        return below == sorted.length - 1
                ? sorted[below]
                : sorted[below] + (place - below) * (sorted[below + 1] - sorted[below]);
    }

    public double mean() {
        return Arrays.stream(sorted).average().orElseThrow();
    }

    /** Of these numbers themselves, not of a population that they are drawn from. */
    public double standardDeviation() {
        double mean = mean();
        return Math.sqrt(Arrays.stream(sorted)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElseThrow());
    }
}
