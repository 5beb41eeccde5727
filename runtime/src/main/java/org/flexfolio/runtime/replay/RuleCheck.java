package org.flexfolio.runtime.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.model.Decision;
import org.flexfolio.runtime.model.Requirement;

/** Checks one of the user's rules. */
final class RuleCheck {
    /** A decision's values, and their usual size. */
    record Observed(IntToDoubleFunction values, double size) {}

    private record Term(Observed decision, Signal factor) {}

    private final Requirement rule;
    private final Inspector check;
    private final List<Term> terms = new ArrayList<>();

    RuleCheck(Requirement rule, Function<Decision, Observed> observe, Inspector check) {
        this.rule = rule;
        this.check = check;
        rule.value().terms().forEach((decision, factor) -> terms.add(new Term(observe.apply(decision), factor)));
    }

    void run() {
        TimeGrid grid = check.grid();
        if (!rule.isTotal()) {
            IntStream.range(0, grid.steps()).forEach(t -> over(t, t + 1));
        } else if (rule.period().isPresent()) {
            grid.spans(rule.period().get()).forEach(span -> over(span.from(), span.until()));
        } else {
            over(0, grid.steps());
        }
    }

    private void over(int from, int until) {
        double sum = 0;
        double size = 0;
        boolean applies = false;
        for (int t = from; t < until; t++) {
            if (rule.condition().holdsAt(t)) {
                applies = true;
                double weight = rule.isTotal() ? check.grid().hours(t) : 1;
                sum += weight * rule.value().constant().at(t);
                for (Term term : terms) {
                    sum += weight
                            * term.factor().at(t)
                            * term.decision().values().applyAsDouble(t);
                    size = Math.max(
                            size,
                            weight
                                    * Math.abs(term.factor().at(t))
                                    * term.decision().size());
                }
            }
        }
        if (applies) {
            size += Math.abs(rule.bound());
            check.atMost(sum, rule.bound(), size, "a requirement", from);
            check.atLeast(
                    sum, rule.isEquality() ? rule.bound() : Double.NEGATIVE_INFINITY, size, "a requirement", from);
        }
    }
}
