package org.flexfolio.runtime.model;

import java.util.List;
import java.util.Optional;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;

/** Frequency containment reserve: one bid for both directions, which follows the frequency. */
public final class FcrMarket extends ReserveMarket<FcrMarket> {
    /** Whose triggers start an alert state (van Eck 5.5.2). */
    public enum Alert {
        NONE,
        DUTCH,
        BELGIAN
    }

    private FcrMarket(Settings settings) {
        super(settings);
    }

    public static FcrMarket named(String name) {
        return new FcrMarket(Settings.named(name));
    }

    @Override
    FcrMarket with(Settings changed) {
        return new FcrMarket(changed);
    }

    public FcrMarket price(Signal perMwAndHour) {
        return new FcrMarket(settings.with("price", Range.ANY, perMwAndHour));
    }

    public FcrMarket price(double perMwAndHour) {
        return price(Signal.of(perMwAndHour));
    }

    public Signal price() {
        return settings.required("price");
    }

    /** Fixes the bid, which is otherwise chosen. */
    public FcrMarket bid(Signal mw) {
        return new FcrMarket(settings.with("bid", Range.NOT_NEGATIVE, mw));
    }

    public FcrMarket bid(double mw) {
        return bid(Signal.of(mw));
    }

    public Optional<Signal> bid() {
        return settings.find("bid");
    }

    public FcrMarket bidOptimise() {
        return new FcrMarket(settings.without("bid"));
    }

    public FcrMarket frequency(Signal hz) {
        return new FcrMarket(settings.with("frequency", Range.FREQUENCY, hz));
    }

    public FcrMarket frequency(double hz) {
        return frequency(Signal.of(hz));
    }

    public Optional<Signal> frequency() {
        return settings.find("frequency");
    }

    public FcrMarket deadband(double hz) {
        return new FcrMarket(settings.with("deadband", Range.NOT_NEGATIVE, hz));
    }

    public double deadband() {
        return settings.number("deadband", 0.01);
    }

    public FcrMarket fullActivation(double hz) {
        return new FcrMarket(settings.with("full_activation", Range.POSITIVE, hz));
    }

    public double fullActivation() {
        return settings.number("full_activation", 0.2);
    }

    @Override
    public double energyReserve() {
        return settings.number("energy_reserve", 0.25);
    }

    /** The share of the bid that trading must leave free. */
    public FcrMarket powerReserve(double fraction) {
        return new FcrMarket(settings.with("power_reserve", Range.FRACTION, fraction));
    }

    public double powerReserve() {
        return settings.number("power_reserve", 1);
    }

    /** The rated power that each MW of the bid needs. */
    public FcrMarket ratingRatio(double ratio) {
        return new FcrMarket(settings.with("rating_ratio", Range.NOT_NEGATIVE, ratio));
    }

    public double ratingRatio() {
        return settings.number("rating_ratio", 1.25);
    }

    public FcrMarket alertNone() {
        return new FcrMarket(settings.with("alert", Alert.NONE));
    }

    public FcrMarket alertDutch() {
        return new FcrMarket(settings.with("alert", Alert.DUTCH));
    }

    public FcrMarket alertBelgian() {
        return new FcrMarket(settings.with("alert", Alert.BELGIAN));
    }

    public Alert alert() {
        return settings.choice("alert", Alert.NONE);
    }

    /** How long no response is due after an alert state. */
    public FcrMarket recovery(double hours) {
        return new FcrMarket(settings.with("recovery", Range.NOT_NEGATIVE, hours));
    }

    public double recovery() {
        return settings.number("recovery", 2);
    }

    @Override
    List<Decision.Kind> bids() {
        return List.of(Decision.Kind.BID);
    }

    @Override
    void check(TimeGrid grid) {
        settings.check(grid, "price");
        checkBid("bid", grid);
        if (ratingRatio() + powerReserve() == 0 && bid().isEmpty() && Double.isInfinite(maxBid())) {
            throw new InvalidModelException(name() + " needs max_bid, as no power limits its bid");
        }
    }
}
