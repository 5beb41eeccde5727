package org.flexfolio.runtime.model;

import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;

/** A system's auctions for aFRR capacity and energy (Siemensma 6.1.2). Its states of charge are shares of the usable range. */
public final class AuctionMarket extends Market {
    private static final int MOST_DAYS = 31;

    private AuctionMarket(Settings settings) {
        super(settings);
    }

    public static AuctionMarket named(String name) {
        return new AuctionMarket(Settings.named(name));
    }

    @Override
    AuctionMarket with(Settings changed) {
        return new AuctionMarket(changed);
    }

    /** The capacity that is bought. */
    public AuctionMarket upDemand(Signal mw) {
        return with(settings.with("up_demand", Range.NOT_NEGATIVE, mw));
    }

    public AuctionMarket upDemand(double mw) {
        return upDemand(Signal.of(mw));
    }

    public Signal upDemand() {
        return settings.required("up_demand");
    }

    public AuctionMarket downDemand(Signal mw) {
        return with(settings.with("down_demand", Range.NOT_NEGATIVE, mw));
    }

    public AuctionMarket downDemand(double mw) {
        return downDemand(Signal.of(mw));
    }

    public Signal downDemand() {
        return settings.required("down_demand");
    }

    /** The power that is called. */
    public AuctionMarket upActivated(Signal mw) {
        return with(settings.with("up_activated", Range.NOT_NEGATIVE, mw));
    }

    public AuctionMarket upActivated(double mw) {
        return upActivated(Signal.of(mw));
    }

    public Signal upActivated() {
        return settings.signal("up_activated", 0);
    }

    public AuctionMarket downActivated(Signal mw) {
        return with(settings.with("down_activated", Range.NOT_NEGATIVE, mw));
    }

    public AuctionMarket downActivated(double mw) {
        return downActivated(Signal.of(mw));
    }

    public Signal downActivated() {
        return settings.signal("down_activated", 0);
    }

    /** How long one award holds; 0 for one step. */
    public AuctionMarket block(double hours) {
        return with(settings.with("block", Range.POSITIVE, hours));
    }

    public double block() {
        return settings.number("block", 0);
    }

    /** How far ahead storage plans, in whole days. */
    public AuctionMarket horizon(double hours) {
        return with(settings.with("horizon", Range.POSITIVE, hours));
    }

    public double horizon() {
        return settings.number("horizon", 96);
    }

    /** A generator offers what it can ramp in this time. */
    public AuctionMarket activationTime(double hours) {
        return with(settings.with("activation_time", Range.POSITIVE, hours));
    }

    public double activationTime() {
        return settings.number("activation_time", 5.0 / 60);
    }

    /** A generator's energy bid over its cost. */
    public AuctionMarket upCostFactor(double factor) {
        return with(settings.with("up_cost_factor", Range.NOT_NEGATIVE, factor));
    }

    public double upCostFactor() {
        return settings.number("up_cost_factor", 1.2);
    }

    public AuctionMarket downCostFactor(double factor) {
        return with(settings.with("down_cost_factor", Range.NOT_NEGATIVE, factor));
    }

    public double downCostFactor() {
        return settings.number("down_cost_factor", 0.9);
    }

    /** Below it a store offers nothing upward. */
    public AuctionMarket upCutoff(double soc) {
        return with(settings.with("up_cutoff", Range.FRACTION, soc));
    }

    public double upCutoff() {
        return settings.number("up_cutoff", 0.2);
    }

    /** From here on it offers all that it may. */
    public AuctionMarket upFullBid(double soc) {
        return with(settings.with("up_full_bid", Range.FRACTION, soc));
    }

    public double upFullBid() {
        return settings.number("up_full_bid", 0.4);
    }

    public AuctionMarket downCutoff(double soc) {
        return with(settings.with("down_cutoff", Range.FRACTION, soc));
    }

    public double downCutoff() {
        return settings.number("down_cutoff", 0.8);
    }

    public AuctionMarket downFullBid(double soc) {
        return with(settings.with("down_full_bid", Range.FRACTION, soc));
    }

    public double downFullBid() {
        return settings.number("down_full_bid", 0.6);
    }

    /** In which a store beyond a cut-off trades back to its full bid. */
    public AuctionMarket recoveryTime(double hours) {
        return with(settings.with("recovery_time", Range.POSITIVE, hours));
    }

    public double recoveryTime() {
        return settings.number("recovery_time", 4);
    }

    /** Scales its revenue in each project year; the last factor holds from then on. */
    public AuctionMarket priceIndex(double... factors) {
        return with(indexed(factors));
    }

    @Override
    void check(TimeGrid grid) {
        settings.check(grid, "up_demand", "down_demand");
        if (block() > 0) {
            checkFit("block", block(), grid);
        }
        if (Math.abs(horizon() - 24 * Math.rint(horizon() / 24)) > 1e-9 * horizon() || horizon() > 24 * MOST_DAYS) {
            throw new InvalidModelException(name() + ".horizon must be whole days, and " + MOST_DAYS + " at most");
        }
        if (block() > 24 || upCutoff() > upFullBid() || downCutoff() < downFullBid()) {
            throw new InvalidModelException(
                    name() + " needs a block of a day at most, and cut-offs that lie beyond its full bids");
        }
    }
}
