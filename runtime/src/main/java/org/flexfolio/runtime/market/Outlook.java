package org.flexfolio.runtime.market;

import java.util.function.UnaryOperator;

/** One way in which things may turn out, and how likely it is. */
public record Outlook(Situation situation, double weight) {
    public Outlook map(UnaryOperator<Situation> change) {
        return new Outlook(change.apply(situation), weight);
    }
}
