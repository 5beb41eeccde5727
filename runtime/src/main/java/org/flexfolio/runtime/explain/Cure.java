package org.flexfolio.runtime.explain;

import java.util.Comparator;
import java.util.OptionalInt;
import org.flexfolio.runtime.explain.Condition.Role;

/**
 * A change of one setting or rule, and what is known of its effect.
 *
 * @param next for {@link Effect#POSTPONES}: a later step that no such change gets a schedule past
 */
record Cure(Condition condition, Lever lever, double amount, Effect effect, OptionalInt next) {
    /** From the most to the least that can be said. */
    enum Effect {
        /** The changed scenario was solved. */
        CURES,
        /** It settles the first conflict only. */
        POSTPONES,
        /** Nothing less would do, but the changed scenario was not solved. */
        IS_NEEDED
    }

    String wording() {
        return lever.wording().apply(amount);
    }

    /** A demand is the last thing that one can choose. */
    static Comparator<Cure> leastFirst() {
        return Comparator.comparing(Cure::effect)
                .thenComparing(cure -> cure.condition().role() == Role.DEMAND)
                .thenComparingDouble(cure -> cure.amount() / cure.lever().size());
    }
}
