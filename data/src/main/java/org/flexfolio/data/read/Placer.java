package org.flexfolio.data.read;

import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.flexfolio.data.cell.Stamp;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.series.SeriesBuilder;
import org.flexfolio.data.time.Times;

/** Turns local times into instants. Rows that a change of the clock touches wait until the file's direction is known. */
final class Placer {
    /** Stands for the end of a row that has only a stamp. */
    static final long NO_END = Long.MIN_VALUE;

    /** In the place of an end's offset, says that the end is given as the row's length in seconds. */
    static final int LENGTH = Integer.MAX_VALUE;

    private static final int MOST_WAITING = 2_000_000;

    /** {@code winter} says that the row names winter time, as in "02:00 (CET)". */
    private record Waiting(int line, long local, boolean winter, long end, int endOffset, double value, String flag) {
        boolean hasValue() {
            return !Double.isNaN(value);
        }
    }

    private final Job job;
    private final ZoneId zone;
    private final LocalClock clock;
    private final SeriesBuilder builder;
    private final Map<ZoneOffsetTransition, List<Waiting>> waiting = new TreeMap<>();
    private final List<Waiting> dropped = new ArrayList<>();
    private boolean endStamps;
    private int waitingRows;
    private long previous;
    private long forwards;
    private long backwards;
    private long lastLength;
    private String flag = "";
    private Optional<String> flagInSummer = Optional.empty();

    Placer(Job job, ZoneId zone, SeriesBuilder builder) {
        this.job = job;
        this.zone = zone;
        this.builder = builder;
        clock = new LocalClock(zone);
    }

    void stampsAreEnds() {
        endStamps = true;
    }

    /** What the next row has in a column that flags summer time. */
    void flag(String text) {
        flag = text;
    }

    /** A row whose start is a local time. */
    void local(int line, long local, boolean winter, long end, int endOffset, double value) {
        forwards += local > previous && previous != 0 ? 1 : 0;
        backwards += local < previous && previous != 0 ? 1 : 0;
        previous = local;
        ZoneOffsetTransition change = clock.change(local, endStamps);
        if (change == null) {
            if (flagInSummer.isEmpty()
                    && !flag.isEmpty()
                    && zone.getRules().isDaylightSavings(Instant.ofEpochSecond(clock.instant(local)))) {
                flagInSummer = Optional.of(flag);
            }
            instant(line, clock.instant(local), end, endOffset, value);
        } else if (++waitingRows > MOST_WAITING) {
            throw DataCode.DATA_LIMIT.error(
                    Origin.at(job.file(), line), "too many rows fall on changes of the clock", "write times in UTC");
        } else {
            waiting.computeIfAbsent(change, key -> new ArrayList<>())
                    .add(new Waiting(line, local, winter, end, endOffset, value, flag));
        }
    }

    /** A row whose start is known. Its end is a local time. */
    void instant(int line, long start, long end, int endOffset, double value) {
        if (endOffset == LENGTH) {
            long from = endStamps ? start - end : start;
            builder.add(job.file(), line, from, from + end, value);
            return;
        }
        long until = end == NO_END ? start : until(start, end, endOffset);
        if (end != NO_END && until <= start) {
            // SMARD dates the end of the last hour before summer time a day too early.
            until = until(start, end + Times.DAY, endOffset);
            if (until - start != lastLength || until <= start) {
                throw DataCode.BAD_TIME.error(
                        Origin.at(job.file(), line),
                        "the row from " + Times.text(start, zone) + " ends at " + Times.text(LocalClock.dateTime(end))
                                + ", which is not after its start",
                        "mend the row, or check the zone");
            }
        }
        lastLength = until - start;
        builder.add(job.file(), line, start, until, value);
    }

    private long until(long start, long end, int endOffset) {
        return endOffset == Stamp.ABSENT ? clock.end(end, start) : end - endOffset;
    }

    /** Where a file names summer time too, a row that names winter time means it. */
    void finish(boolean namesSummer) {
        for (Map.Entry<ZoneOffsetTransition, List<Waiting>> entry : waiting.entrySet()) {
            List<Waiting> rows = entry.getValue();
            if (backwards > forwards) {
                Collections.reverse(rows);
            }
            if (entry.getKey().isGap()) {
                skippedHour(entry.getKey(), rows);
            } else if (flagInSummer.isPresent() && !rows.stream().allMatch(this::isFlaggedAsSummer)) {
                flaggedHour(entry.getKey(), rows);
            } else {
                repeatedHour(entry.getKey(), rows, namesSummer);
            }
        }
        tellOfDropped();
    }

