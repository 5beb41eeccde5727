package org.flexfolio.runtime.model;

/** Manual frequency restoration reserve. */
public final class MfrrMarket extends RestorationMarket<MfrrMarket> {
    private MfrrMarket(Settings settings) {
        super(settings);
    }

    public static MfrrMarket named(String name) {
        return new MfrrMarket(Settings.named(name));
    }

    @Override
    MfrrMarket with(Settings changed) {
        return new MfrrMarket(changed);
    }
}
