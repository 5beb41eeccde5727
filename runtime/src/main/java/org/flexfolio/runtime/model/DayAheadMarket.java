package org.flexfolio.runtime.model;

import org.flexfolio.data.series.Signal;

/** The auction that sets the first position. */
public final class DayAheadMarket extends SpotMarket {
    private DayAheadMarket(Settings settings) {
        super(settings);
    }

    public static DayAheadMarket named(String name) {
        return new DayAheadMarket(Settings.named(name));
    }

    @Override
    DayAheadMarket with(Settings changed) {
        return new DayAheadMarket(changed);
    }

    public DayAheadMarket price(Signal perMwh) {
        return new DayAheadMarket(settings.with("price", Range.ANY, perMwh));
    }

    public DayAheadMarket price(double perMwh) {
        return price(Signal.of(perMwh));
    }

    public DayAheadMarket forecast(Signal perMwh) {
        return new DayAheadMarket(settings.with("forecast", Range.ANY, perMwh));
    }

    public DayAheadMarket forecast(double perMwh) {
        return forecast(Signal.of(perMwh));
    }

    public DayAheadMarket product(double hours) {
        return new DayAheadMarket(settings.with("product", Range.POSITIVE, hours));
    }

    /** Scales its revenue in each project year; the last factor holds from then on. */
    public DayAheadMarket priceIndex(double... factors) {
        return with(indexed(factors));
    }
}
