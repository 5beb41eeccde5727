package org.flexfolio.data.cell;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flexfolio.data.time.Times;

/** Zones as files name them. Publishers write CET all year for a clock that keeps summer time, so it is read so. */
public final class Zones {
    public static final ZoneId CENTRAL_EUROPE = ZoneId.of("Europe/Brussels");

    private static final ZoneId EASTERN_EUROPE = ZoneId.of("Europe/Helsinki");
    private static final ZoneId WESTERN_EUROPE = ZoneId.of("Europe/Lisbon");
    private static final Map<String, ZoneId> REGIONS = Map.of(
            "cet", CENTRAL_EUROPE,
            "cest", CENTRAL_EUROPE,
            "mez", CENTRAL_EUROPE,
            "mesz", CENTRAL_EUROPE,
            "eet", EASTERN_EUROPE,
            "eest", EASTERN_EUROPE,
            "wet", WESTERN_EUROPE,
            "west", WESTERN_EUROPE);
    private static final Pattern PLACE = Pattern.compile("[A-Z][a-z]{2,12}(?:/[A-Z][A-Za-z_]{2,20}){1,2}");
    private static final Pattern OFFSET = Pattern.compile("(?i)(?:utc|gmt) ?([-+]) ?(\\d\\d?)(?::?(\\d\\d))?");

    private Zones() {}

    /** The zone that a heading or title names. */
    public static Optional<ZoneId> in(String text) {
        for (Matcher place = PLACE.matcher(text); place.find(); ) {
            if (Times.zone(place.group()).isPresent()) {
                return Times.zone(place.group());
            }
        }
        for (String word : Words.of(text)) {
            // "West" in a heading is a place far more often than a zone.
            if (REGIONS.containsKey(word) && (!word.startsWith("w") || text.contains(word.toUpperCase(Locale.ROOT)))) {
                return Optional.of(REGIONS.get(word));
            }
            if (word.equals("bst")) {
                return Optional.of(ZoneId.of("Europe/London"));
            }
        }
        Matcher offset = OFFSET.matcher(text);
        if (offset.find()) {
            String hours = (offset.group(2).length() == 1 ? "0" : "") + offset.group(2);
            return Times.zone(offset.group(1) + hours + ":" + (offset.group(3) == null ? "00" : offset.group(3)));
        }
        for (String word : Words.of(text)) {
            if (word.equals("utc") || word.equals("gmt") || word.equals("aest")) {
                return Optional.of(ZoneOffset.ofHours(hours(word)));
            }
        }
        return Optional.empty();
    }

    /** Whether the word names a zone; if so, the stamp gets what it tells. */
    static boolean apply(String lowerCase, Stamp stamp) {
        int hours = hours(lowerCase);
        stamp.region = Optional.ofNullable(REGIONS.get(lowerCase));
        stamp.offset = hours == Stamp.ABSENT ? Stamp.ABSENT : hours * Times.HOUR;
        return hours != Stamp.ABSENT || stamp.region.isPresent();
    }

    private static int hours(String name) {
        return switch (name) {
            case "z", "utc", "gmt" -> 0;
            case "bst", "west" -> 1;
            case "cest", "mesz" -> 2;
            case "eest" -> 3;
            case "aest" -> 10;
            case "aedt" -> 11;
            case "edt" -> -4;
            case "est", "cdt" -> -5;
            case "cst", "mdt" -> -6;
            case "mst", "pdt" -> -7;
            case "pst" -> -8;
            default -> Stamp.ABSENT;
        };
    }
}
