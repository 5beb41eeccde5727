package org.flexfolio.runtime.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Sizes that are to be chosen for the highest net present value.
 *
 * @param model builds the scenario for given sizes, by their names
 */
public record Sizing(Function<Map<String, Double>, Scenario> model, List<Size> sizes) {
    /** A number of the model, and the range that it is chosen from. */
    public record Size(String name, double low, double high) {
        public Size {
            if (!(0 <= low && low <= high && Double.isFinite(high))) {
                throw new InvalidModelException(name + " cannot be chosen between " + low + " and " + high);
            }
        }
    }

    public static Sizing over(Function<Map<String, Double>, Scenario> model) {
        return new Sizing(model, List.of());
    }

    public Sizing add(String name, double low, double high) {
        return new Sizing(
                model,
                Stream.concat(sizes.stream(), Stream.of(new Size(name, low, high)))
                        .toList());
    }

    /** The sizes that lie at these fractions of their ranges. */
    public Map<String, Double> at(double... fractions) {
        Map<String, Double> chosen = new LinkedHashMap<>();
        for (Size size : sizes) {
            chosen.put(size.name(), size.low() + fractions[chosen.size()] * (size.high() - size.low()));
        }
        return chosen;
    }
}
