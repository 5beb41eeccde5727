package org.flexfolio.runtime.model;

/** Something that gives or takes power. */
public abstract sealed class Asset extends Member permits Load, Renewable, Storage, Generator {
    Asset(Settings settings) {
        super(settings);
    }
}
