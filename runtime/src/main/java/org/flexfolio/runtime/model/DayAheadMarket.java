package org.flexfolio.runtime.model;

import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;

/** One price for buying and selling. */
public final class DayAheadMarket extends Market {
    private DayAheadMarket(Settings settings) {
        super(settings);
    }

    public static DayAheadMarket named(String name) {
        return new DayAheadMarket(Settings.named(name));
    }

    public DayAheadMarket price(Signal perMwh) {
        return new DayAheadMarket(settings.with("price", Range.ANY, perMwh));
    }

    public DayAheadMarket price(double perMwh) {
        return price(Signal.of(perMwh));
    }

    public Signal price() {
        return settings.required("price");
    }

    /** What differs from a product's mean is settled at the price too, so this changes no figure. */
    public DayAheadMarket product(double hours) {
        return new DayAheadMarket(settings.with("product", Range.POSITIVE, hours));
    }

    @Override
    public Signal buyPrice() {
        return price();
    }

    @Override
    public Signal sellPrice() {
        return price();
    }

    @Override
    void check(TimeGrid grid) {
        settings.check(grid, "price");
    }
}
