package org.flexfolio.runtime.homes;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Span;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.market.Products;
import org.flexfolio.runtime.model.ImbalanceMarket;

/**
 * The party whose imbalance the homes offset. Each series has its settlement period's mean at every step.
 *
 * @param imbalance in MW, with the homes as in the reference; a surplus is positive
 */
public record BalanceGroup(
        String name, Signal imbalance, Signal longPrice, Signal shortPrice, Products periods, TimeGrid grid) {

    static BalanceGroup of(ImbalanceMarket market, TimeGrid grid) {
        Products periods = new Products(Math.round(market.period() * 3600));
        return new BalanceGroup(
                market.name(),
                periods.mean(market.groupImbalance(), grid),
                periods.mean(market.longPrice(), grid),
                periods.mean(market.shortPrice(), grid),
                periods,
                grid);
    }

    boolean hasOnePrice() {
        return longPrice.isSameAs(shortPrice, grid.steps());
    }

    /**
     * What each MWh of a change in feed-in saves (Moisl 28-31). With two prices, a change that takes the group across
     * its balance is partly worth the one and partly the other.
     */
    double[] worth(IntToDoubleFunction changeMw) {
        double[] prices = new double[grid.steps()];
        for (Span period : periods.on(grid)) {
            int first = period.from();
            double before = 0;
            double change = 0;
            for (int t = first; t < period.until(); t++) {
                before += imbalance.at(t) * grid.hours(t);
                change += changeMw.applyAsDouble(t) * grid.hours(t);
            }
            double after = before + change;
            double price = before * after < 0
                    ? (after * price(after, first) - before * price(before, first)) / change
                    : price(before + after, first);
            Arrays.fill(prices, first, period.until(), price);
        }
        return prices;
    }

    private double price(double surplus, int t) {
        return surplus > 0 ? longPrice.at(t) : shortPrice.at(t);
    }
}
