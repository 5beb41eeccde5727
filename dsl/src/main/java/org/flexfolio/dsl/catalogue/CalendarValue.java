package org.flexfolio.dsl.catalogue;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The series that every scenario has: the calendar at each step's local start. */
public enum CalendarValue {
    HOUR("The hour of the step's local start, 0 to 23."),
    WEEKDAY("The day of the week of the step's local start; 1 is Monday, 7 is Sunday."),
    MONTH("The month of the step's local start, 1 to 12.");

    private final String meaning;

    CalendarValue(String meaning) {
        this.meaning = meaning;
    }

    public static Optional<CalendarValue> named(String word) {
        return Arrays.stream(values())
                .filter(value -> value.word().equals(word))
                .findFirst();
    }

    public static List<String> words() {
        return Arrays.stream(values()).map(CalendarValue::word).toList();
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String meaning() {
        return meaning;
    }
}
