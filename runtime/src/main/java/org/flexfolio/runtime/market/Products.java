package org.flexfolio.runtime.market;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Span;
import org.flexfolio.data.time.TimeGrid;

/**
 * The stretches of time that are traded or settled as one.
 *
 * @param seconds their length; at most a step's where each step stands alone
 */
public record Products(long seconds) {
    public static final Products STEPS = new Products(0);

    static Products ofHours(double hours) {
        return new Products(Math.round(hours * 3600));
    }

    public boolean areSteps(TimeGrid grid) {
        return seconds <= grid.step().toSeconds();
    }

    public List<Span> on(TimeGrid grid) {
        return areSteps(grid)
                ? IntStream.range(0, grid.steps())
                        .mapToObj(t -> new Span(t, t + 1, 1))
                        .toList()
                : grid.blocks(seconds);
    }

    /** Each step with its product's mean. */
    public Signal mean(Signal values, TimeGrid grid) {
        if (values.isConstant() || areSteps(grid)) {
            return values;
        }
        double[] means = new double[grid.steps()];
        for (Span product : on(grid)) {
            // Summing distances from the first value keeps the mean of equal values exact.
            double first = values.at(product.from());
            double distances = 0;
            double hours = 0;
            for (int t = product.from(); t < product.until(); t++) {
                distances += (values.at(t) - first) * grid.hours(t);
                hours += grid.hours(t);
            }
            Arrays.fill(means, product.from(), product.until(), first + distances / hours);
        }
        return Signal.of(means);
    }
}
