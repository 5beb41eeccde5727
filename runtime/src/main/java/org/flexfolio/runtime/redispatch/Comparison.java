package org.flexfolio.runtime.redispatch;

import java.util.Optional;

/**
 * A system's redispatch, beside that of the same system without its storage.
 *
 * @param without the same as {@code with} if there is no storage; empty if it has no schedule
 * @param obstacle why it has none
 */
record Comparison(Baseline baseline, Settled with, Optional<Settled> without, String obstacle) {
    /** What the rest of the system costs less, before the storage's wear; NaN without a comparison. */
    double grossSaving() {
        return saving() + with.replay().wear();
    }

    double saving() {
        return costWithout() - with.bill().cost();
    }

    double costWithout() {
        return without.map(run -> run.bill().cost()).orElse(Double.NaN);
    }

    /** By how much the gaps of the two runs may have moved the saving, either way. */
    double savingMargin() {
        return without.map(run -> run.equals(with)
                        ? 0
                        : Math.max(run.cleared().doubt(), with.cleared().doubt()))
                .orElse(Double.NaN);
    }
}
