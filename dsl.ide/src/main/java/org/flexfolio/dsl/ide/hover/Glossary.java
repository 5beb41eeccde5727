package org.flexfolio.dsl.ide.hover;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flexfolio.dsl.catalogue.Measure;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.catalogue.VariationKind;
import org.flexfolio.dsl.ide.hover.Explanation.Fact;

/** The language's own words, explained for hover and completion alike. */
public final class Glossary {
    private static final Map<String, String> KEYWORDS = Map.of(
            "import",
                    "Makes the lets and blocks of another file usable here; \"std:markets\" and \"std:technologies\" have presets.",
            "let", "Gives a value a name. A scenario may replace it with 'set'.",
            "set", "Replaces a let or a block's property in this scenario; all that is computed from it follows.",
            "require", "A linear rule that the schedule keeps at each step or, with total(...), over time.",
            "extends", "Inherits the settings of a top-level block of the same kind.",
            "for", "Names the portfolio that the scenario runs.",
            "market", "A place to trade; a scenario lists the markets that it uses.",
            "when", "Limits a rule to the steps at which a condition holds.",
            "per", "Applies a rule on totals to each local day, week, month or year.",
            "if", "A choice, step by step: if condition then a else b.");

    private Glossary() {}

    public static Optional<String> keyword(String word) {
        return Optional.ofNullable(KEYWORDS.get(word))
                .or(() -> Stream.of(VariationKind.values())
                        .filter(kind -> kind.keyword().equals(word))
                        .map(kind -> plain(kind.meaning()))
                        .findFirst());
    }

    /** The catalogue's sentences mark code for the manual. */
    public static String plain(String sentence) {
        return sentence.replace('`', '\'');
    }

    /** A property's unit, range and default. */
    public static List<Fact> facts(Property property, String currency) {
        Measure measure = property.measure();
        List<Fact> facts = new ArrayList<>();
        List<String> units = measure.units(currency);
        if (measure == Measure.CHOICE) {
            return List.of(
                    new Fact("One of", String.join(", ", property.words())),
                    new Fact("Default", property.fallback().description()));
        }
        boolean inWords = units.isEmpty() || measure.isList() || measure.isDeviation();
        String takes = inWords ? measure.description() : String.join(", ", units);
        String words =
                property.words().stream().map(word -> ", or the word " + word).collect(Collectors.joining());
        facts.add(new Fact(
                inWords ? "Takes" : "Unit",
                takes
                        + words
                        + property.alternatives().stream()
                                .map(other -> ", " + plain(other))
                                .collect(Collectors.joining())
                        + (property.varies() ? "; may vary in time" : "")));
        if (measure.isQuantity()) {
            facts.add(new Fact("Range", property.range().description()));
        }
        String fallback = property.fallback().description().replace(Measure.ANY_CURRENCY, currency);
        facts.add(new Fact("Default", property.isRequired() ? "none, it must be set" : fallback));
        return facts;
    }
}
