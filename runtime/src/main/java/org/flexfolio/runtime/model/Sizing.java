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
 * @param hasCases whether a comparison, a minimum, a maximum or an absolute value is taken of a size, which no trial of a few sizes need show
 */
public record Sizing(Function<Map<String, Double>, Scenario> model, List<Size> sizes, boolean hasCases) {
    /** A number of the model, and the range that it is chosen from. */
    public record Size(String name, double low, double high) {
        public Size {
            if (!(0 <= low && low <= high && Double.isFinite(high))) {
                throw new InvalidModelException(name + " cannot be chosen between " + low + " and " + high);
            }
        }
    }

    public static Sizing over(Function<Map<String, Double>, Scenario> model) {
        return new Sizing(model, List.of(), false);
    }

    public Sizing withCases() {
        return new Sizing(model, sizes, true);
    }

    public Sizing add(String name, double low, double high) {
        return new Sizing(
                model,
                Stream.concat(sizes.stream(), Stream.of(new Size(name, low, high)))
                        .toList(),
                hasCases);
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
