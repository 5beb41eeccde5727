package org.flexfolio.runtime.auction;

/** A generator or a store, as the reserve's energy auction sees it. */
sealed interface Provider permits Thermal, Fleet {
    String path();

    Account account();

    /** What it asks for an upward MWh, or pays for a downward one. */
    double energyBid(Direction way, int t, double dayAheadPrice);
}