    /** As an end, the moment of the change may be written either way: 02:00 or 03:00. */
    private void skippedHour(ZoneOffsetTransition change, List<Waiting> rows) {
        long kept = LocalClock.after(change);
        for (Waiting row : rows) {
            kept = row.local() == LocalClock.before(change) && row.hasValue() ? row.local() : kept;
        }
        for (Waiting row : rows) {
            if (endStamps && row.local() == kept) {
                place(row, change.toEpochSecond());
            } else if (row.hasValue()) {
                dropped.add(row);
            }
        }
    }

    /** A flag marks either summer time or the repetition. Either way, the first hour has that of the summer before it. */
    private void flaggedHour(ZoneOffsetTransition change, List<Waiting> rows) {
        for (Waiting row : rows) {
            place(
                    row,
                    row.local()
                            - (isFlaggedAsSummer(row) ? change.getOffsetBefore() : change.getOffsetAfter())
                                    .getTotalSeconds());
        }
    }

    private boolean isFlaggedAsSummer(Waiting row) {
        return flagInSummer.equals(Optional.of(row.flag()));
    }

    private void repeatedHour(ZoneOffsetTransition change, List<Waiting> rows, boolean namesSummer) {
        int setbacks = 0;
        int turn = rows.size();
        for (int i = 1; i < rows.size(); i++) {
            if (rows.get(i).local() <= rows.get(i - 1).local()) {
                setbacks++;
                turn = i;
            }
        }
        Map<Long, Integer> seen = new HashMap<>();
        boolean named = namesSummer && rows.stream().anyMatch(Waiting::winter);
        if (setbacks > 0 && !named && Math.min(forwards, backwards) * 4 > forwards + backwards + 8) {
            throw DataCode.BAD_TIME.error(
                    Origin.at(job.file(), rows.get(turn).line()),
                    Times.text(LocalClock.dateTime(rows.get(turn).local())) + " occurs twice in " + zone
                            + ", and the rows are in no order that tells which is which",
                    "sort the rows by time, or write each time with its offset");
        }
        for (int i = 0; i < rows.size(); i++) {
            Waiting row = rows.get(i);
            // Rows sorted by their text alternate between the two hours.
            boolean second = seen.merge(row.local(), 1, Integer::sum) % 2 == 0
                    || (row.local() == LocalClock.before(change) && i == rows.size() - 1);
            boolean late = named
                    ? row.winter() || row.local() == LocalClock.before(change)
                    : setbacks > 1 ? second : i >= turn;
            place(row, row.local() - (late ? change.getOffsetAfter() : change.getOffsetBefore()).getTotalSeconds());
        }
        if (setbacks == 0 && !named && rows.stream().anyMatch(row -> row.local() < LocalClock.before(change))) {
            job.remarks().note("an hour that the clock repeats is in the file only once, and is taken as the first");
        }
    }

    private void place(Waiting row, long start) {
        instant(row.line(), start, row.end(), row.endOffset(), row.value());
    }

    /** The changes to summer time whose first skipped moment, 02:00, alone has a row, as it has when stamps are ends. */
    List<ZoneOffsetTransition> stampedChanges() {
        List<ZoneOffsetTransition> changes = new ArrayList<>();
        waiting.forEach((change, rows) -> {
            if (change.isGap() && rows.size() == 1 && rows.get(0).local() == LocalClock.before(change)) {
                changes.add(change);
            }
        });
        return changes;
    }

    private void tellOfDropped() {
        if (dropped.isEmpty()) {
            return;
        }
        Waiting first = dropped.get(0);
        String others = dropped.size() == 1 ? "the row is" : "it and " + (dropped.size() - 1) + " more such rows are";
        job.remarks()
                .warn(DataCode.DROPPED_ROWS.warning(
                        Origin.at(job.file(), first.line()),
                        Times.text(LocalClock.dateTime(first.local())) + " does not exist in " + zone + "; " + others
                                + " dropped",
                        "if the file keeps no summer time, give its offset, as in timezone = \"+01:00\""));
    }
}
