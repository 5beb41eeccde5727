package org.flexfolio.data.cell;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
    private static final Instant A_RECENT_WINTER = Instant.parse("2020-01-01T00:00:00Z");
    private static final Pattern PLACE = Pattern.compile("[A-Z][a-z]{2,12}(?:/[A-Z][A-Za-z_]{2,20}){1,2}");
    private static final Pattern OFFSET = Pattern.compile("(?i)(?:utc|gmt) ?([-+]) ?(\\d\\d?)(?::?(\\d\\d))?");

    private static final Map<String, String> ELSEWHERE = Map.of(
            "bst",
            "Europe/London",
            "ept",
            "America/New_York",
            "cpt",
            "America/Chicago",
            "mpt",
            "America/Denver",
            "ppt",
            "America/Los_Angeles",
            "jst",
            "Asia/Tokyo",
            "kst",
            "Asia/Seoul",
            "sast",
            "Africa/Johannesburg",
            "awst",
            "Australia/Perth");
    private static final Set<String> SUMMER = Words.set("cest mesz eest west");

    /** Names that stand for several zones, or are used both with summer time and without. */
    private static final Pattern UNCLEAR = Pattern.compile("(?<![a-z])([ecmp][sd]t|ist|lst|a[ce][sd]t|nz[sd]t)(?![a-z])"
            + "|\\([ecmp]t\\)|(eastern|central|mountain|pacific) (time|prevailing|daylight)");

    /** Windows names a zone by its offset in winter: "(UTC+01:00) Amsterdam, Berlin". */
    private static final Pattern WINDOWS = Pattern.compile("\\((?:UTC|GMT)[-+]\\d\\d:\\d\\d\\) +[A-Z]");

    private static final Pattern NO_SUMMER = Pattern.compile(
            "winter ?(time|zeit|tijd)|normalzeit|standard time|(no|without|ohne) (dst|daylight|summer|sommer)");

    private Zones() {}

    /** Whether the text speaks of a zone in a way that leaves its offsets open. */
    public static boolean isUnclear(String text) {
        String folded = Words.folded(text);
        return UNCLEAR.matcher(folded).find()
                || NO_SUMMER.matcher(folded).find()
                || WINDOWS.matcher(text).find();
    }

    /** The offset of winter time, if the text names that alone: "CET", but not "CET/CEST". */
    public static Optional<ZoneId> winterOnly(String text) {
        return Words.hasAny(text, SUMMER)
                ? Optional.empty()
                : Words.of(text).stream()
                        .filter(REGIONS::containsKey)
                        .findFirst()
                        .map(REGIONS::get)
                        .map(zone -> zone.getRules().getStandardOffset(A_RECENT_WINTER));
    }

    /** Whether the cell is a zone alone: "CEST", "+02:00", "Europe/Paris", "CET/CEST", or 2, 120 or 7200 ahead of UTC. */
    public static boolean read(String cell, Stamp stamp) {
        stamp.setClock(0);
        byte[] bytes = Words.ascii(cell);
        Scanner in = new Scanner();
        in.reset(bytes, 0, bytes.length);
        new StampSyntax(in, false).zone(stamp);
        if (in.atEnd() && !cell.matches("[-+][1-9]\\d00")) {
            return bytes.length > 0;
        }
        stamp.setClock(0);
        if (cell.matches("[-+]?\\d{1,5}([.,]\\d\\d?)?")) {
            double number = Double.parseDouble(cell.replace(',', '.'));
            double seconds = number * (Math.abs(number) <= 14 ? Times.HOUR : Math.abs(number) <= 14 * 60 ? 60 : 1);
            stamp.offset = (int) seconds;
            return seconds % 900 == 0 && Math.abs(seconds) <= 14 * Times.HOUR;
        }
        boolean name = PLACE.matcher(cell).matches() || cell.matches("[A-Z]{3,4}( ?/ ?[A-Z]{3,4})?");
        stamp.region = name ? in(cell) : Optional.empty();
        return stamp.region.isPresent();
    }

    /** The zone that a heading or title names. */
    public static Optional<ZoneId> in(String text) {
        for (Matcher place = PLACE.matcher(text); place.find(); ) {
            if (Times.zone(place.group()).isPresent()) {
                return Times.zone(place.group());
            }
        }
        if (NO_SUMMER.matcher(Words.folded(text)).find() && winterOnly(text).isPresent()) {
            return winterOnly(text);
        }
        for (String word : Words.of(text)) {
            // "West" in a heading is a place far more often than a zone.
            if (REGIONS.containsKey(word) && (!word.startsWith("w") || text.contains(word.toUpperCase(Locale.ROOT)))) {
                return Optional.of(REGIONS.get(word));
            }
            if (ELSEWHERE.containsKey(word)) {
                return Optional.of(ZoneId.of(ELSEWHERE.get(word)));
            }
        }
        if (WINDOWS.matcher(text).find() || text.contains("AEDT")) {
            return Optional.empty();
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
            if (word.matches("(utc|gmt)(date|time|stamp|zeit)+|(date|time|stamp|zeit|hour|start|end)+(utc|gmt)")) {
                return Optional.of(ZoneOffset.UTC);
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
