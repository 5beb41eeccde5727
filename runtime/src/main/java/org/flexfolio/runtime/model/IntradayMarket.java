package org.flexfolio.runtime.model;

import org.flexfolio.data.series.Signal;

/** Trades the difference from the day-ahead position. */
public final class IntradayMarket extends SpotMarket {
    private IntradayMarket(Settings settings) {
        super(settings);
    }

    public static IntradayMarket named(String name) {
        return new IntradayMarket(Settings.named(name));
    }

    @Override
    IntradayMarket with(Settings changed) {
        return new IntradayMarket(changed);
    }

    public IntradayMarket price(Signal perMwh) {
        return new IntradayMarket(settings.with("price", Range.ANY, perMwh));
    }

    public IntradayMarket price(double perMwh) {
        return price(Signal.of(perMwh));
    }

    public IntradayMarket forecast(Signal perMwh) {
        return new IntradayMarket(settings.with("forecast", Range.ANY, perMwh));
    }

    public IntradayMarket forecast(double perMwh) {
        return forecast(Signal.of(perMwh));
    }

    public IntradayMarket product(double hours) {
        return new IntradayMarket(settings.with("product", Range.POSITIVE, hours));
    }

    /** Scales its revenue in each project year; the last factor holds from then on. */
    public IntradayMarket priceIndex(double... factors) {
        return with(indexed(factors));
    }
}
