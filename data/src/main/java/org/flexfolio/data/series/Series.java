package org.flexfolio.data.series;

import java.util.List;

/**
 * What a file says: at least one interval, sorted and without overlaps, in the file's own unit. A gap is a row without
 * a value, or a stretch without a row.
 */
public final class Series {
    private static final int BYTES_A_RUN = 64;

    private final List<Run> runs;
    private final Values values;

    Series(List<Run> runs, Values values) {
        this.runs = runs;
        this.values = values;
    }

    /** Stands before the first row. */
    public Cursor cursor() {
        return new Cursor(runs, values, 0, 0);
    }

    /** Stands on the last row that starts at or before this time, or else on the first row. */
    public Cursor cursorAt(long time) {
        int low = 0;
        int high = runs.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (runs.get(middle).time(0) <= time) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        Run run = runs.get(low);
        long row = run.count() == 1 ? 0 : Math.max(0, time - run.time(0)) / run.pace();
        return new Cursor(runs, values, low, (int) Math.min(row, run.count() - 1L) + 1);
    }

    /** The start of the first row, with or without a value. */
    public long start() {
        return runs.get(0).time(0);
    }

    public long end() {
        return cursorAt(Long.MAX_VALUE / 2).end();
    }

    Series withRuns(Runs others) {
        return new Series(others.list(), values);
    }

    /** About how much memory it holds. */
    public long bytes() {
        return (long) values.size() * Double.BYTES + (long) runs.size() * BYTES_A_RUN;
    }
}
