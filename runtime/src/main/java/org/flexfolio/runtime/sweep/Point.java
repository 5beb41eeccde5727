package org.flexfolio.runtime.sweep;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The values of one run.
 *
 * @param number its place among all the points of its scenario
 */
record Point(int number, List<Choice> choices) {
    /** @param value in the variation's unit */
    record Choice(Variation variation, double value) {}

    static Point of(int number, Variation variation, double value) {
        return new Point(number, List.of(new Choice(variation, value)));
    }

    Map<String, Double> replacements() {
        return choices.stream()
                .collect(Collectors.toMap(
                        choice -> choice.variation().name(),
                        choice -> choice.variation().toBase(choice.value())));
    }

    JsonObject json() {
        JsonObject point = new JsonObject();
        for (Choice choice : choices) {
            JsonObject quantity = new JsonObject();
            quantity.addProperty("value", Summary.exact(choice.value()));
            quantity.addProperty("unit", choice.variation().unit());
            point.add(choice.variation().label(), quantity);
        }
        return point;
    }

    String text() {
        return choices.stream()
                .map(choice ->
                        choice.variation().label() + " = " + choice.variation().text(choice.value()))
                .collect(Collectors.joining(", "));
    }
}
