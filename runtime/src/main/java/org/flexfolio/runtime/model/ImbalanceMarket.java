package org.flexfolio.runtime.model;

import java.util.Optional;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;

/** Settles what differs from the traded positions, netted over each settlement period. A surplus is positive. */
public final class ImbalanceMarket extends Market {
    /** What the portfolio does about the imbalance price. */
    public enum Strategy {
        /** Nothing: it only pays for deviations. */
        SETTLE,
        /** Trades on the known price. */
        PERFECT,
        /** Does so only in the direction of the system's lagged imbalance. */
        REACT,
        /** Lets its homes offset the imbalance of a balance group. */
        COMPENSATE
    }

    /** How much of their potential the homes use. */
    public enum Extent {
        FULL,
        /** No more than the group's imbalance. */
        NEEDED
    }

    private ImbalanceMarket(Settings settings) {
        super(settings);
    }

    public static ImbalanceMarket named(String name) {
        return new ImbalanceMarket(Settings.named(name));
    }

    @Override
    ImbalanceMarket with(Settings changed) {
        return new ImbalanceMarket(changed);
    }

    /** Both ways, unless a way has a price of its own. */
    public ImbalanceMarket price(Signal perMwh) {
        return new ImbalanceMarket(settings.with("price", Range.ANY, perMwh));
    }

    public ImbalanceMarket price(double perMwh) {
        return price(Signal.of(perMwh));
    }

    /** Earned on a surplus. */
    public ImbalanceMarket longPrice(Signal perMwh) {
        return new ImbalanceMarket(settings.with("long_price", Range.ANY, perMwh));
    }

    public ImbalanceMarket longPrice(double perMwh) {
        return longPrice(Signal.of(perMwh));
    }

    public Signal longPrice() {
        return settings.find("long_price").orElseGet(() -> settings.required("price"));
    }

    /** Paid on a shortage. */
    public ImbalanceMarket shortPrice(Signal perMwh) {
        return new ImbalanceMarket(settings.with("short_price", Range.ANY, perMwh));
    }

    public ImbalanceMarket shortPrice(double perMwh) {
        return shortPrice(Signal.of(perMwh));
    }

    public Signal shortPrice() {
        return settings.find("short_price").orElseGet(() -> settings.required("price"));
    }

    /** One price for both ways, on which plans are made. */
    public ImbalanceMarket forecast(Signal perMwh) {
        return new ImbalanceMarket(settings.with("forecast", Range.ANY, perMwh));
    }

    public ImbalanceMarket forecast(double perMwh) {
        return forecast(Signal.of(perMwh));
    }

    public Optional<Signal> forecast() {
        return settings.find("forecast");
    }

    public ImbalanceMarket strategySettle() {
        return new ImbalanceMarket(settings.with("strategy", Strategy.SETTLE));
    }

    public ImbalanceMarket strategyPerfect() {
        return new ImbalanceMarket(settings.with("strategy", Strategy.PERFECT));
    }

    public ImbalanceMarket strategyReact() {
        return new ImbalanceMarket(settings.with("strategy", Strategy.REACT));
    }

    public ImbalanceMarket strategyCompensate() {
        return new ImbalanceMarket(settings.with("strategy", Strategy.COMPENSATE));
    }

    /** That of the balance group while its homes serve their owners alone; a surplus is positive. */
    public ImbalanceMarket groupImbalance(Signal mw) {
        return new ImbalanceMarket(settings.with("group_imbalance", Range.ANY, mw));
    }

    public ImbalanceMarket groupImbalance(double mw) {
        return groupImbalance(Signal.of(mw));
    }

    public Signal groupImbalance() {
        return settings.required("group_imbalance");
    }

    public ImbalanceMarket compensationFull() {
        return new ImbalanceMarket(settings.with("compensation", Extent.FULL));
    }

    public ImbalanceMarket compensationNeeded() {
        return new ImbalanceMarket(settings.with("compensation", Extent.NEEDED));
    }

    public Extent compensation() {
        return settings.choice("compensation", Extent.FULL);
    }

    public Strategy strategy() {
        return settings.choice("strategy", Strategy.SETTLE);
    }

    public ImbalanceMarket period(double hours) {
        return new ImbalanceMarket(settings.with("period", Range.POSITIVE, hours));
    }

    public double period() {
        return settings.number("period", 0.25);
    }

    public ImbalanceMarket systemImbalance(Signal mw) {
        return new ImbalanceMarket(settings.with("system_imbalance", Range.ANY, mw));
    }

    public ImbalanceMarket systemImbalance(double mw) {
        return systemImbalance(Signal.of(mw));
    }

    public Signal systemImbalance() {
        return settings.required("system_imbalance");
    }

    public ImbalanceMarket lag(double hours) {
        return new ImbalanceMarket(settings.with("lag", Range.NOT_NEGATIVE, hours));
    }

    public double lag() {
        return settings.number("lag", 3.0 / 60);
    }

    @Override
    void check(TimeGrid grid) {
        settings.check(grid);
        if (settings.find("price").isEmpty()) {
            settings.check(grid, "long_price", "short_price");
        }
        if (strategy() == Strategy.REACT) {
            settings.required("system_imbalance");
        } else if (strategy() == Strategy.COMPENSATE) {
            settings.required("group_imbalance");
        }
        if (grid.step().toSeconds() % Math.max(1, Math.round(period() * 3600)) != 0) {
            checkFit("period", period(), grid);
        }
    }

    /** Scales its revenue in each project year; the last factor holds from then on. */
    public ImbalanceMarket priceIndex(double... factors) {
        return with(indexed(factors));
    }
}
