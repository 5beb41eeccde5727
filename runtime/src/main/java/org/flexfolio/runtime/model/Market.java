package org.flexfolio.runtime.model;

import org.flexfolio.data.time.TimeGrid;

/** Where a portfolio trades energy or offers reserve. */
public abstract sealed class Market extends Block permits SpotMarket, FixedPriceMarket, ImbalanceMarket, ReserveMarket {
    Market(Settings settings) {
        super(settings);
    }

    /** The same market with other settings. */
    abstract Market with(Settings changed);

    /** Refuses a length of time that is not made of the grid's steps. */
    final void checkFit(String property, double hours, TimeGrid grid) {
        if (!grid.fits(Math.round(hours * 3600))) {
            throw new InvalidModelException(name() + "." + property + " is " + hours
                    + " h, but must be whole steps, and divide a day or be whole days");
        }
    }
}
