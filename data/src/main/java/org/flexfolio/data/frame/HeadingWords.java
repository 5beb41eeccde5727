package org.flexfolio.data.frame;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.flexfolio.data.cell.Lengths;
import org.flexfolio.data.cell.Words;

/** What a heading says of its column, in English, German, Dutch, French, Italian and Spanish. */
public final class HeadingWords {
    private static final Set<String> TIME = Words.set(
            "time times timestamp timestamps datetime date dates day t ts dt"
                    + " epoch unix utc start end from to mtu zeit zeitstempel zeitpunkt datum tag von bis tijd tijdstip data fecha");
    private static final Set<String> START = Words.set(
            "start starting begin beginning beginn from von van vanaf debut fra fran inicio inizio desde alku poczatek");
    private static final Set<String> END = Words.set(
            "end ending ende endtime enddate endzeit enddatum bis until till to"
                    + " tot tm eind einde eindtijd einddatum fin fine he til slut slutt sluttid sluttidpunkt hasta fim koniec loppu");
    private static final Set<String> BOOKKEEPING = Words.set(
            "created updated modified changed lastchanged published publish issued exported update issue publication auction trade run fetched retrieved");
    private static final Set<String> DELIVERY =
            Words.set("delivery valid target operating lieferung liefertag lieferdatum levering");
    private static final Set<String> HOUR =
            Words.set("hour hours hr h hh he stunde uur heure ora hora godzina hodina timme tunti");
    private static final Set<String> PERIOD = Words.set("period periode periodo interval intervall quarter"
            + " viertelstunde kwartier pte ptu isp sp slot volgnr time zeit tijd product settlementperiod");
    private static final Set<String> FILLER = Words.set("of the day number nr no id index settlement trading delivery"
            + " local utc gmt cet cest start starting beginning end ending");
    private static final Set<String> ZONE =
            Words.set("timezone tz zeitzone tijdzone tidszon tidssone fuseau utcoffset gmtoffset");
    private static final Set<String> SUMMER =
            Words.set("dst dstflag isdst sommerzeit zomertijd summertime daylight repeated");
    private static final Set<String> FLAG = Words.set("is flag indicator saving savings time hour");
    private static final Set<String> LENGTH =
            Words.set("duration length resolution interval step dauer auflosung duur pas");

    private HeadingWords() {}

    static boolean isTime(String heading) {
        return Words.hasAny(heading, TIME);
    }

    static boolean isEnd(String heading) {
        // "Up to 2024" is about the file, not about each row.
        boolean end = Words.hasAny(heading, END)
                || Words.folded(heading)
                        .matches(
                                ".*((interval|period|time|hour|date)(l?ende?|ending)|\\bend(date|time|zeit)[a-z]*|hora final)\\b.*");
        return end && !Words.hasAny(heading, START) && !heading.matches(".*\\d{4}.*");
    }

    /** When the row was written, not the time that it is about. */
    static boolean isBookkeeping(String heading) {
        return Words.hasAny(heading, BOOKKEEPING);
    }

    static boolean isDelivery(String heading) {
        return Words.hasAny(heading, DELIVERY);
    }

    static boolean isStart(String heading) {
        return Words.hasAny(heading, START);
    }

    /** Whether every word is about time, as in "start time" and not in "peak time". */
    static boolean isOnlyTime(String heading) {
        return Words.of(heading).stream()
                .allMatch(word -> word.equals("column")
                        || isTimeOfDay(word)
                        || Stream.of(TIME, START, END, HOUR, PERIOD, FILLER).anyMatch(words -> words.contains(word)));
    }

    static boolean isHour(String heading) {
        return isPeriod(heading) && Words.hasAny(heading, HOUR) && !Words.hasAny(heading, Words.set("quarter half"));
    }

    /** "Hour ending" numbers the rows of a day; "price per hour" does not. */
    static boolean isPeriod(String heading) {
        boolean named = false;
        for (String word : Words.of(heading)) {
            boolean period = HOUR.contains(word) || PERIOD.contains(word);
            if (!period && !FILLER.contains(word) && !word.equals("half")) {
                return false;
            }
            named |= period;
        }
        return named;
    }

    static boolean isTimeOfDay(String heading) {
        return List.of("time", "zeit", "uhrzeit", "tijd", "hhmm").contains(Words.folded(heading));
    }

    static boolean isMinute(String heading) {
        return List.of("minute", "minutes", "minuut", "minuto").contains(Words.folded(heading));
    }

    static boolean isSecond(String heading) {
        return List.of("second", "seconds", "sec", "sekunde", "seconde").contains(Words.folded(heading));
    }

    static boolean isHalfDay(String heading) {
        return String.join("", Words.of(heading)).matches(".*(ampm|amorpm|meridiem)");
    }

    /** "Zone" alone is as often a bidding zone. */
    public static boolean isZone(String heading) {
        return Words.hasAny(heading, ZONE)
                || String.join(" ", Words.of(heading))
                        .matches(".*(time zone|(utc|gmt) offset|offset (to |from )?utc).*");
    }

    static boolean isSummerFlag(String heading) {
        return Words.hasAny(heading, SUMMER)
                && Words.of(heading).stream().allMatch(word -> SUMMER.contains(word) || FLAG.contains(word));
    }

    static boolean isLength(String heading) {
        return Words.hasAny(heading, LENGTH)
                && Words.of(heading).stream()
                        .allMatch(word -> LENGTH.contains(word) || word.equals("in") || Lengths.unit(word) > 0);
    }
}
