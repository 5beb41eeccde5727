package org.flexfolio.runtime.model;

import java.util.List;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Span;
import org.flexfolio.data.time.TimeGrid;

/**
 * Pays for power that the portfolio's storage keeps ready, in blocks.
 *
 * @param <M> the market's own class, which its setters return
 */
public abstract sealed class ReserveMarket<M extends ReserveMarket<M>> extends Market
        permits FcrMarket, RestorationMarket {
    /** How a bid is divided among the stores. */
    public enum Sharing {
        /** As earns most, anew for each block. */
        FREE,
        /** By rated power (Garrood 32). */
        RATED
    }

    ReserveMarket(Settings settings) {
        super(settings);
    }

    @Override
    abstract M with(Settings changed);

    public M block(double hours) {
        return with(settings.with("block", Range.POSITIVE, hours));
    }

    public double block() {
        return settings.number("block", 4);
    }

    /** Chosen bids are multiples of it; 0 allows any size. */
    public M bidStep(double mw) {
        return with(settings.with("bid_step", Range.NOT_NEGATIVE, mw));
    }

    public double bidStep() {
        return settings.number("bid_step", 1);
    }

    public M maxBid(double mw) {
        return with(settings.with("max_bid", Range.NOT_NEGATIVE, mw));
    }

    public double maxBid() {
        return settings.number("max_bid", Double.POSITIVE_INFINITY);
    }

    /** How long the stores must be able to deliver the whole bid. */
    public M energyReserve(double hours) {
        return with(settings.with("energy_reserve", Range.NOT_NEGATIVE, hours));
    }

    public abstract double energyReserve();

    public M sharingFree() {
        return with(settings.with("sharing", Sharing.FREE));
    }

    public M sharingRated() {
        return with(settings.with("sharing", Sharing.RATED));
    }

    public Sharing sharing() {
        return settings.choice("sharing", Sharing.FREE);
    }

    /** The decisions that rules may name. */
    abstract List<Decision.Kind> bids();

    /** Refuses a fixed bid that changes within a block, or exceeds {@code max_bid}. */
    final void checkBid(String property, TimeGrid grid) {
        checkFit("block", block(), grid);
        Signal bid = settings.signal(property, 0);
        for (Span span : grid.blocks(Math.round(block() * 3600))) {
            for (int t = span.from(); t < span.until(); t++) {
                if (Math.abs(bid.at(t) - bid.at(span.from())) > 1e-9 || bid.at(t) > maxBid() + 1e-9) {
                    throw new InvalidModelException(name() + "." + property + " at "
                            + grid.localStart(t).toOffsetDateTime() + " is " + bid.at(t)
                            + " MW, but must hold for its whole block and lie within max_bid");
                }
            }
        }
    }

    /** Scales its revenue in each project year; the last factor holds from then on. */
    public M priceIndex(double... factors) {
        return with(indexed(factors));
    }
}
