package org.flexfolio.dsl.ui.results;

import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;

/** Chooses the steps that get a label: those that begin a round hour, a day, a month or a year. */
final class TimeAxis {
    record Tick(int step, String label) {}

    /** Ticks lie about this many hours apart, where the ordinal of the local time changes. */
    private record Scale(double hours, ToLongFunction<LocalDateTime> ordinal, String pattern) {}

    private static final List<Scale> SCALES = List.of(
            minutes(1),
            minutes(15),
            minutes(60),
            minutes(180),
            minutes(360),
            minutes(720),
            days(1),
            days(2),
            days(7),
            days(14),
            months(1),
            months(2),
            months(3),
            months(6),
            months(12),
            months(60));

    private TimeAxis() {}

    private static Scale minutes(int count) {
        return new Scale(count / 60.0, time -> Math.floorDiv(time.toEpochSecond(ZoneOffset.UTC), 60L * count), "HH:mm");
    }

    private static Scale days(int count) {
        // Day 4 of the epoch is a Monday.
        return new Scale(24.0 * count, time -> Math.floorDiv(time.toLocalDate().toEpochDay() - 4, count), "d MMM");
    }

    private static Scale months(int count) {
        return new Scale(730.0 * count, time -> (time.getYear() * 12L + time.getMonthValue() - 1) / count, "MMM yyyy");
    }

    static List<Tick> ticks(Timeseries series, int from, int until, int most) {
        double hours = (series.starts()[until - 1] - series.starts()[from]) / 3600.0;
        Scale scale = SCALES.stream()
                .filter(each -> hours / each.hours() <= most)
                .findFirst()
                .orElse(SCALES.get(SCALES.size() - 1));
        List<Tick> ticks = new ArrayList<>();
        long last =
                scale.ordinal().applyAsLong(series.start(from).toLocalDateTime().minusSeconds(1));
        for (int step = from; step < until; step++) {
            LocalDateTime time = series.start(step).toLocalDateTime();
            long ordinal = scale.ordinal().applyAsLong(time);
            if (ordinal != last) {
                boolean newDay = scale.hours() < 24 && time.toLocalTime().equals(LocalTime.MIDNIGHT);
                String pattern = newDay ? "d MMM" : scale.pattern();
                ticks.add(new Tick(
                        step,
                        DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(time)));
            }
            last = ordinal;
        }
        return ticks;
    }
}
