package org.flexfolio.dsl.catalogue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flexfolio.data.units.Dimension;

/**
 * One row of the catalogue.
 *
 * @param words bare words that may stand in place of a value, such as {@code free}
 * @param standsFor the properties that this one sets at once, such as the two directions of {@code power}
 * @param example a typical value as the user would write it
 */
public record Property(
        String name,
        Measure measure,
        Range range,
        Set<Trait> traits,
        Fallback fallback,
        List<String> words,
        List<String> standsFor,
        String example,
        String meaning) {

    /** The name of the property that makes a block stand for each row of a table. */
    public static final String ROWS = "rows";

    static Property of(String name, Measure measure, Range range, String example, String meaning) {
        return new Property(name, measure, range, Set.of(), Fallback.NONE, List.of(), List.of(), example, meaning);
    }

    /** One of some words, the first of which is the default. */
    static Property choice(String name, List<String> words, String meaning) {
        Fallback first = new Fallback.Written(words.get(0));
        return new Property(name, Measure.CHOICE, Range.ANY, Set.of(), first, words, List.of(), words.get(1), meaning);
    }

    Property varying() {
        return with(Trait.VARIES);
    }

    Property with(Trait... further) {
        Set<Trait> all = Stream.concat(traits.stream(), Stream.of(further)).collect(Collectors.toUnmodifiableSet());
        return new Property(name, measure, range, all, fallback, words, standsFor, example, meaning);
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
        return new Property(name, measure, range, traits, other, words, standsFor, example, meaning);
    }

    Property orWord(String word) {
        return new Property(name, measure, range, traits, fallback, List.of(word), standsFor, example, meaning);
    }

    Property standingFor(String... others) {
        return new Property(name, measure, range, traits, fallback, words, List.of(others), example, meaning);
    }

    /** A required property that stands for others is not needed once all of those are set. */
    public boolean isRequired() {
        return fallback instanceof Fallback.Required;
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /** Whether a series may be given. */
    public boolean varies() {
        return has(Trait.VARIES);
    }

    /** Whether one number may be its value, which a sweep can then vary. */
    public boolean takesNumber() {
        return measure.isQuantity() && !measure.isList() && !has(Trait.ONLY_TABLE);
    }

    /** In words, what it takes besides a value of its measure or a series. */
    public List<String> alternatives() {
        return traits.stream()
                .filter(trait -> trait != Trait.VARIES && trait != Trait.ONLY_TABLE)
                .sorted()
                .map(trait -> (has(Trait.ONLY_TABLE) && trait == Trait.OVER_SOC ? "in " : "or ") + trait.description())
                .toList();
    }

    /** What the keys of its step table measure; empty if it takes none. */
    public Optional<Measure> tableKey() {
        return has(Trait.OVER_SOC)
                ? Optional.of(Measure.SHARE)
                : has(Trait.OVER_C_RATE) ? Optional.of(Measure.C_RATE) : Optional.empty();
    }

    /** Its own measure, then any other that it takes. */
    public List<Measure> measures() {
        return has(Trait.OR_YEARLY)
                ? List.of(measure, Measure.MONEY_RATE)
                : has(Trait.OR_PER_CAPACITY) ? List.of(measure, Measure.ENERGY_PRICE) : List.of(measure);
    }

    /** The one of its measures that has this dimension; its own if none has. */
    public Measure measureOf(Dimension dimension) {
        Dimension inEuros = dimension.withCurrency(Measure.ANY_CURRENCY);
        return measures().stream()
                .filter(each -> each.dimension(Measure.ANY_CURRENCY).equals(inEuros))
                .findFirst()
                .orElse(measure);
    }
}
