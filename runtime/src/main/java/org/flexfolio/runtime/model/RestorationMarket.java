package org.flexfolio.runtime.model;

import java.util.List;
import java.util.Optional;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;

/**
 * Frequency restoration reserve: a bid for each direction, paid for capacity and for the energy that is called.
 *
 * @param <M> the market's own class, which its setters return
 */
public abstract sealed class RestorationMarket<M extends RestorationMarket<M>> extends ReserveMarket<M>
        permits AfrrMarket, MfrrMarket {
    /** What is known when the bids are made (Siemensma 5.2.5 and 5.2.6). */
    public enum Dispatch {
        /** Everything. */
        DETERMINISTIC,
        /** Prices, but not the activation. */
        SEMI_DETERMINISTIC,
        /** Only the state of charge. */
        REACTIVE
    }

    RestorationMarket(Settings settings) {
        super(settings);
    }

    public M upPrice(Signal perMwAndHour) {
        return with(settings.with("up_price", Range.ANY, perMwAndHour));
    }

    public M upPrice(double perMwAndHour) {
        return upPrice(Signal.of(perMwAndHour));
    }

    public Signal upPrice() {
        return settings.signal("up_price", 0);
    }

    /** Paid to the portfolio. */
    public M upEnergyPrice(Signal perMwh) {
        return with(settings.with("up_energy_price", Range.ANY, perMwh));
    }

    public M upEnergyPrice(double perMwh) {
        return upEnergyPrice(Signal.of(perMwh));
    }

    public Signal upEnergyPrice() {
        return settings.signal("up_energy_price", 0);
    }

    /** The share of the bid that is called. */
    public M upActivation(Signal fraction) {
        return with(settings.with("up_activation", Range.FRACTION, fraction));
    }

    public M upActivation(double fraction) {
        return upActivation(Signal.of(fraction));
    }

    public Signal upActivation() {
        return settings.signal("up_activation", upBidPrice().isPresent() ? 1 : 0);
    }

    /** The bid is called only while the energy price is at least this. */
    public M upBidPrice(Signal perMwh) {
        return with(settings.with("up_bid_price", Range.ANY, perMwh));
    }

    public M upBidPrice(double perMwh) {
        return upBidPrice(Signal.of(perMwh));
    }

    public Optional<Signal> upBidPrice() {
        return settings.find("up_bid_price");
    }

    /** Fixes the bid, which is otherwise chosen. */
    public M upBid(Signal mw) {
        return with(settings.with("up_bid", Range.NOT_NEGATIVE, mw));
    }

    public M upBid(double mw) {
        return upBid(Signal.of(mw));
    }

    public Optional<Signal> upBid() {
        return settings.find("up_bid");
    }

    public M upBidOptimise() {
        return with(settings.without("up_bid"));
    }

    /** Weighs the capacity price when bids are chosen (Siemensma 5.35). */
    public M upWeight(double factor) {
        return with(settings.with("up_weight", Range.NOT_NEGATIVE, factor));
    }

    public double upWeight() {
        return settings.number("up_weight", 1);
    }

    public M downPrice(Signal perMwAndHour) {
        return with(settings.with("down_price", Range.ANY, perMwAndHour));
    }

    public M downPrice(double perMwAndHour) {
        return downPrice(Signal.of(perMwAndHour));
    }

    public Signal downPrice() {
        return settings.signal("down_price", 0);
    }

    /** Paid by the portfolio. */
    public M downEnergyPrice(Signal perMwh) {
        return with(settings.with("down_energy_price", Range.ANY, perMwh));
    }

    public M downEnergyPrice(double perMwh) {
        return downEnergyPrice(Signal.of(perMwh));
    }

    public Signal downEnergyPrice() {
        return settings.signal("down_energy_price", 0);
    }

    /** The share of the bid that is called. */
    public M downActivation(Signal fraction) {
        return with(settings.with("down_activation", Range.FRACTION, fraction));
    }

    public M downActivation(double fraction) {
        return downActivation(Signal.of(fraction));
    }

    public Signal downActivation() {
        return settings.signal("down_activation", downBidPrice().isPresent() ? 1 : 0);
    }

    /** The bid is called only while the energy price is at most this. */
    public M downBidPrice(Signal perMwh) {
        return with(settings.with("down_bid_price", Range.ANY, perMwh));
    }

    public M downBidPrice(double perMwh) {
        return downBidPrice(Signal.of(perMwh));
    }

    public Optional<Signal> downBidPrice() {
        return settings.find("down_bid_price");
    }

    /** Fixes the bid, which is otherwise chosen. */
    public M downBid(Signal mw) {
        return with(settings.with("down_bid", Range.NOT_NEGATIVE, mw));
    }

    public M downBid(double mw) {
        return downBid(Signal.of(mw));
    }

    public Optional<Signal> downBid() {
        return settings.find("down_bid");
    }

    public M downBidOptimise() {
        return with(settings.without("down_bid"));
    }

    /** Weighs the capacity price when bids are chosen (Siemensma 5.35). */
    public M downWeight(double factor) {
        return with(settings.with("down_weight", Range.NOT_NEGATIVE, factor));
    }

    public double downWeight() {
        return settings.number("down_weight", 1);
    }

    @Override
    public double energyReserve() {
        return settings.number("energy_reserve", 1);
    }

    public M dispatchDeterministic() {
        return with(settings.with("dispatch", Dispatch.DETERMINISTIC));
    }

    public M dispatchSemiDeterministic() {
        return with(settings.with("dispatch", Dispatch.SEMI_DETERMINISTIC));
    }

    public M dispatchReactive() {
        return with(settings.with("dispatch", Dispatch.REACTIVE));
    }

    public Dispatch dispatch() {
        return settings.choice("dispatch", Dispatch.DETERMINISTIC);
    }

    /** The reactive rule bids this multiple of what it could keep up for a whole block. */
    public M participation(double factor) {
        return with(settings.with("participation", Range.NOT_NEGATIVE, factor));
    }

    public double participation() {
        return settings.number("participation", 1);
    }

    public M softMin(double soc) {
        return with(settings.with("soft_min", Range.FRACTION, soc));
    }

    public double softMin() {
        return settings.number("soft_min", 0.3);
    }

    public M softMax(double soc) {
        return with(settings.with("soft_max", Range.FRACTION, soc));
    }

    public double softMax() {
        return settings.number("soft_max", 0.7);
    }

    public M hardMin(double soc) {
        return with(settings.with("hard_min", Range.FRACTION, soc));
    }

    public double hardMin() {
        return settings.number("hard_min", 0.1);
    }

    public M hardMax(double soc) {
        return with(settings.with("hard_max", Range.FRACTION, soc));
    }

    public double hardMax() {
        return settings.number("hard_max", 0.9);
    }

    public M lookAhead(double hours) {
        return with(settings.with("look_ahead", Range.POSITIVE, hours));
    }

    public double lookAhead() {
        return settings.number("look_ahead", 4);
    }

    @Override
    List<Decision.Kind> bids() {
        return List.of(Decision.Kind.UP_BID, Decision.Kind.DOWN_BID);
    }

    @Override
    void check(TimeGrid grid) {
        settings.check(grid);
        checkBid("up_bid", grid);
        checkBid("down_bid", grid);
        if (hardMin() > softMin() || softMin() > softMax() || softMax() > hardMax()) {
            throw new InvalidModelException(name() + " needs hard_min <= soft_min <= soft_max <= hard_max");
        }
    }
}
