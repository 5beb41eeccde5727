package org.flexfolio.runtime.model;

import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;

/** Consumption that must be served. */
public final class Load extends Asset {
    private Load(Settings settings) {
        super(settings);
    }

    public static Load named(String name) {
        return new Load(Settings.named(name));
    }

    /** Negative where it feeds in. */
    public Load demand(Signal mw) {
        return new Load(settings.with("demand", Range.ANY, mw));
    }

    public Load demand(double mw) {
        return demand(Signal.of(mw));
    }

    public Signal demand() {
        return settings.required("demand");
    }

    @Override
    void check(TimeGrid grid) {
        settings.check(grid, "demand");
    }

    /** What the first plan expects. */
    public Load forecast(Signal mw) {
        return new Load(settings.with("forecast", Range.ANY, mw));
    }

    public Load forecast(double mw) {
        return forecast(Signal.of(mw));
    }

    @Override
    Load map(Change change) {
        return new Load(change.of(this));
    }
}
