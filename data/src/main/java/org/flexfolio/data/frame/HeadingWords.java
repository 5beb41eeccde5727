package org.flexfolio.data.frame;

import java.util.List;
import java.util.Set;
import org.flexfolio.data.cell.Words;

/** What a heading says of its column, in English, German, Dutch, French, Italian and Spanish. */
final class HeadingWords {
    private static final Set<String> TIME = Words.set(
            "time times timestamp timestamps datetime date dates day t ts dt"
                    + " epoch unix utc start end from to mtu zeit zeitstempel zeitpunkt datum tag von bis tijd tijdstip data fecha");
    private static final Set<String> START =
            Words.set("start starting begin beginning beginn from von van vanaf debut");
    private static final Set<String> END =
            Words.set("end ending ende endtime enddate endzeit enddatum bis until till to"
                    + " tot tm eind einde eindtijd einddatum fin fine");
    private static final Set<String> BOOKKEEPING =
            Words.set("created updated modified changed lastchanged published publish issued exported");
    private static final Set<String> HOUR = Words.set("hour hours hr h hh he stunde uur heure ora hora");
    private static final Set<String> PERIOD = Words.set("period periode periodo interval intervall quarter"
            + " viertelstunde kwartier pte ptu isp sp slot volgnr time zeit tijd product settlementperiod");
    private static final Set<String> FILLER = Words.set("of the day number nr no id index settlement trading delivery"
            + " local utc gmt cet cest start starting beginning end ending");
    private static final Set<String> ZONE = Words.set("timezone zone tz offset zeitzone tijdzone");

    private HeadingWords() {}

    static boolean isTime(String heading) {
        return Words.hasAny(heading, TIME);
    }

    static boolean isEnd(String heading) {
        // "Up to 2024" is about the file, not about each row.
        return Words.hasAny(heading, END) && !Words.hasAny(heading, START) && !heading.matches(".*\\d{4}.*");
    }

    /** When the row was written, not the time that it is about. */
    static boolean isBookkeeping(String heading) {
        return Words.hasAny(heading, BOOKKEEPING);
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

    static boolean isZone(String heading) {
        return Words.hasAny(heading, ZONE);
    }
}
