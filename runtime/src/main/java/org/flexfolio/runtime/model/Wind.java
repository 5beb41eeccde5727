package org.flexfolio.runtime.model;

import org.flexfolio.data.series.Signal;

/** A wind farm. */
public final class Wind extends Renewable {
    private Wind(Settings settings) {
        super(settings);
    }

    public static Wind named(String name) {
        return new Wind(Settings.named(name));
    }

    public Wind available(Signal mw) {
        return new Wind(settings.with("available", Range.NOT_NEGATIVE, mw));
    }

    public Wind available(double mw) {
        return available(Signal.of(mw));
    }

    /** Caps what is available. */
    public Wind rated(double mw) {
        return new Wind(settings.with("rated", Range.NOT_NEGATIVE, mw));
    }

    public Wind subsidy(Signal perMwh) {
        return new Wind(settings.with("subsidy", Range.ANY, perMwh));
    }

    public Wind subsidy(double perMwh) {
        return subsidy(Signal.of(perMwh));
    }

    public Wind capex(double money) {
        return new Wind(settings.with("capex", Range.ANY, money));
    }

    public Wind opex(double perHour) {
        return new Wind(settings.with("opex", Range.ANY, perHour));
    }

    public Wind curtailable(boolean allowed) {
        return new Wind(settings.with("curtailable", Range.FRACTION, allowed ? 1 : 0));
    }

    /** What the first plan expects. */
    public Wind forecast(Signal mw) {
        return new Wind(settings.with("forecast", Range.NOT_NEGATIVE, mw));
    }

    public Wind forecast(double mw) {
        return forecast(Signal.of(mw));
    }

    @Override
    Wind map(Change change) {
        return new Wind(change.of(this));
    }
}
