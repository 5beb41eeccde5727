package org.flexfolio.data.read;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.Set;
import org.flexfolio.data.cell.Words;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.series.Cursor;
import org.flexfolio.data.series.Series;
import org.flexfolio.data.time.Times;

/** Warns of signs that a series which could be read is not what it was taken for. */
record Doubts(Job job, Series series, ZoneId zone) {
    private static final Set<String> READINGS = Words.set("zahlerstand meterstand register cumulative reading");
    private static final String ENDS = ", as if the stamps marked the ends of intervals; they are read as starts";
    private static final String SETTLE_STAMPS = "give stamps = end, or confirm with stamps = start";
    private static final int FEWEST_RISES = 48;

    /** Files cover whole days or hours. If they do so only when moved back by a step, their stamps are ends. */
    void stampsLookLikeEnds(RowTimes times) {
        if (times.endOfDay().isPresent()) {
            job.remarks()
                    .warn(DataCode.DOUBTFUL_DATA.warning(
                            times.endOfDay().get(), "a row is stamped 24:00" + ENDS, SETTLE_STAMPS));
            return;
        }
        for (ZoneOffsetTransition change : times.stampedChanges()) {
            Cursor row = series.cursorAt(change.toEpochSecond());
            if (row.end() == change.toEpochSecond() && row.next()) {
                warn(
                        row,
                        "there is a row for " + Times.text(change.getDateTimeBefore()) + " but none for "
                                + change.getDateTimeAfter().toLocalTime() + ENDS,
                        SETTLE_STAMPS);
                return;
            }
        }
        Cursor first = series.cursorAt(series.start());
        Cursor last = series.cursorAt(series.end());
        long step = first.end() - first.start();
        long whole = step < Times.HOUR ? Times.HOUR : Times.DAY;
        if (step < Times.DAY && local(first.start()) % whole == step && local(last.start()) % whole == 0) {
            warn(
                    first,
                    "the rows run from " + Times.text(first.start(), zone) + " to " + Times.text(last.start(), zone)
                            + ENDS,
                    SETTLE_STAMPS);
        }
    }

    void someTimesLackOffsets() {
        warn(
                series.cursorAt(series.start()),
                "only some times carry an offset; the others are read in " + Times.name(zone),
                "give their zone, as in timezone = \"Europe/Amsterdam\"");
    }

    /** A missing hour early on a Sunday in March is the mark of a local clock. */
    void clockLooksLocal() {
        Cursor row = series.cursor();
        row.next();
        for (long end = row.end(); row.next(); end = row.end()) {
            if (row.start() - end == Times.HOUR) {
                LocalDateTime time = LocalClock.dateTime(local(end));
                if (time.getMonthValue() == 3 && time.getDayOfWeek() == DayOfWeek.SUNDAY && time.getHour() <= 3) {
                    warn(
                            row,
                            "the hour from " + Times.text(time) + " is missing, as if the times followed summer time;"
                                    + " they are read in " + Times.name(zone),
                            "give the file's zone, as in timezone = \"Europe/Amsterdam\"");
                    return;
                }
            }
        }
    }

    void amountsLookCumulative(String heading) {
        Cursor row = series.cursor();
        row.nextValue();
        int rises = 0;
        for (double last = row.value(); row.nextValue(); last = row.value()) {
            if (row.value() < last) {
                return;
            }
            rises += row.value() > last ? 1 : 0;
        }
        if (rises >= (Words.hasAny(heading, READINGS) ? 2 : FEWEST_RISES)) {
            warn(
                    series.cursorAt(series.start()),
                    "the values never fall, as if they were a meter's running total; each is read as its row's amount",
                    "export the amount of each interval instead");
        }
    }

    private long local(long time) {
        return time + zone.getRules().getOffset(Instant.ofEpochSecond(time)).getTotalSeconds();
    }

    private void warn(Cursor row, String message, String hint) {
        job.remarks().warn(DataCode.DOUBTFUL_DATA.warning(row.origin(), message, hint));
    }
}
