package org.flexfolio.dsl.ide.diagram.model;

import java.util.Optional;
import org.flexfolio.dsl.catalogue.Fallback;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.resolve.Evaluator;
import org.flexfolio.dsl.resolve.Value;

/** Says which defaults a diagram shows: a market's rules and a scenario's clock matter also where nobody wrote them. */
final class Defaults {
    private Defaults() {}

    static Optional<String> shown(Block block, Property property, Evaluator evaluator) {
        if (!matters(block, property.name(), evaluator)) {
            return Optional.empty();
        }
        Fallback fallback = property.fallback();
        if (fallback instanceof Fallback.Depending depending) {
            return Optional.of(depending.whileSet())
                    .filter(value -> evaluator.bindings().settings(block).containsKey(depending.property()));
        }
        return fallback instanceof Fallback.Written || fallback instanceof Fallback.Implied
                ? Optional.of(fallback.description().replace("\"", ""))
                : Optional.empty();
    }

    private static boolean matters(Block block, String property, Evaluator evaluator) {
        return switch (property) {
            case "product",
                    "block",
                    "bid_step",
                    "energy_reserve",
                    "rating_ratio",
                    "power_reserve",
                    "bid",
                    "dispatch",
                    "up_activation",
                    "down_activation",
                    "period",
                    "strategy",
                    "pricing",
                    "step",
                    "timezone",
                    "quantiles",
                    "method" -> true;
            case "up_bid", "down_bid" -> !is(block, "dispatch", "reactive", evaluator);
            case "deadband", "full_activation" ->
                evaluator.bindings().settings(block).containsKey("frequency");
            case "recovery" -> !is(block, "alert", "none", evaluator);
            case "lag" -> is(block, "strategy", "react", evaluator);
            case "participation", "soft_min", "soft_max", "hard_min", "hard_max", "look_ahead" ->
                is(block, "dispatch", "reactive", evaluator);
            default -> false;
        };
    }

    private static boolean is(Block block, String property, String word, Evaluator evaluator) {
        return evaluator.value(block, property).equals(new Value.Word(word));
    }
}
