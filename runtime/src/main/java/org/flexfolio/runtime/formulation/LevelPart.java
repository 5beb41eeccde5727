package org.flexfolio.runtime.formulation;

import java.util.List;
import java.util.Optional;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.model.Objective;
import org.flexfolio.runtime.model.Scenario;

/** A connection's highest import, or its spread, in each of the objective's periods (Siemensma 5.17 and 5.19). */
final class LevelPart {
    private final String path;
    private final ConnectionPart connection;
    private final Surroundings around;
    private final boolean levelling;
    private final Optional<Signal> cap;
    private final Calendar periods;

    LevelPart(String path, ConnectionPart connection, Surroundings around) {
        this.path = path;
        this.connection = connection;
        this.around = around;
        Scenario scenario = around.scenario();
        levelling = scenario.objective() == Objective.LEVELLING;
        cap = Optional.ofNullable(around.stage().caps().get(path));
        boolean needsColumns = around.stage().aim() != Objective.PROFIT || (levelling && cap.isPresent());
        periods = new Calendar(needsColumns ? scenario.objectivePeriods() : List.of());
    }

    void shape(Timeline timeline) {
        periods.tie(timeline);
        cap.ifPresent(mw -> timeline.follow(List.of(mw)));
    }

    void write(Sheet sheet) {
        periods.on(sheet).forEach(period -> period(sheet, sheet.slots(period)));
        if (!levelling && cap.isPresent()) {
            for (Slot slot : sheet.slots()) {
                if (-connection.leastNet(slot.last()) > cap.get().at(slot.last())) {
                    netImport(sheet, slot, "shaved").atMost(cap.get().at(slot.last()));
                }
            }
        }
    }

    private Sheet.Row netImport(Sheet sheet, Slot slot, String name) {
        return sheet.row(new Label(name, path), slot)
                .minus(connection.injection())
                .plus(around.demand().at(slot.last()));
    }

    private void period(Sheet sheet, List<Slot> slots) {
        Slot first = slots.get(0);
        double soFar =
                first.first() == 0 ? around.situation().past().objectivePeaks().getOrDefault(path, 0.0) : 0;
        double least = levelling
                ? slots.stream()
                        .mapToDouble(slot -> -connection.mostNet(slot.last()))
                        .min()
                        .orElse(0)
                : soFar;
        double most = Math.max(
                least,
                slots.stream()
                        .mapToDouble(slot -> -connection.leastNet(slot.last()))
                        .max()
                        .orElse(0));
        Variable high = Variable.continuous(new Label("highest", path), around.unit(), t -> least, t -> most);
        Variable low = levelling
                ? Variable.continuous(new Label("lowest", path), around.unit(), t -> least, t -> most)
                : Variable.known(high.label(), Signal.of(0));
        double weight = cap.isPresent() ? 0 : 1;
        sheet.prefer(high, first, -weight);
        sheet.prefer(low, first, weight);
        cap.ifPresent(mw -> sheet.row(new Label("spread", path), first)
                .plus(1, high)
                .plus(-1, low)
                .atMost(mw.at(first.last())));
        for (Slot slot : slots) {
            netImport(sheet, slot, "under_highest").plus(-1, high, first.last()).atMost(0);
            if (levelling) {
                netImport(sheet, slot, "over_lowest")
                        .plus(-1, low, first.last())
                        .atLeast(0);
            }
        }
    }
}
