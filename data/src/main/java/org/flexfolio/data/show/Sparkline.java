package org.flexfolio.data.show;

import org.flexfolio.data.series.Cursor;
import org.flexfolio.data.series.Series;
import org.flexfolio.data.series.Statistics;

/** A series in one line: the mean of each slice of its period, from the lowest to the highest, and a blank for a gap. */
final class Sparkline {
    private static final int WIDTH = 64;
    private static final String BLOCKS = "▁▂▃▄▅▆▇█";

    private Sparkline() {}

    static String of(Series series, Statistics figures) {
        long span = figures.end() - figures.start();
        int width = (int) Math.max(1, Math.min(WIDTH, span / figures.step()));
        double[] sums = new double[width];
        int[] counts = new int[width];
        for (Cursor row = series.cursor(); row.nextValue(); ) {
            int last = (int) ((row.end() - 1 - figures.start()) * width / span);
            for (int slice = (int) ((row.start() - figures.start()) * width / span); slice <= last; slice++) {
                sums[slice] += row.value();
                counts[slice]++;
            }
        }
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int slice = 0; slice < width; slice++) {
            if (counts[slice] > 0) {
                sums[slice] /= counts[slice];
                low = Math.min(low, sums[slice]);
                high = Math.max(high, sums[slice]);
            }
        }

        StringBuilder line = new StringBuilder();
        for (int slice = 0; slice < width; slice++) {
            double height = figures.min() < figures.max() && low < high ? (sums[slice] - low) / (high - low) : 0.5;
            line.append(counts[slice] == 0 ? ' ' : BLOCKS.charAt((int) Math.round(height * (BLOCKS.length() - 1))));
        }
        return line.toString();
    }
}
