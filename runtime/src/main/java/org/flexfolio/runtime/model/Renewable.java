package org.flexfolio.runtime.model;

import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;

/** A plant whose output the weather limits. */
public abstract sealed class Renewable extends Asset permits Solar, Wind {
    Renewable(Settings settings) {
        super(settings);
    }

    /** Before {@link #rated()} caps it. */
    public final Signal available() {
        return settings.required("available");
    }

    /** Infinite unless set. */
    public final double rated() {
        return settings.number("rated", Double.POSITIVE_INFINITY);
    }

    public final boolean curtailable() {
        return settings.number("curtailable", 1) != 0;
    }

    public final Signal subsidy() {
        return settings.signal("subsidy", 0);
    }

    @Override
    void check(TimeGrid grid) {
        settings.check(grid, "available");
    }
}
