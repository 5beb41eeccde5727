package org.flexfolio.runtime.replay;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Span;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.market.Venue;

/**
 * What was traded on one energy market.
 *
 * @param sold in MW at each step; for imbalance, the surplus
 * @param revenue at each step
 */
public record VenueRun(Venue venue, double[] sold, double[] revenue) {
    /** A position that an earlier stage took, at one power for each product. */
    static VenueRun ofPosition(Venue venue, double[] sold, Inspector check) {
        double size = check.highest(t -> sold[t]);
        double[] revenue = new double[sold.length];
        for (Span product : venue.products().on(check.grid())) {
            for (int t = product.from(); t < product.until(); t++) {
                check.equalTo(sold[t], sold[product.from()], size, "product", t);
                revenue[t] = sold[t] * venue.prices().buy().at(t) * check.grid().hours(t);
            }
        }
        return new VenueRun(venue, sold, revenue);
    }

    /** What is left for the last market. Each account is netted on its own: over the period for imbalance, else over the step. */
    static VenueRun ofRest(Venue venue, List<IntToDoubleFunction> accounts, TimeGrid grid) {
        VenueRun run = new VenueRun(venue, new double[grid.steps()], new double[grid.steps()]);
        boolean periods = venue.isImbalance() && !venue.products().areSteps(grid);
        for (IntToDoubleFunction account : accounts) {
            if (periods) {
                venue.products().on(grid).forEach(period -> run.settle(account, period.from(), period.until(), grid));
            } else {
                IntStream.range(0, grid.steps()).forEach(t -> run.settle(account, t, t + 1, grid));
            }
        }
        return run;
    }

    private void settle(IntToDoubleFunction mw, int from, int until, TimeGrid grid) {
        double surplus = 0;
        for (int t = from; t < until; t++) {
            surplus += mw.applyAsDouble(t) * grid.hours(t);
        }
        Signal price = surplus > 0 ? venue.prices().sell() : venue.prices().buy();
        for (int t = from; t < until; t++) {
            sold[t] += mw.applyAsDouble(t);
            revenue[t] += mw.applyAsDouble(t) * price.at(t) * grid.hours(t);
        }
    }
}
