package org.flexfolio.runtime.model;

import java.util.Optional;
import org.flexfolio.data.series.Signal;

/** What a generator or a store offers to an ancillary-services market. */
public final class Offer {
    private final Settings settings;

    Offer(Settings settings) {
        this.settings = settings;
    }

    /** The MW that it has sold day-ahead; empty if that market is still to be cleared. */
    public Optional<Signal> schedule() {
        return settings.find("schedule");
    }

    /** What it is paid for a MWh above its schedule. */
    public Signal upPrice() {
        return settings.find("up_price").orElseGet(this::cost);
    }

    /** What it pays back for a MWh below its schedule. */
    public Signal downPrice() {
        return settings.find("down_price").orElseGet(this::cost);
    }

    private Signal cost() {
        return settings.signal("cost", 0);
    }

    /** In MW each way; none unless set. */
    public Signal secondaryBand() {
        return settings.signal("secondary_band", 0);
    }

    /** In MW each way; infinite unless set. */
    public Signal tertiaryBand() {
        return settings.signal("tertiary_band", Double.POSITIVE_INFINITY);
    }
}
