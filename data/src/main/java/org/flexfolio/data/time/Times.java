package org.flexfolio.data.time;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.Optional;

/** Instants, durations and zones as users write and read them. */
public final class Times {
    public static final int DAY = 86_400;
    public static final int HOUR = 3_600;

    private Times() {}

    /** A zone by its name ("Europe/Amsterdam", "UTC") or its offset ("+10:00", "UTC+1"). */
    public static Optional<ZoneId> zone(String name) {
        try {
            return Optional.of(ZoneId.of(name));
        } catch (DateTimeException unknown) {
            return Optional.empty();
        }
    }

    /** "Europe/Amsterdam", "+10:00" or "UTC". */
    public static String name(ZoneId zone) {
        return zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId();
    }

    /** The first instant at which the local clock shows this time or a later one. */
    public static long firstInstant(LocalDateTime local, ZoneId zone) {
        ZoneOffsetTransition change = zone.getRules().getTransition(local);
        return change != null && change.isGap()
                ? change.toEpochSecond()
                : local.atZone(zone).toEpochSecond();
    }

    /** "2024-03-31 06:00", with seconds only if there are some. */
    public static String text(LocalDateTime local) {
        return local.toString().replace('T', ' ');
    }

    /** "2024-03-31 06:00 UTC", or "2024-03-31 08:00 +02:00". */
    public static String text(long epochSecond, ZoneId zone) {
        ZoneOffset offset = zone.getRules().getOffset(Instant.ofEpochSecond(epochSecond));
        return text(LocalDateTime.ofEpochSecond(epochSecond, 0, offset))
                + (offset.getTotalSeconds() == 0 ? " UTC" : " " + offset);
    }

    /** A length of time in all the units that it needs: "2 days 3 h 15 min". */
    public static String span(long seconds) {
        for (long unit : new long[] {DAY, HOUR, 60}) {
            if (seconds > unit && seconds % unit != 0) {
                return duration(seconds - seconds % unit) + " " + span(seconds % unit);
            }
        }
        return duration(seconds);
    }

    /** A duration in the largest unit of the language that keeps it whole: "15 min", "2 days". */
    public static String duration(long seconds) {
        if (seconds % DAY == 0) {
            return seconds == DAY ? "1 day" : seconds / DAY + " days";
        }
        if (seconds % HOUR == 0) {
            return seconds / HOUR + " h";
        }
        return seconds % 60 == 0 ? seconds / 60 + " min" : seconds + " s";
    }
}
