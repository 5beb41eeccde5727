package org.flexfolio.runtime.model;

/** Automatic frequency restoration reserve. */
public final class AfrrMarket extends RestorationMarket<AfrrMarket> {
    private AfrrMarket(Settings settings) {
        super(settings);
    }

    public static AfrrMarket named(String name) {
        return new AfrrMarket(Settings.named(name));
    }

    @Override
    AfrrMarket with(Settings changed) {
        return new AfrrMarket(changed);
    }
}
