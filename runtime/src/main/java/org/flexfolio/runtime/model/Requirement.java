package org.flexfolio.runtime.model;

import java.util.Map;
import java.util.Optional;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Period;
import org.flexfolio.data.time.TimeGrid;
import org.jspecify.annotations.Nullable;

/**
 * A rule of the user's: {@link #value()}, at each step or summed over time, is at most or exactly {@link #bound()}.
 * Only steps at which {@link #condition()} holds count.
 */
public final class Requirement {
    private record Comparison(Linear value, double bound, boolean equality, boolean total) {}

    private final Comparison comparison;
    private final Signal condition;
    private final @Nullable Period period;
    private final @Nullable Origin origin;
    private final @Nullable String basis;

    private Requirement(
            Comparison comparison,
            Signal condition,
            @Nullable Period period,
            @Nullable Origin origin,
            @Nullable String basis) {
        this.comparison = comparison;
        this.condition = condition;
        this.period = period;
        this.origin = origin;
        this.basis = basis;
    }

    static Requirement eachStep(Linear value, boolean equality) {
        return new Requirement(new Comparison(value, 0, equality, false), Signal.of(1), null, null, null);
    }

    static Requirement overTime(Linear value, double bound, boolean equality) {
        return new Requirement(new Comparison(value, bound, equality, true), Signal.of(1), null, null, null);
    }

    /** Narrows the rule to the steps at which this holds too. */
    public Requirement when(Signal holds) {
        return new Requirement(comparison, condition.and(holds), period, origin, basis);
    }

    /** Applies a total to each local calendar period; a part of one gets the whole bound. */
    public Requirement per(Period each) {
        if (!isTotal()) {
            throw new InvalidModelException("only a total can be required per period", origin);
        }
        return new Requirement(comparison, condition, each, origin, basis);
    }

    public Requirement at(Origin place) {
        return new Requirement(comparison, condition, period, place, basis);
    }

    /** The key in {@link Sources} of the scenario's rule at this place, counted from 0. */
    public static String key(int place) {
        return "require " + place;
    }

    /** Notes the key in {@link Sources} of the setting or the rule that this one is derived from. */
    public Requirement standingFor(String key) {
        return new Requirement(comparison, condition, period, origin, key);
    }

    public Optional<String> basis() {
        return Optional.ofNullable(basis);
    }

    /** With a value that may be, or must be, higher by this much. */
    public Requirement shifted(double amount) {
        Comparison moved = isTotal()
                ? new Comparison(value(), bound() + amount, isEquality(), true)
                : new Comparison(value().minus(Linear.of(amount)), bound(), isEquality(), false);
        return new Requirement(moved, condition, period, origin, basis);
    }

    public Linear value() {
        return comparison.value();
    }

    public double bound() {
        return comparison.bound();
    }

    public boolean isEquality() {
        return comparison.equality();
    }

    public boolean isTotal() {
        return comparison.total();
    }

    public Signal condition() {
        return condition;
    }

    public Optional<Period> period() {
        return Optional.ofNullable(period);
    }

    public Optional<Origin> origin() {
        return Optional.ofNullable(origin);
    }

    /** The rule for the steps from {@code from} up to {@code until}. */
    public Requirement slice(int from, int until) {
        Comparison part =
                new Comparison(value().map(values -> values.slice(from, until)), bound(), isEquality(), isTotal());
        return new Requirement(part, condition.slice(from, until), period, origin, basis);
    }

    /** A total over the whole period, against another bound. */
    public Requirement against(double other) {
        return new Requirement(new Comparison(value(), other, isEquality(), true), condition, null, origin, basis);
    }

    void check(TimeGrid grid, Map<String, Member> members, Map<String, Market> markets) {
        try {
            Range.ANY.check("the rule's condition", condition, grid);
            Range.ANY.check("the rule's bound", bound());
            Range.ANY.check("the rule's constant", whereItHolds(value().constant()), grid);
            value().terms().forEach((decision, factor) -> {
                Block owner = decision.isBid() ? markets.get(decision.path()) : members.get(decision.path());
                if (owner == null || !decision.belongsTo(owner)) {
                    throw new InvalidModelException(
                            (decision.isBid() ? "the scenario" : "the portfolio") + " has no " + decision);
                }
                Range.ANY.check("the factor of " + decision, whereItHolds(factor), grid);
            });
        } catch (InvalidModelException invalid) {
            throw new InvalidModelException(String.valueOf(invalid.getMessage()), origin);
        }
    }

    boolean isSameAs(Requirement twin, int steps) {
        return bound() == twin.bound()
                && condition.isSameAs(twin.condition, steps)
                && value().constant().isSameAs(twin.value().constant(), steps)
                && value().terms().entrySet().stream()
                        .allMatch(term -> term.getValue()
                                .isSameAs(twin.value().terms().getOrDefault(term.getKey(), Signal.of(0)), steps));
    }

    private Signal whereItHolds(Signal values) {
        return condition.choose(values, Signal.of(0));
    }
}
