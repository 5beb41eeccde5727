package org.flexfolio.data.input;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import org.flexfolio.data.time.Times;

/**
 * Finds the time in another year that stands in for each moment of a period. It goes by the clock of the data, so that
 * sunshine in UTC keeps to the sun and a load in local time keeps to office hours.
 */
record Replay(Reading reading, int year, boolean alignWeekdays) {
    /** Every change of a clock, and so every change of the distance between the years, is on a quarter hour. */
    private static final int GRAIN = 900;

    /** In epoch seconds of the year that is replayed. */
    record Stretch(long from, long until) {}

    /** Laid end to end, the stretches are as long as the period. */
    List<Stretch> stretches(long from, long until) {
        List<Stretch> stretches = new ArrayList<>();
        long start = source(from);
        long end = start;
        for (long time = from; time < until; ) {
            long next = Math.min(until, time - Math.floorMod(time, GRAIN) + GRAIN);
            long source = source(time);
            if (source != end) {
                stretches.add(new Stretch(start, end));
                start = source;
            }
            end = source + next - time;
            time = next;
        }
        stretches.add(new Stretch(start, end));
        return stretches;
    }

    private long source(long time) {
        ZoneId zone = reading.zone();
        ZonedDateTime local = Instant.ofEpochSecond(time).atZone(zone);
        LocalDateTime then = date(local.toLocalDate()).atTime(local.toLocalTime());
        ZonedDateTime source = ZonedDateTime.ofLocal(then, zone, local.getOffset());
        // A year that was cut in another zone has its last hours at its beginning, or its first at its end.
        long start = reading.series().start();
        long end = reading.series().end();
        long seconds = source.toEpochSecond();
        long other = seconds >= end
                ? source.minusYears(1).toEpochSecond()
                : source.plusYears(1).toEpochSecond();
        boolean atNewYear =
                source.getDayOfYear() == (seconds >= end ? source.toLocalDate().lengthOfYear() : 1);
        boolean justOutside =
                (seconds >= end && seconds < end + Times.DAY) || (seconds < start && seconds >= start - Times.DAY);
        return justOutside && atNewYear && other >= start && other < end ? other : seconds;
    }

    /** In a year without 29 February, the 28th stands in for it. */
    private LocalDate date(LocalDate date) {
        LocalDate then = date.withYear(year);
        if (!alignWeekdays) {
            return then;
        }
        int shift = Math.floorMod(
                        date.getDayOfWeek().getValue() - then.getDayOfWeek().getValue() + 3, 7)
                - 3;
        LocalDate aligned = then.plusDays(shift);
        return aligned.plusWeeks((long) year - aligned.getYear());
    }
}
