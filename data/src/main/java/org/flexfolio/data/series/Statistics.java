package org.flexfolio.data.series;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

/**
 * Figures over the rows of a series that have a value.
 *
 * @param mean over rows, whatever their length
 * @param step the commonest length of a row, in seconds
 * @param gaps how many stretches between the first and the last value have none
 */
public record Statistics(
        int count, double min, double mean, double max, long start, long end, long step, int gaps, long gapSeconds) {

    /** The series must have a value. */
    public static Statistics of(Series series) {
        Cursor row = series.cursor();
        row.nextValue();
        long start = row.start();
        long end = start;
        long length = row.end() - start;
        Map<Long, Integer> lengths = new HashMap<>();
        int alike = 0;
        int count = 0;
        int gaps = 0;
        long gapSeconds = 0;
        double min = row.value();
        double max = min;
        double sum = 0;
        do {
            if (row.end() - row.start() != length) {
                lengths.merge(length, alike, Integer::sum);
                length = row.end() - row.start();
                alike = 0;
            }
            alike++;
            count++;
            gaps += row.start() > end ? 1 : 0;
            gapSeconds += row.start() - end;
            end = row.end();
            min = Math.min(min, row.value());
            max = Math.max(max, row.value());
            sum += row.value();
        } while (row.nextValue());
        lengths.merge(length, alike, Integer::sum);
        long step = Collections.max(lengths.entrySet(), Map.Entry.comparingByValue())
                .getKey();
        return new Statistics(count, min, sum / count, max, start, end, step, gaps, gapSeconds);
    }
}
