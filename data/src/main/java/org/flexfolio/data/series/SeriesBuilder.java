package org.flexfolio.data.series;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.PriorityQueue;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.Origin;

/** Collects rows in any order. A row that says the same as another is taken once. */
public final class SeriesBuilder {
    private static final int MOST_ROWS = 70_000_000;

    private final Values values = new Values();
    private final Runs runs = new Runs();
    private int repeats;
    private Optional<Origin> firstRepeat = Optional.empty();

    /** A row with only a stamp has {@code end == start}, and one without a value has NaN. */
    public void add(String file, int line, long start, long end, double value) {
        if (values.size() == MOST_ROWS) {
            throw DataCode.DATA_LIMIT.error(
                    Origin.at(file, line),
                    String.format(Locale.ROOT, "there are more than %,d rows, which is the limit", MOST_ROWS),
                    "keep only the period that you need");
        }
        runs.add(file, start, end - start, values.add(value), line);
    }

    public boolean isEmpty() {
        return values.size() == 0;
    }

    /** At least one row must have been added. */
    public Series build() throws Clash {
        List<Run> list = runs.list();
        for (Run run : list) {
            run.turnForwards();
        }
        return new Series(isOrdered(list) ? list : merged(list), values);
    }

    /** How many rows {@link #build} left out because they repeat another's time and value. */
    public int repeats() {
        return repeats;
    }

    public Optional<Origin> firstRepeat() {
        return firstRepeat;
    }

    private static boolean isOrdered(List<Run> list) {
        long free = Long.MIN_VALUE;
        for (Run run : list) {
            long room = Math.max(run.length, 1);
            if (run.time(0) < free || (run.count() > 1 && run.pace() < room)) {
                return false;
            }
            free = run.time(run.count() - 1) + room;
        }
        return true;
    }

    private List<Run> merged(List<Run> list) throws Clash {
        PriorityQueue<Cursor> queue =
                new PriorityQueue<>(Comparator.comparingLong(Cursor::start).thenComparingInt(Cursor::line));
        for (Run run : list) {
            queue.add(new Cursor(List.of(run), values, 0, 1));
        }
        Runs merged = new Runs();
        Cursor kept = take(queue);
        while (!queue.isEmpty()) {
            Cursor row = take(queue);
            if (row.start() >= kept.end() && row.start() > kept.start()) {
                kept.addTo(merged, kept.start(), kept.end() - kept.start());
                kept = row;
            } else if (!kept.hasValue()) {
                kept = row;
            } else if (row.hasValue()) {
                requireAlike(kept, row);
            }
        }
        kept.addTo(merged, kept.start(), kept.end() - kept.start());
        return merged.list();
    }

    private static Cursor take(PriorityQueue<Cursor> queue) {
        Cursor earliest = queue.remove();
        Cursor row = earliest.copy();
        if (earliest.next()) {
            queue.add(earliest);
        }
        return row;
    }

    private void requireAlike(Cursor kept, Cursor row) throws Clash {
        boolean sameValue = Math.abs(kept.value() - row.value()) <= 1e-12 * Math.abs(kept.value());
        if (!sameValue || kept.start() != row.start() || kept.end() != row.end()) {
            throw new Clash(kept, row);
        }
        if (repeats++ == 0) {
            firstRepeat = Optional.of(row.origin());
        }
    }
}
