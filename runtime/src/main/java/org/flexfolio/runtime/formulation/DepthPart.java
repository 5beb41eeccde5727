package org.flexfolio.runtime.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.market.Past;
import org.flexfolio.runtime.model.StepTable;
import org.flexfolio.runtime.model.Storage;

/** The cost of each turn from discharging to charging, by how empty the store is then (Rossi 32 to 35). */
final class DepthPart {
    private final String path;
    private final StepTable costs;
    private final double capacity;
    private final StoragePart store;
    private final Variable wasFilling;

    /** 1 while charging was the latest flow. */
    private final Variable filling;

    private final Variable turn;
    private final List<Variable> deep = new ArrayList<>();

    DepthPart(String path, StepTable costs, Storage storage, StoragePart store, Past past) {
        this.path = path;
        this.costs = costs.shortest();
        this.store = store;
        capacity = storage.capacity();
        filling = Variable.integer(label("filling"), t -> 1);
        wasFilling = Variable.known(filling.label(), Signal.of(past.emptying().contains(path) ? 0 : 1));
        turn = Variable.continuous(label("turn"), 1, t -> 0, t -> 1);
        IntStream.range(1, this.costs.keys().size())
                .forEach(band -> deep.add(Variable.integer(label("deep_" + band), t -> 1)));
    }

    private Label label(String name) {
        return new Label(name, path);
    }

    void write(Sheet sheet, Slot slot) {
        int t = slot.last();
        sheet.row(label("may_fill"), slot)
                .plus(1, store.charge())
                .plus(-store.charge().upper(t), filling)
                .atMost(0);
        sheet.row(label("may_empty"), slot)
                .plus(1, store.discharge())
                .plus(store.discharge().upper(t), filling)
                .atMost(store.discharge().upper(t));
        double least = costs.least();
        if (least > 0) {
            sheet.declare(turn, slot, -least);
            plusTurning(sheet.row(label("turning"), slot), 1, t).plus(-1, turn).atMost(0);
        }
        for (int band = 0; band < deep.size(); band++) {
            double edge = costs.keys().get(band) * capacity * CellFlow.ABOVE;
            sheet.declare(
                    deep.get(band),
                    slot,
                    costs.values().get(band + 1) - costs.values().get(band));
            plusTurning(sheet.row(label("shallow_" + (band + 1)), slot), edge, t)
                    .plus(-edge, deep.get(band))
                    .plus(-1, store.storedAt(t - 1), t - 1)
                    .atMost(0);
        }
    }

    private Sheet.Row plusTurning(Sheet.Row row, double factor, int t) {
        return row.plus(factor, filling).plusPrevious(-factor, t == 0 ? wasFilling : filling);
    }
}
