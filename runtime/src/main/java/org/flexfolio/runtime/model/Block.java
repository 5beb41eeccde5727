package org.flexfolio.runtime.model;

import java.util.List;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;

/** Anything with a name and properties. Each setter returns a changed copy. */
public abstract sealed class Block permits Member, Market {
    final Settings settings;

    Block(Settings settings) {
        this.settings = settings;
    }

    public final String name() {
        return settings.name();
    }

    /** Those of its properties that vary in time. */
    public final List<Signal> series() {
        return settings.series();
    }

    /** Refuses what is missing, or out of range at any step. */
    void check(TimeGrid grid) {
        settings.check(grid);
    }
}
