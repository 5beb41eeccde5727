package org.flexfolio.runtime.homes;

import org.flexfolio.data.series.Signal;

/** What all the homes did for their balance group, and what that saved it. */
public final class Compensation {
    private final BalanceGroup group;
    private final Potential potential;
    private final double[] savingPrice;
    private final double[] grossPrice;

    Compensation(BalanceGroup group, Potential potential) {
        this.group = group;
        this.potential = potential;
        savingPrice = group.worth(potential::departure);
        grossPrice = group.worth(t -> potential.used()[t]);
    }

    public BalanceGroup group() {
        return group;
    }

    public Potential potential() {
        return potential;
    }

    Terms valuing(Terms terms) {
        return terms.valuedAt(savingPrice, grossPrice);
    }

    /** In a step (Moisl 31). */
    public double saving(int t) {
        return potential.departure(t) * group.grid().hours(t) * savingPrice[t];
    }

    /** The same without the repercussion (Moisl 32). */
    public double grossSaving(int t) {
        return potential.used()[t] * group.grid().hours(t) * grossPrice[t];
    }

    /** The group's imbalance with the homes' help, in MW (Moisl 29). */
    public Signal remainingImbalance() {
        Signal departure = Signal.of(potential.used()).plus(Signal.of(potential.repercussion()));
        return group.imbalance().plus(group.periods().mean(departure, group.grid()));
    }
}
