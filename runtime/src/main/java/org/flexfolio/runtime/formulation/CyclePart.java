package org.flexfolio.runtime.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.flexfolio.data.time.Span;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.model.Storage;

/** A store's budgets: its cycles in each calendar period (Garrood 12), and the wear that lets it last long enough. */
final class CyclePart {
    /** The sum of some MW over each period is at most so many cycles, or lives, as the period allows. */
    private record Budget(Label label, Calendar periods, List<Term> used, ToDoubleFunction<Span> allowed) {}

    private final List<Budget> budgets = new ArrayList<>();
    private final StoragePart store;
    private final double capacity;

    CyclePart(String path, Storage storage, StoragePart store, TimeGrid grid) {
        this.store = store;
        capacity = storage.newCapacity();
        storage.cycleLimits()
                .forEach((period, cycles) -> budgets.add(new Budget(
                        new Label("cycles_per_" + period.name().toLowerCase(Locale.ROOT), path),
                        new Calendar(grid.spans(period)),
                        store.throughput(),
                        span -> cycles * span.share())));
        if (storage.ageing().minLifespan() > 0) {
            double lives = storage.ageing().lifeAnHour() * grid.totalHours();
            budgets.add(new Budget(
                    new Label("lifespan", path),
                    new Calendar(List.of(new Span(0, grid.steps(), 1))),
                    store.wearing(),
                    span -> lives));
        }
    }

    void shape(Timeline timeline) {
        budgets.forEach(budget -> budget.periods().tie(timeline));
    }

    void write(Sheet sheet) {
        for (Budget budget : budgets) {
            for (Span span : budget.periods().on(sheet)) {
                List<Slot> slots = sheet.slots(span);
                Sheet.Row row = sheet.row(budget.label(), slots.get(slots.size() - 1));
                slots.forEach(slot -> row.plus(slot.hours(), budget.used(), slot.last()));
                row.minus(store.asBuilt(2 * capacity * budget.allowed().applyAsDouble(span)))
                        .atMost(0);
            }
        }
    }
}
