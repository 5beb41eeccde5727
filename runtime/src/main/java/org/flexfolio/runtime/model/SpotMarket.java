package org.flexfolio.runtime.model;

import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;

/** One price for buying and selling products of some length. */
public abstract sealed class SpotMarket extends Market permits DayAheadMarket, IntradayMarket {
    SpotMarket(Settings settings) {
        super(settings);
    }

    public final Signal price() {
        return settings.required("price");
    }

    /** The price on which plans are made. */
    public final Signal forecast() {
        return settings.find("forecast").orElseGet(this::price);
    }

    /** In hours; 0 for one step. */
    public final double product() {
        return settings.number("product", 0);
    }

    @Override
    final void check(TimeGrid grid) {
        settings.check(grid, "price");
        if (product() > 0) {
            checkFit("product", product(), grid);
        }
    }
}
