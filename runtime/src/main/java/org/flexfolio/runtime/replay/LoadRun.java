package org.flexfolio.runtime.replay;

import org.flexfolio.data.series.Signal;

/** What a load took. */
public record LoadRun(Signal demand) implements AssetRun {
    @Override
    public double net(int t) {
        return -demand.at(t);
    }
}
