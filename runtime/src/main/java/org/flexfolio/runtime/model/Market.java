package org.flexfolio.runtime.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.flexfolio.data.time.TimeGrid;

/** Where a portfolio trades energy or offers reserve. */
public abstract sealed class Market extends Block
        permits SpotMarket, FixedPriceMarket, ImbalanceMarket, ReserveMarket, AncillaryMarket, AuctionMarket {
    Market(Settings settings) {
        super(settings);
    }

    /** The same market with other settings. */
    abstract Market with(Settings changed);

    /** What its revenue is multiplied by in a project year, counted from 1. */
    public final double priceIndexIn(int year) {
        return settings.table("price_index").map(index -> index.at(year)).orElse(1.0);
    }

    final Settings indexed(double... factors) {
        return settings.with(
                "price_index",
                Range.NOT_NEGATIVE,
                new StepTable(
                        IntStream.rangeClosed(1, factors.length)
                                .asDoubleStream()
                                .boxed()
                                .toList(),
                        Arrays.stream(factors).boxed().toList()));
    }

    /** Refuses a length of time that is not made of the grid's steps. */
    final void checkFit(String property, double hours, TimeGrid grid) {
        if (!grid.fits(Math.round(hours * 3600))) {
            throw new InvalidModelException(name() + "." + property + " is " + hours
                    + " h, but must be whole steps, and divide a day or be whole days");
        }
    }
}
