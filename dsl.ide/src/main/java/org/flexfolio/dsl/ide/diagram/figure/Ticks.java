package org.flexfolio.dsl.ide.diagram.figure;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Round local times for a time axis. */
final class Ticks {
    record Tick(long time, String label) {}

    private record Scale(ChronoUnit unit, int every, String pattern) {}

    private static final List<Scale> SCALES = Stream.of(
                    scales(ChronoUnit.MINUTES, "HH:mm", 1, 5, 15, 30),
                    scales(ChronoUnit.HOURS, "HH:mm", 1, 2, 3, 6, 12),
                    scales(ChronoUnit.DAYS, "d MMM", 1, 2, 7, 14),
                    scales(ChronoUnit.MONTHS, "MMM yyyy", 1, 2, 3, 6),
                    scales(ChronoUnit.YEARS, "yyyy", 1, 2, 5, 10, 50, 200, 1000, 10_000))
            .flatMap(List::stream)
            .toList();

    private Ticks() {}

    static List<Tick> between(long from, long until, ZoneId zone, int most) {
        Scale scale = SCALES.stream()
                .filter(each -> each.unit().getDuration().toSeconds() * each.every() * most >= until - from)
                .findFirst()
                .orElse(SCALES.get(SCALES.size() - 1));
        LocalDate day = Instant.ofEpochSecond(from).atZone(zone).toLocalDate();
        LocalDateTime first = (scale.unit().compareTo(ChronoUnit.DAYS) > 0 ? day.withDayOfYear(1) : day).atStartOfDay();
        List<Tick> ticks = new ArrayList<>();
        for (LocalDateTime local = first; ; local = local.plus(scale.every(), scale.unit())) {
            ZonedDateTime time = local.atZone(zone);
            long second = time.toEpochSecond();
            if (second > until) {
                return ticks;
            } else if (second >= from
                    && (ticks.isEmpty() || second > ticks.get(ticks.size() - 1).time())) {
                boolean midnight = scale.unit().isTimeBased() && time.getHour() == 0 && time.getMinute() == 0;
                ticks.add(new Tick(
                        second,
                        DateTimeFormatter.ofPattern(midnight ? "d MMM" : scale.pattern(), Locale.ENGLISH)
                                .format(time)));
            }
        }
    }

    private static List<Scale> scales(ChronoUnit unit, String pattern, int... multiples) {
        return Arrays.stream(multiples)
                .mapToObj(every -> new Scale(unit, every, pattern))
                .toList();
    }
}
