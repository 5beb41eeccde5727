package org.flexfolio.data.time;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.flexfolio.data.time.GridException.Reason;
import org.jspecify.annotations.Nullable;

/**
 * A period cut into steps. Steps last equally long, unless the step divides a day or is whole days and the clock shifts
 * in the period by something that is no multiple of it. Then the boundaries follow the local clock.
 */
public final class TimeGrid {
    public static final int MAX_STEPS = 10_000_000;
    private static final int LAST_YEAR = 9999;

    private final LocalDateTime from;
    private final ZoneId zone;
    private final long first;
    private final long last;
    private final long stepSeconds;
    private final int steps;
    private final long @Nullable [] boundaries;

    private TimeGrid(LocalDateTime from, LocalDateTime until, ZoneId zone, Duration step) {
        this.from = from;
        this.zone = zone;
        first = instant(from, "from", Reason.NO_SUCH_FROM, zone);
        last = instant(until, "until", Reason.NO_SUCH_UNTIL, zone);
        if (last <= first) {
            throw new GridException(
                    Reason.BACKWARDS,
                    "until (" + Times.text(until) + ") is not after from (" + Times.text(from) + ")",
                    "until is exclusive: one day runs from its date until the next");
        }
        stepSeconds = step.getSeconds();
        if (stepSeconds <= 0 || step.getNano() != 0) {
            throw new GridException(
                    Reason.BAD_STEP, "the step must be a whole number of seconds above zero", "write step = 15 min");
        }
        long count = (last - first) / stepSeconds;
        if (count > MAX_STEPS) {
            throw new GridException(
                    Reason.TOO_MANY_STEPS,
                    String.format(Locale.ROOT, "the period has %,d steps, and the limit is %,d", count, MAX_STEPS),
                    "take a longer step or a shorter period");
        }
        boundaries = followsClock(stepSeconds) ? cut(stepSeconds, MAX_STEPS + 1) : null;
        steps = boundaries == null ? (int) count : boundaries.length - 1;
        if (start(steps) != last) {
            throw new GridException(
                    Reason.NOT_WHOLE_STEPS,
                    "the period of " + Times.duration(last - first) + " is not a whole number of steps of "
                            + Times.duration(stepSeconds)
                            + (boundaries == null ? "" : " on the local clock, which they follow when it changes"),
                    "change until, or take a step that divides the period");
        }
    }

    private TimeGrid(TimeGrid whole, int fromStep, int untilStep) {
        from = whole.localStart(fromStep).toLocalDateTime();
        zone = whole.zone;
        first = whole.start(fromStep);
        last = whole.start(untilStep);
        stepSeconds = whole.stepSeconds;
        steps = untilStep - fromStep;
        boundaries = whole.boundaries == null ? null : Arrays.copyOfRange(whole.boundaries, fromStep, untilStep + 1);
    }

    /** Midnight is the start of that local day, even where 00:00 is skipped; a time that occurs twice is its first. */
    public static TimeGrid of(LocalDateTime from, LocalDateTime until, ZoneId zone, Duration step) {
        return new TimeGrid(from, until, zone, step);
    }

    /** The same from ISO dates or date-times and a zone's name. */
    public static TimeGrid of(String from, String until, String zone, Duration step) {
        return of(parse(from), parse(until), ZoneId.of(zone), step);
    }

    private static LocalDateTime parse(String iso) {
        return iso.contains("T")
                ? LocalDateTime.parse(iso)
                : LocalDate.parse(iso).atStartOfDay();
    }

    private static long instant(LocalDateTime local, String name, Reason reason, ZoneId zone) {
        if (local.getYear() < 1 || local.getYear() > LAST_YEAR) {
            throw new GridException(reason, name + " lies outside the years 1 to 9999", "write a date like 2024-01-01");
        }
        ZoneOffsetTransition change = zone.getRules().getTransition(local);
        if (change != null && change.isGap() && !local.toLocalTime().equals(LocalTime.MIDNIGHT)) {
            throw new GridException(
                    reason,
                    name + " (" + Times.text(local) + ") does not exist in " + zone + ": the clock skips it",
                    "the clock goes from " + change.getDateTimeBefore().toLocalTime() + " to "
                            + change.getDateTimeAfter().toLocalTime() + " on that day");
        }
        return Times.firstInstant(local, zone);
    }

