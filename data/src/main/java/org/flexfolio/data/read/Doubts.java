package org.flexfolio.data.read;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.Set;
import java.util.regex.Pattern;
import org.flexfolio.data.cell.Numbers;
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
    private static final Pattern TITLE_OF_ENDS = Pattern.compile(
            "end of (the |each )?(interval|period|hour)|(interval|period|hour)[ -]ending|intervallende|ende des (intervalls|zeitraums)");
    private static final Set<Double> MISSING = Set.of(-999.0, -999.9, -9999.0, -9999.9, -99999.0, -999999.0);

    /** Files cover whole days or hours. If they do so only when moved back by a step, their stamps are ends. */
    void stampsLookLikeEnds(RowTimes times) {
        for (String title : job.head().titles()) {
            if (TITLE_OF_ENDS.matcher(Words.folded(title)).find()) {
                job.remarks()
                        .warn(DataCode.DOUBTFUL_DATA.warning(
                                job.atHeadings(), "a title reads " + Words.quoted(title) + ENDS, SETTLE_STAMPS));
                return;
            }
        }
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
        if (step > 27L * Times.DAY && isLastOfMonth(first.start()) && isLastOfMonth(last.start())) {
            warn(
                    first,
                    "the rows are dated on the last days of months, as if each stood for the month before; each is read from that day on",
                    "date each row on the first of its month");
        }
        long whole = step < Times.HOUR ? Times.HOUR : Times.DAY;
        boolean lastMinute = step >= 900 && step <= Times.HOUR && local(first.start()) % step >= step - 60;
        if (lastMinute
                || (step < Times.DAY && local(first.start()) % whole == step && local(last.start()) % whole == 0)) {
            warn(
                    first,
                    "the rows run from " + Times.text(first.start(), zone) + " to " + Times.text(last.start(), zone)
                            + ENDS,
                    SETTLE_STAMPS);
        }
    }

    void footnoteNamesZone(ZoneId named) {
        if (!named.normalized().equals(zone.normalized())) {
            warn(
                    series.cursorAt(series.end()),
                    "a note in the file says that its times are in " + Times.name(named) + "; they are read in "
                            + Times.name(zone),
                    "give the file's zone, as in timezone = \"" + Times.name(named) + "\"");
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

    /** Weather services and loggers write -999 for no value. Among real values it would have neighbours. */
    void valuesLookLikeMarks() {
        double lowest = Double.POSITIVE_INFINITY;
        double next = Double.POSITIVE_INFINITY;
        long time = series.start();
        for (Cursor row = series.cursor(); row.nextValue(); ) {
            if (row.value() < lowest) {
                next = lowest;
                lowest = row.value();
                time = row.start();
            } else if (row.value() > lowest && row.value() < next) {
                next = row.value();
            }
        }
        if (MISSING.contains(lowest) && next > lowest / 2) {
            warn(
                    series.cursorAt(time),
                    Numbers.text(lowest, 8) + " at " + Times.text(time, zone)
                            + " is a spike that looks like a mark for no value; it is read as a number",
                    "if it is one, empty those cells and use gaps");
        }
    }

    private boolean isLastOfMonth(long time) {
        return LocalClock.dateTime(local(time)).plusDays(1).getDayOfMonth() == 1;
    }

    private long local(long time) {
        return time + zone.getRules().getOffset(Instant.ofEpochSecond(time)).getTotalSeconds();
    }

    private void warn(Cursor row, String message, String hint) {
        job.remarks().warn(DataCode.DOUBTFUL_DATA.warning(row.origin(), message, hint));
    }
}
