package org.flexfolio.runtime.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Span;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.model.Decision;
import org.flexfolio.runtime.model.Requirement;

/** One of the user's rules: a row for each step at which it holds, or for each period of a total. */
final class RequirementPart {
    private record Factor(List<Term> terms, Signal values) {}

    private final Requirement rule;
    private final Label label;
    private final List<Factor> factors = new ArrayList<>();
    private final Calendar totals;

    /** @param number counts the scenario's rules from 1 */
    RequirementPart(Requirement rule, int number, TimeGrid grid, Map<Decision, List<Term>> decisions) {
        this.rule = rule;
        label = new Label("require", Integer.toString(number));
        rule.value()
                .terms()
                .forEach((decision, values) ->
                        factors.add(new Factor(Objects.requireNonNull(decisions.get(decision)), values)));
        List<Span> periods = rule.isTotal()
                ? rule.period().map(grid::spans).orElse(List.of(new Span(0, grid.steps(), 1)))
                : List.of();
        totals = new Calendar(periods.stream()
                .flatMap(period -> whereItHolds(period).stream())
                .toList());
    }

    /** From the first to the last step of a period at which the rule holds. */
    private Optional<Span> whereItHolds(Span period) {
        int from = period.from();
        int until = period.until();
        while (from < until && !rule.condition().holdsAt(from)) {
            from++;
        }
        while (from < until && !rule.condition().holdsAt(until - 1)) {
            until--;
        }
        return from < until ? Optional.of(new Span(from, until, 1)) : Optional.empty();
    }

    void shape(Timeline timeline) {
        timeline.follow(List.of(rule.condition(), rule.value().constant()));
        timeline.follow(List.copyOf(rule.value().terms().values()));
        totals.tie(timeline);
        if (rule.value().terms().keySet().stream().anyMatch(decision -> decision.kind() == Decision.Kind.SOC)) {
            IntStream.range(0, timeline.steps())
                    .filter(rule.condition()::holdsAt)
                    .forEach(timeline::isolate);
        }
    }

    /** Whether a slot's mean powers are all that the rule sees there. */
    boolean isCountable(int t) {
        return rule.isTotal() || !rule.condition().holdsAt(t);
    }

    void write(Sheet sheet) {
        if (rule.isTotal()) {
            totals.on(sheet).forEach(span -> row(sheet, sheet.slots(span)));
        } else {
            sheet.slots().stream()
                    .filter(slot -> rule.condition().holdsAt(slot.last()))
                    .forEach(slot -> row(sheet, List.of(slot)));
        }
    }

    private void row(Sheet sheet, List<Slot> slots) {
        Sheet.Row row = sheet.row(label, slots.get(slots.size() - 1));
        double side = rule.bound();
        for (Slot slot : slots) {
            int t = slot.last();
            if (rule.condition().holdsAt(t)) {
                double weight = rule.isTotal() ? slot.hours() : 1;
                for (Factor factor : factors) {
                    row.plus(weight * factor.values().at(t), factor.terms(), t);
                }
                side -= weight * rule.value().constant().at(t);
            }
        }
        row.between(rule.isEquality() ? side : Double.NEGATIVE_INFINITY, side);
    }
}
