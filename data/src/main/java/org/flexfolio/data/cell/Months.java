package org.flexfolio.data.cell;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The names of months and weekdays in English, German, Dutch, French, Italian and Spanish, without accents. */
final class Months {
    private static final Map<String, Integer> NUMBERS = numbers(List.of(
            "jan january januar janner januari janv janvier gen gennaio ene enero",
            "feb february februar februari fevr fevrier febbraio febrero",
            "mar march marz mrz maart mrt mars marzo",
            "apr april avr avril aprile abr abril",
            "may mai mei mag maggio mayo",
            "jun june juni juin giu giugno junio",
            "jul july juli juil juillet lug luglio julio",
            "aug august augustus aout ago agosto",
            "sep sept september septembre set settembre septiembre",
            "oct october okt oktober octobre ott ottobre octubre",
            "nov november novembre noviembre",
            "dec december dez dezember decembre dic dicembre diciembre"));
    private static final Set<String> WEEKDAYS = Words.set(
            "mon tue tues wed thu thur thurs fri sat sun monday tuesday wednesday thursday friday saturday sunday"
                    + " mo di mi do fr sa so montag dienstag mittwoch donnerstag freitag samstag sonntag"
                    + " ma wo vr za zo maandag dinsdag woensdag donderdag vrijdag zaterdag zondag");

    private Months() {}

    /** 1 to 12, or 0 for another word. */
    static int number(String lowerCase) {
        return NUMBERS.getOrDefault(lowerCase, 0);
    }

    static boolean isWeekday(String lowerCase) {
        return WEEKDAYS.contains(lowerCase);
    }

    private static Map<String, Integer> numbers(List<String> months) {
        Map<String, Integer> numbers = new HashMap<>();
        for (int month = 1; month <= months.size(); month++) {
            for (String name : Words.set(months.get(month - 1))) {
                numbers.put(name, month);
            }
        }
        return numbers;
    }
}
