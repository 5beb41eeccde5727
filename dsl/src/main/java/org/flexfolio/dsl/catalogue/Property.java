package org.flexfolio.dsl.catalogue;

import java.util.List;

/**
 * One row of the catalogue.
 *
 * @param varies whether a series may be given
 * @param words bare words that may stand in place of a value, such as {@code free}
 * @param standsFor the properties that this one sets at once, such as the two directions of {@code power}
 * @param example a typical value as the user would write it
 */
public record Property(
        String name,
        Measure measure,
        Range range,
        boolean varies,
        Fallback fallback,
        List<String> words,
        List<String> standsFor,
        String example,
        String meaning) {

    static Property of(String name, Measure measure, Range range, String example, String meaning) {
        return new Property(name, measure, range, false, Fallback.NONE, List.of(), List.of(), example, meaning);
    }

    /** One of some words, the first of which is the default. */
    static Property choice(String name, List<String> words, String meaning) {
        Fallback first = new Fallback.Written(words.get(0));
        return new Property(name, Measure.CHOICE, Range.ANY, false, first, words, List.of(), words.get(1), meaning);
    }

    Property varying() {
        return new Property(name, measure, range, true, fallback, words, standsFor, example, meaning);
    }

    Property required() {
        return otherwise(Fallback.REQUIRED);
    }

    Property otherwise(String written) {
        return otherwise(new Fallback.Written(written));
    }

    Property implying(String description) {
        return otherwise(new Fallback.Implied(description));
    }

    Property otherwise(Fallback other) {
        return new Property(name, measure, range, varies, other, words, standsFor, example, meaning);
    }

    Property orWord(String word) {
        return new Property(name, measure, range, varies, fallback, List.of(word), standsFor, example, meaning);
    }

    Property standingFor(String... others) {
        return new Property(name, measure, range, varies, fallback, words, List.of(others), example, meaning);
    }

    /** A required property that stands for others is not needed once all of those are set. */
    public boolean isRequired() {
        return fallback instanceof Fallback.Required;
    }
}
