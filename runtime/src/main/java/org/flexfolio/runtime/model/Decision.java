package org.flexfolio.runtime.model;

import java.util.Locale;

/**
 * A quantity that the schedule decides at each step.
 *
 * @param path its owner's dotted path below the portfolio, or the market's name for a bid
 */
public record Decision(Kind kind, String path) {
    /** Powers are in MW; {@code SOC} is a fraction of the capacity at the step's end. */
    public enum Kind {
        SOC,
        CHARGE,
        DISCHARGE,
        /** Into or out of a store's cells. */
        THROUGHPUT,
        /** The same over the cycle life at that rate. */
        WEARING,
        OUTPUT,
        IMPORT,
        EXPORT,
        BID,
        UP_BID,
        DOWN_BID,
        /** Over a line, from its first zone to its second. */
        FLOW
    }

    public boolean isBid() {
        return kind == Kind.BID || kind == Kind.UP_BID || kind == Kind.DOWN_BID;
    }

    boolean belongsTo(Block member) {
        return switch (kind) {
            case SOC, CHARGE, DISCHARGE, THROUGHPUT, WEARING -> member instanceof Storage;
            case OUTPUT -> member instanceof Renewable || member instanceof Generator;
            case FLOW -> member instanceof Line;
            case IMPORT, EXPORT -> member instanceof Cluster;
            case BID, UP_BID, DOWN_BID ->
                member instanceof ReserveMarket<?> market && market.bids().contains(kind);
        };
    }

    @Override
    public String toString() {
        return path + "." + kind.name().toLowerCase(Locale.ROOT);
    }
}
