package org.flexfolio.runtime.formulation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.market.Outlook;
import org.flexfolio.runtime.market.Products;
import org.flexfolio.runtime.market.Situation;
import org.flexfolio.runtime.market.Venue;
import org.flexfolio.runtime.model.Objective;
import org.flexfolio.runtime.schedule.Schedule;

/**
 * One optimisation: the last of a situation's energy markets clears.
 *
 * @param outlooks one; or several that share the day-ahead position and the bids, and settle the rest as imbalance
 * @param earlier has the bids, the other markets' positions and the plan so far; without it, the bids are made here
 * @param steady the products within which each store trades at one power
 * @param aim what is optimised
 * @param caps by connection: the peak or the spread that an optimisation for it has reached
 * @param elastic whether reserves may fall short, at a penalty
 * @param investment the sizes that are chosen here
 */
public record Stage(
        List<Outlook> outlooks,
        Optional<Schedule> earlier,
        Products steady,
        Objective aim,
        Map<String, Signal> caps,
        boolean elastic,
        Investment investment) {
    /**
     * Open sizes, and what the project is worth besides the period's profit if all are at their largest, in the period's money.
     */
    public record Investment(List<OpenSize> sizes, double rest) {
        static final Investment NONE = new Investment(List.of(), 0);
    }

    /** For profit, with all sizes given. */
    public static Stage of(List<Outlook> outlooks, Optional<Schedule> earlier, Products steady) {
        return new Stage(outlooks, earlier, steady, Objective.PROFIT, Map.of(), false, Investment.NONE);
    }

    public static Stage of(Situation situation, Optional<Schedule> earlier, Products steady) {
        return of(List.of(new Outlook(situation, 1)), earlier, steady);
    }

    /** The first outlook's. All have the same assets, markets and rules, with other numbers. */
    public Situation situation() {
        return outlooks.get(0).situation();
    }

    public Stage aimingAt(Objective other) {
        return new Stage(outlooks, earlier, steady, other, caps, elastic, investment);
    }

    public Stage capped(Map<String, Signal> reached) {
        return new Stage(outlooks, earlier, steady, aim, reached, elastic, investment);
    }

    public Stage madeElastic() {
        return new Stage(outlooks, earlier, steady, aim, caps, true, investment);
    }

    public Stage choosing(Investment open) {
        return new Stage(outlooks, earlier, steady, aim, caps, elastic, open);
    }

    /** Whether the day-ahead position is chosen together with the imbalance that it leaves. */
    public boolean isHedged() {
        return earlier.isEmpty() && situation().venues().size() > 1;
    }

    /** The MW that the earlier markets have bought from the portfolio. */
    Signal sold() {
        Signal sold = Signal.of(0);
        for (Venue venue : earlier.isPresent() ? situation().earlierVenues() : List.<Venue>of()) {
            sold = sold.plus(Signal.of(earlier.orElseThrow().position(venue.name())));
        }
        return sold;
    }

    /** What the earlier positions earn over the last market's price, or the rest of an investment. The formulation leaves it out, as no decision changes it. */
    public double settledProfit() {
        if (earlier.isEmpty() || aim != Objective.PROFIT) {
            return investment.rest();
        }
        TimeGrid grid = situation().grid();
        Signal last = situation().lastVenue().map(venue -> venue.prices().buy()).orElse(Signal.of(0));
        double profit = 0;
        for (Venue venue : situation().earlierVenues()) {
            double[] position = earlier.get().position(venue.name());
            profit += IntStream.range(0, grid.steps())
                    .mapToDouble(t -> position[t] * (venue.prices().buy().at(t) - last.at(t)) * grid.hours(t))
                    .sum();
        }
        return profit;
    }
}
