package org.flexfolio.runtime.model;

import java.util.Locale;

/**
 * A quantity that the schedule decides at each step.
 *
 * @param path its owner's dotted path below the portfolio
 */
public record Decision(Kind kind, String path) {
    /** Powers are in MW; {@code SOC} is a fraction of the capacity at the step's end. */
    public enum Kind {
        SOC,
        CHARGE,
        DISCHARGE,
        OUTPUT,
        IMPORT,
        EXPORT
    }

    boolean belongsTo(Member member) {
        return switch (kind) {
            case SOC, CHARGE, DISCHARGE -> member instanceof Storage;
            case OUTPUT -> member instanceof Renewable || member instanceof Generator;
            case IMPORT, EXPORT -> member instanceof Cluster;
        };
    }

    @Override
    public String toString() {
        return path + "." + kind.name().toLowerCase(Locale.ROOT);
    }
}
