package org.flexfolio.runtime.market;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.model.DayAheadMarket;
import org.flexfolio.runtime.model.FixedPriceMarket;
import org.flexfolio.runtime.model.ImbalanceMarket;
import org.flexfolio.runtime.model.Market;
import org.flexfolio.runtime.model.SpotMarket;

/**
 * A market for energy.
 *
 * @param prices on which it is settled; for imbalance, each period's short and long price
 * @param expected on which plans are made
 * @param leeway present where the portfolio only reacts to the system's imbalance
 */
public record Venue(
        String name, Kind kind, Prices prices, Prices expected, Products products, Optional<Leeway> leeway) {
    /** In the order in which they clear. */
    public enum Kind {
        FIXED_PRICE,
        DAY_AHEAD,
        INTRADAY,
        /** Imbalance on which the portfolio trades. */
        IMBALANCE,
        /** Imbalance that it only pays for. */
        SETTLEMENT
    }

    /** Empty for a reserve market, and for that of a balance group. */
    static Optional<Venue> of(Market market, TimeGrid grid) {
        if (market instanceof FixedPriceMarket contract) {
            Prices prices = new Prices(contract.buyPrice(), contract.sellPrice());
            return Optional.of(
                    new Venue(market.name(), Kind.FIXED_PRICE, prices, prices, Products.STEPS, Optional.empty()));
        }
        if (market instanceof SpotMarket spot) {
            Prices prices = Prices.of(spot.price());
            return Optional.of(new Venue(
                    market.name(),
                    spot instanceof DayAheadMarket ? Kind.DAY_AHEAD : Kind.INTRADAY,
                    prices,
                    Prices.of(spot.forecast()),
                    Products.ofHours(spot.product()),
                    Optional.empty()));
        }
        return market instanceof ImbalanceMarket imbalance
                        && imbalance.strategy() != ImbalanceMarket.Strategy.COMPENSATE
                ? Optional.of(imbalance(imbalance, grid))
                : Optional.empty();
    }

    private static Venue imbalance(ImbalanceMarket market, TimeGrid grid) {
        Products periods = Products.ofHours(market.period());
        Prices prices = new Prices(market.shortPrice(), market.longPrice()).map(price -> periods.mean(price, grid));
        return new Venue(
                market.name(),
                market.strategy() == ImbalanceMarket.Strategy.SETTLE ? Kind.SETTLEMENT : Kind.IMBALANCE,
                prices,
                market.forecast()
                        .map(price -> Prices.of(periods.mean(price, grid)))
                        .orElse(prices),
                periods,
                market.strategy() == ImbalanceMarket.Strategy.REACT
                        ? Optional.of(Leeway.reacting(market, grid))
                        : Optional.empty());
    }

    /** Whether it clears together with the reserves. */
    public boolean isFirst() {
        return kind == Kind.FIXED_PRICE || kind == Kind.DAY_AHEAD;
    }

    public boolean isImbalance() {
        return kind == Kind.IMBALANCE || kind == Kind.SETTLEMENT;
    }

    /** As if these were its prices. */
    public Venue at(Prices other) {
        return new Venue(name, kind, other, other, products, leeway);
    }

    Venue slice(int from, int until) {
        UnaryOperator<Signal> part = values -> values.slice(from, until);
        Prices sliced = prices.map(part);
        return new Venue(
                name,
                kind,
                sliced,
                expected.equals(prices) ? sliced : expected.map(part),
                products,
                leeway.map(whole -> whole.slice(from, until)));
    }
}
