package org.flexfolio.runtime.clearing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Span;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.model.Decision;
import org.flexfolio.runtime.model.Linear;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Requirement;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.model.Total;

/**
 * A limit on a total in each of some periods: a cycle limit, or a rule of the user's. A window may use what is due by its
 * end, at an even pace, less what has been used.
 */
final class Budget {
    private final Requirement rule;
    private final List<Span> periods;
    private final ToDoubleFunction<Span> bound;
    private final boolean overdraftIsLost;
    private final double[] hoursBefore;
    private int current;
    private double used;

    private Budget(
            Requirement rule,
            TimeGrid grid,
            List<Span> periods,
            ToDoubleFunction<Span> bound,
            boolean overdraftIsLost) {
        this.rule = rule;
        this.periods = periods;
        this.bound = bound;
        this.overdraftIsLost = overdraftIsLost;
        hoursBefore = new double[grid.steps() + 1];
        for (int t = 0; t < grid.steps(); t++) {
            hoursBefore[t + 1] = hoursBefore[t] + (rule.condition().holdsAt(t) ? grid.hours(t) : 0);
        }
    }

    static Budget ofTotal(Requirement rule, TimeGrid grid) {
        return new Budget(
                rule,
                grid,
                rule.period().map(grid::spans).orElse(List.of(new Span(0, grid.steps(), 1))),
                period -> rule.bound(),
                false);
    }

    /** A store's cycle limits, and the wear that its {@code min_lifespan} allows. */
    static List<Budget> of(Placed<Storage> store, TimeGrid grid) {
        Storage storage = store.member();
        double cycle = 2 * storage.newCapacity();
        Function<Decision.Kind, Requirement> total =
                kind -> Linear.decision(kind, store.path()).total().atMost(Total.of(0));
        List<Budget> budgets = new ArrayList<>();
        storage.cycleLimits()
                .forEach((period, cycles) -> budgets.add(new Budget(
                        total.apply(Decision.Kind.THROUGHPUT)
                                .standingFor(store.path() + "." + Storage.cycleLimit(period)),
                        grid,
                        grid.spans(period),
                        span -> cycle * cycles * span.share(),
                        true)));
        if (storage.ageing().minLifespan() > 0) {
            budgets.add(new Budget(
                    total.apply(Decision.Kind.WEARING).standingFor(store.path() + ".min_lifespan"),
                    grid,
                    List.of(new Span(0, grid.steps(), 1)),
                    span -> cycle * storage.ageing().lifeAnHour() * grid.totalHours(),
                    true));
        }
        return budgets;
    }

    Requirement rule() {
        return rule;
    }

    /** The rules of a window, one for each period that it touches. */
    List<Requirement> within(int from, int until, Requirement sliced) {
        List<Requirement> rules = new ArrayList<>();
        for (int p = current; p < periods.size() && periods.get(p).from() < until; p++) {
            Span period = periods.get(p);
            int end = Math.min(until, period.until());
            double hours = hoursBefore[period.until()] - hoursBefore[period.from()];
            double due = hours > 0
                    ? bound.applyAsDouble(period) * (hoursBefore[end] - hoursBefore[period.from()]) / hours
                    : 0;
            double left = due - (p == current ? used : 0);
            double[] applies = new double[until - from];
            Arrays.fill(applies, Math.max(from, period.from()) - from, end - from, 1);
            rules.add(sliced.against(overdraftIsLost ? Math.max(0, left) : left).when(Signal.of(applies)));
        }
        return rules;
    }

    /** Books a step that was carried out. */
    void pass(int t, double hours, ToDoubleFunction<Decision> decided) {
        if (rule.condition().holdsAt(t)) {
            used += hours * rule.value().constant().at(t);
            rule.value()
                    .terms()
                    .forEach((decision, factor) -> used += hours * factor.at(t) * decided.applyAsDouble(decision));
        }
        if (t + 1 == periods.get(current).until()) {
            current++;
            used = 0;
        }
    }
}
