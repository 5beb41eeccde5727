package org.flexfolio.runtime.results;

import com.google.gson.JsonArray;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.flexfolio.runtime.model.Scenario;

/** Reports the slices of a store as one. */
final class SliceTotals {
    /** The figures and columns that add up. The others are shares or counts, of which equal slices have a mean. */
    private static final Set<String> AMOUNTS = Set.of(
            "charge",
            "discharge",
            "capacity",
            "charged_mwh",
            "discharged_mwh",
            "capacity_mwh",
            "wear",
            "market_value",
            "profit");

    private SliceTotals() {}

    /** The sections all have the whole store's name. */
    static Section of(List<Section> slices, Scenario scenario) {
        Section first = slices.get(0);
        Section whole = new Section(first.group(), first.name(), scenario);
        for (int c = 0; c < first.columns().size(); c++) {
            int place = c;
            String heading = first.columns().get(c).heading();
            double weight = weight(heading.substring(first.name().length() + 1, heading.indexOf(" [")), slices);
            whole.columns()
                    .add(new Section.Column(
                            heading,
                            t -> weight
                                    * sum(
                                            slices,
                                            slice -> slice.columns()
                                                    .get(place)
                                                    .values()
                                                    .applyAsDouble(t))));
        }
        first.figures().asMap().forEach((key, value) -> {
            if (value instanceof JsonArray list) {
                whole.figures(
                        key,
                        IntStream.range(0, list.size())
                                .mapToDouble(i -> sum(
                                                slices,
                                                slice -> slice.figures()
                                                        .getAsJsonArray(key)
                                                        .get(i)
                                                        .getAsDouble())
                                        / slices.size())
                                .toArray());
            } else if (value.isJsonPrimitive() && value.getAsJsonPrimitive().isString()) {
                whole.text(key, value.getAsString());
            } else {
                whole.figure(
                        key,
                        weight(key, slices)
                                * sum(
                                        slices,
                                        slice -> slice.figures().get(key).isJsonNull()
                                                ? Double.NaN
                                                : slice.figure(key)));
            }
        });
        if (first.figures().has("lifespan_years")) {
            whole.figure("lifespan_years", life(slices, "lifespan_years", slice -> 1));
            whole.figure("cycle_life", life(slices, "cycle_life", slice -> slice.figure("cycles")));
        }
        whole.figures(
                "slice_profits",
                slices.stream().mapToDouble(slice -> slice.figure("profit")).toArray());
        return whole;
    }

    /** It is the shares of a life that add up, not the lives. A slice without the figure uses none. */
    private static double life(List<Section> slices, String key, ToDoubleFunction<Section> use) {
        return sum(slices, use)
                / sum(slices, slice -> slice.figure(key) > 0 ? use.applyAsDouble(slice) / slice.figure(key) : 0);
    }

    private static double weight(String quantity, List<Section> slices) {
        return AMOUNTS.contains(quantity) ? 1 : 1.0 / slices.size();
    }

    private static double sum(List<Section> slices, ToDoubleFunction<Section> value) {
        return slices.stream().mapToDouble(value).sum();
    }
}
