package org.flexfolio.dsl.ui.results;

import java.util.stream.IntStream;

/**
 * The lowest and highest value in each pixel column, so that a peak of one step in a year stays visible. Both are NaN
 * where a column has no value.
 */
record Envelope(float[] lows, float[] highs) {

    /** Of the steps {@code from} to {@code until}, exclusive, spread over a number of columns. */
    static Envelope of(float[] values, int from, int until, int columns) {
        float[] lows = new float[columns];
        float[] highs = new float[columns];
        long span = (long) until - from;
        for (int column = 0; column < columns; column++) {
            int first = from + (int) (span * column / columns);
            int end = Math.max(first + 1, from + (int) (span * (column + 1) / columns));
            float low = Float.NaN;
            float high = Float.NaN;
            for (int step = first; step < end; step++) {
                if (Float.isFinite(values[step])) {
                    low = Float.isNaN(low) ? values[step] : Math.min(low, values[step]);
                    high = Float.isNaN(high) ? values[step] : Math.max(high, values[step]);
                }
            }
            lows[column] = low;
            highs[column] = high;
        }
        return new Envelope(lows, highs);
    }

    Envelope negated() {
        Envelope mirrored = new Envelope(new float[lows.length], new float[lows.length]);
        for (int column = 0; column < lows.length; column++) {
            mirrored.lows[column] = -highs[column];
            mirrored.highs[column] = -lows[column];
        }
        return mirrored;
    }

    /** Never above zero, which every axis shows. */
    double bottom() {
        return IntStream.range(0, lows.length)
                .mapToDouble(i -> lows[i])
                .filter(Double::isFinite)
                .reduce(0, Math::min);
    }

    /** Never below zero. */
    double top() {
        return IntStream.range(0, highs.length)
                .mapToDouble(i -> highs[i])
                .filter(Double::isFinite)
                .reduce(0, Math::max);
    }
}
