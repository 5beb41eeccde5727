package org.flexfolio.runtime.model;

import org.flexfolio.data.series.Signal;

/** A price for the energy that crosses a connection. */
public abstract sealed class Market extends Block permits DayAheadMarket, FixedPriceMarket {
    Market(Settings settings) {
        super(settings);
    }

    /** Paid per MWh imported. */
    public abstract Signal buyPrice();

    /** Earned per MWh exported. */
    public abstract Signal sellPrice();
}
