package org.flexfolio.runtime.model;

import org.flexfolio.data.series.Signal;

/** A contract on each connection's net exchange. */
public final class FixedPriceMarket extends Market {
    private FixedPriceMarket(Settings settings) {
        super(settings);
    }

    public static FixedPriceMarket named(String name) {
        return new FixedPriceMarket(Settings.named(name));
    }

    public FixedPriceMarket buyPrice(Signal perMwh) {
        return new FixedPriceMarket(settings.with("buy_price", Range.ANY, perMwh));
    }

    public FixedPriceMarket buyPrice(double perMwh) {
        return buyPrice(Signal.of(perMwh));
    }

    public Signal buyPrice() {
        return settings.signal("buy_price", 0);
    }

    public FixedPriceMarket sellPrice(Signal perMwh) {
        return new FixedPriceMarket(settings.with("sell_price", Range.ANY, perMwh));
    }

    public FixedPriceMarket sellPrice(double perMwh) {
        return sellPrice(Signal.of(perMwh));
    }

    public Signal sellPrice() {
        return settings.signal("sell_price", 0);
    }

    @Override
    FixedPriceMarket with(Settings changed) {
        return new FixedPriceMarket(changed);
    }

    /** Scales its revenue in each project year; the last factor holds from then on. */
    public FixedPriceMarket priceIndex(double... factors) {
        return with(indexed(factors));
    }
}
