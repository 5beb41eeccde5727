package org.flexfolio.runtime.model;

import java.util.stream.Stream;

/** Which markets and settings can stand in one scenario. */
final class MarketMix {
    private final Scenario scenario;

    MarketMix(Scenario scenario) {
        this.scenario = scenario;
    }

    private long count(Class<?> kind) {
        return scenario.markets().stream().filter(kind::isInstance).count();
    }

    /** What adding a market can break. */
    void checkMarkets() {
        require(
                scenario.markets().stream().map(Market::name).distinct().count()
                        == scenario.markets().size(),
                "two markets have one name");
        require(
                count(DayAheadMarket.class) + count(FixedPriceMarket.class) <= 1,
                "only one of " + scenario.markets().stream().map(Market::name).toList()
                        + " can be a day-ahead or fixed-price market");
        require(
                count(IntradayMarket.class) <= 1 && count(ImbalanceMarket.class) <= 1,
                "it can have one intraday and one imbalance market");
        require(
                count(FixedPriceMarket.class) == 0
                        || count(IntradayMarket.class) + count(ImbalanceMarket.class)
                                == scenario.compensating().stream().count(),
                "a fixed price leaves nothing to trade intraday or to settle as imbalance");
    }

    void checkSettings() {
        require(scenario.commit() <= scenario.window(), "commit is longer than window");
        double steps =
                scenario.commit() * 3600 / (double) scenario.grid().step().toSeconds();
        require(
                Double.isInfinite(steps) || Math.abs(steps - Math.rint(steps)) < 1e-9,
                "commit is no whole number of steps");
        boolean twoStage = scenario.uncertainty()
                .filter(doubt -> doubt.method() == Uncertainty.Bidding.TWO_STAGE)
                .isPresent();
        require(
                !twoStage
                        || (count(DayAheadMarket.class) + count(ImbalanceMarket.class) == 2
                                && scenario.objective() == Objective.PROFIT),
                "two_stage needs a day-ahead and an imbalance market, and profit as the objective");
        require(
                scenario.sizing().isEmpty() || scenario.finance().isPresent(),
                "a size can only be chosen with finance");
        require(
                !scenario.appliesFade()
                        || (scenario.reactive().isEmpty()
                                && scenario.markets().stream().allMatch(MarketMix::tradesWithinDays)),
                "fade can only be applied with an optimiser, and with blocks and products of a day at most");
        scenario.reactive()
                .ifPresent(market -> require(
                        scenario.markets().size() == 1 + count(DayAheadMarket.class)
                                && market.upBid().isEmpty()
                                && market.downBid().isEmpty()
                                && Double.isInfinite(scenario.window())
                                && scenario.uncertainty().isEmpty()
                                && scenario.objective() == Objective.PROFIT,
                        "the reactive rule makes its own bids, and works with a day-ahead market only"));
    }

    private static boolean tradesWithinDays(Market market) {
        return Stream.of("block", "product", "period").allMatch(length -> market.settings.number(length, 0) <= 24);
    }

    private void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new InvalidModelException("in " + scenario.name() + ", " + otherwise);
        }
    }
}