    private boolean followsClock(long seconds) {
        if (Times.DAY % seconds != 0 && seconds % Times.DAY != 0) {
            return false;
        }
        ZoneOffsetTransition change = zone.getRules().nextTransition(Instant.ofEpochSecond(first - 1));
        while (change != null && change.toEpochSecond() < last) {
            if (change.getDuration().toSeconds() % seconds != 0) {
                return true;
            }
            change = zone.getRules().nextTransition(change.getInstant());
        }
        return false;
    }

    /**
     * The boundaries of pieces of another length, by the same rule as the steps. They stop at the first that reaches
     * the period's end, or after {@code mostPieces}.
     */
    public long[] cut(long seconds, int mostPieces) {
        boolean onClock = followsClock(seconds);
        long local = from.toEpochSecond(ZoneOffset.UTC);
        long[] cuts = new long[(int) Math.min(mostPieces, (last - first) / seconds + 3) + 1];
        cuts[0] = first;
        int pieces = 0;
        while (cuts[pieces] < last && pieces < mostPieces) {
            // Ten thousand years outlast any period, and keep the sum within what a date can hold.
            long stride = Math.min(seconds, (LAST_YEAR + 1L) * 366 * Times.DAY);
            local += stride;
            long next = onClock
                    ? Times.firstInstant(LocalDateTime.ofEpochSecond(local, 0, ZoneOffset.UTC), zone)
                    : cuts[pieces] + stride;
            if (next > cuts[pieces]) {
                cuts = pieces + 1 < cuts.length ? cuts : Arrays.copyOf(cuts, cuts.length * 2);
                cuts[++pieces] = next;
            }
        }
        return Arrays.copyOf(cuts, pieces + 1);
    }

    public int steps() {
        return steps;
    }

    /** In epoch seconds; {@code start(steps())} is the period's end. */
    public long start(int t) {
        return boundaries == null ? first + t * stepSeconds : boundaries[t];
    }

    public double hours(int t) {
        return (start(t + 1) - start(t)) / (double) Times.HOUR;
    }

    public double totalHours() {
        return (last - first) / (double) Times.HOUR;
    }

    public ZoneId zone() {
        return zone;
    }

    public Duration step() {
        return Duration.ofSeconds(stepSeconds);
    }

    public ZonedDateTime localStart(int t) {
        return Instant.ofEpochSecond(start(t)).atZone(zone);
    }

    /** The steps grouped by the calendar period in which they start. */
    public List<Span> spans(Period period) {
        List<Span> spans = new ArrayList<>();
        int t = 0;
        while (t < steps) {
            LocalDate day = period.firstDay(localStart(t).toLocalDate());
            long opens = Times.firstInstant(day.atStartOfDay(), zone);
            long closes = Times.firstInstant(period.next(day).atStartOfDay(), zone);
            int until = t + 1;
            while (until < steps && start(until) < closes) {
                until++;
            }
            spans.add(new Span(t, until, (start(until) - start(t)) / (double) (closes - opens)));
            t = until;
        }
        return List.copyOf(spans);
    }

    /** Whether each step lies within one such period. */
    public boolean respects(Period period) {
        return spans(period).stream().allMatch(span -> {
            LocalDate next = period.next(period.firstDay(localStart(span.from()).toLocalDate()));
            return start(span.until()) <= Times.firstInstant(next.atStartOfDay(), zone);
        });
    }

    /** The steps from {@code fromStep} up to {@code untilStep}, counted from 0 again. */
    public TimeGrid slice(int fromStep, int untilStep) {
        return new TimeGrid(this, fromStep, untilStep);
    }

    /** Whether {@link #blocks} of this length divide a day or are whole days, and start where steps start. */
    public boolean fits(long seconds) {
        return seconds > 0 && new ClockBlocks(this, seconds).fit();
    }

    /**
     * The steps grouped into blocks that start at local midnight and follow the local clock. Blocks of whole weeks start on
     * Monday, and other blocks of several days on the first day.
     */
    public List<Span> blocks(long seconds) {
        return new ClockBlocks(this, seconds).spans();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TimeGrid that
                && from.equals(that.from)
                && first == that.first
                && last == that.last
                && stepSeconds == that.stepSeconds
                && zone.equals(that.zone);
    }

    @Override
    public int hashCode() {
        return Objects.hash(from, last, stepSeconds, zone);
    }

    @Override
    public String toString() {
        return Times.text(first, zone) + " to " + Times.text(last, zone) + " in steps of "
                + Times.duration(stepSeconds);
    }
}
