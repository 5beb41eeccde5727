package org.flexfolio.runtime.replay;

/** What an asset did. */
public sealed interface AssetRun permits LoadRun, RenewableRun, GeneratorRun, StorageRun {
    /** The MW that it fed in; negative where it took them. */
    double net(int t);
}
