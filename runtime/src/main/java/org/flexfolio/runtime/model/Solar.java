package org.flexfolio.runtime.model;

import org.flexfolio.data.series.Signal;

/** A solar plant. */
public final class Solar extends Renewable {
    private Solar(Settings settings) {
        super(settings);
    }

    public static Solar named(String name) {
        return new Solar(Settings.named(name));
    }

    public Solar available(Signal mw) {
        return new Solar(settings.with("available", Range.NOT_NEGATIVE, mw));
    }

    public Solar available(double mw) {
        return available(Signal.of(mw));
    }

    /** Caps what is available. */
    public Solar rated(double mw) {
        return new Solar(settings.with("rated", Range.NOT_NEGATIVE, mw));
    }

    public Solar subsidy(Signal perMwh) {
        return new Solar(settings.with("subsidy", Range.ANY, perMwh));
    }

    public Solar subsidy(double perMwh) {
        return subsidy(Signal.of(perMwh));
    }

    public Solar capex(double money) {
        return new Solar(settings.with("capex", Range.ANY, money));
    }

    public Solar opex(double perHour) {
        return new Solar(settings.with("opex", Range.ANY, perHour));
    }

    public Solar curtailable(boolean allowed) {
        return new Solar(settings.with("curtailable", Range.FRACTION, allowed ? 1 : 0));
    }

    /** What the first plan expects. */
    public Solar forecast(Signal mw) {
        return new Solar(settings.with("forecast", Range.NOT_NEGATIVE, mw));
    }

    public Solar forecast(double mw) {
        return forecast(Signal.of(mw));
    }

    @Override
    Solar map(Change change) {
        return new Solar(change.of(this));
    }
}
