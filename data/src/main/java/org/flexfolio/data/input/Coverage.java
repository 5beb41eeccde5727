package org.flexfolio.data.input;

import java.time.Instant;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.Locale;
import java.util.Optional;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.read.Gaps;
import org.flexfolio.data.series.Cursor;
import org.flexfolio.data.series.GapLine;
import org.flexfolio.data.series.Statistics;
import org.flexfolio.data.time.Times;

/** Passes a reading's values on without a break, filling or refusing its gaps. Faults are located in the data file. */
final class Coverage {
    /** How far {@code gaps} reaches beyond a file's first and last row: enough for a year cut in another zone. */
    private static final long REACH = Times.DAY;

    private final Reading reading;
    private final Gaps gaps;
    private final Pieces.Sink means;
    private Optional<Origin> firstFilled = Optional.empty();
    private String firstInterval = "";
    private int filledGaps;
    private long filledSeconds;

    Coverage(Reading reading, Gaps gaps, Pieces.Sink means) {
        this.reading = reading;
        this.gaps = gaps;
        this.means = means;
    }

    /** Refuses a period that lies beyond the file's rows. */
    void require(long from, long until, String advice) {
        long reach = gaps == Gaps.ERROR ? 0 : REACH;
        long start = reading.series().start();
        long end = reading.series().end();
        if (from >= start - reach && until <= end + reach && from < end && until > start) {
            return;
        }
        Statistics figures = reading.statistics();
        boolean near = from >= start - REACH && until <= end + REACH && from < end && until > start;
        throw DataCode.OUTSIDE_DATA.error(
                reading.series().cursorAt(from < start ? start : end).origin(),
                "the data run from " + interval(figures.start(), figures.end()) + ", but are needed from "
                        + interval(from, until),
                advice + (near ? ", or fill the rest with gaps = hold" : ""));
    }

    void walk(long from, long until) {
        Cursor row = reading.series().cursorAt(from);
        long time = from;
        while (time < until) {
            if (row.hasValue() && row.start() <= time && time < row.end()) {
                long reached = Math.min(row.end(), until);
                means.add(reached - time, reading.rate(row));
                time = reached;
                row.next();
            } else {
                Cursor after = row.copy();
                boolean hasAfter = (row.hasValue() && row.start() > time) || after.nextValue();
                Cursor before = row.copy();
                boolean hasBefore = (row.hasValue() && row.end() <= time) || before.previousValue();
                long reached = hasAfter ? Math.min(after.start(), until) : until;
                gap(row, time, reached);
                fill(time, reached, hasBefore ? before : after, hasAfter ? after : before);
                time = reached;
                row = after;
            }
        }
    }

    private void gap(Cursor row, long from, long until) {
        if (gaps == Gaps.ERROR) {
            throw refusal(row, from, until);
        }
        if (filledGaps++ == 0) {
            firstFilled = Optional.of(row.origin());
            firstInterval = interval(from, until);
        }
        filledSeconds += until - from;
    }

    private FaultException refusal(Cursor row, long from, long until) {
        ZoneOffsetTransition change = reading.zone().getRules().nextTransition(Instant.ofEpochSecond(from - 1));
        boolean repeated = change != null && change.isOverlap() && change.toEpochSecond() == from;
        return DataCode.DATA_GAP.error(
                row.origin(),
                "no value from " + interval(from, until)
                        + (repeated ? "; the clock repeats that hour, and the file has it only once" : ""),
                "mend the file, or say how to fill gaps: gaps = hold, gaps = interpolate or gaps = zero");
    }

    /** At either end of the data, both neighbours are the same row. */
    private void fill(long from, long until, Cursor before, Cursor after) {
        if (gaps != Gaps.INTERPOLATE || before.start() == after.start()) {
            means.add(until - from, gaps == Gaps.ZERO ? 0 : reading.rate(before));
            return;
        }
        GapLine line = new GapLine(before, after);
        for (long time = from; time < until; time = line.rowEnd(time)) {
            means.add(
                    Math.min(line.rowEnd(time), until) - time,
                    line.value(time, reading.rate(before), reading.rate(after)));
        }
    }

    /** Says what was filled, if anything was. */
    Optional<Fault> report() {
        return firstFilled.map(at -> DataCode.FILLED_GAP.warning(
                at,
                "gaps = " + gaps.name().toLowerCase(Locale.ROOT) + " filled "
                        + (filledGaps == 1
                                ? "the gap"
                                : filledGaps + " gaps of " + Times.span(filledSeconds) + " in all, the first")
                        + " from " + firstInterval,
                ""));
    }

    private String interval(long from, long until) {
        ZoneId zone = reading.zone();
        return Times.text(from, zone) + " to " + Times.text(until, zone);
    }
}
