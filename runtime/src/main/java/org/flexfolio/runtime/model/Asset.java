package org.flexfolio.runtime.model;

/** Something that gives or takes power. */
public abstract sealed class Asset extends Member permits Load, Renewable, Storage, Generator {
    static final String OPEN_START = "open_start";

    Asset(Settings settings) {
        super(settings);
    }

    /** Whether its state before the first step may be any. No model says so: it serves the search for a conflict. */
    public final boolean startsOpen() {
        return settings.find(OPEN_START).isPresent();
    }
}
