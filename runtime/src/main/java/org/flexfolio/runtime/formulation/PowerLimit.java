package org.flexfolio.runtime.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.model.StepTable;
import org.flexfolio.runtime.model.Storage;

/** A store's power in one direction, where that depends on its soc at the step's start (Rossi 5 to 15) or on an open size. */
final class PowerLimit {
    private final Label label;
    private final OpenSize.Kind kind;
    private final Signal most;
    private final SizePart sizes;
    private final boolean sized;
    private final Optional<StepTable> bySoc;
    private final double capacity;
    private final double initialSoc;
    private final boolean startsOpen;

    /** One for each band above the first. */
    private final List<Variable> inBand = new ArrayList<>();

    /** @param direction 1 for discharging, -1 for charging */
    PowerLimit(String path, Storage storage, int direction, SizePart sizes) {
        label = new Label(direction > 0 ? "discharge_power" : "charge_power", path);
        kind = direction > 0 ? OpenSize.Kind.DISCHARGE_POWER : OpenSize.Kind.CHARGE_POWER;
        most = direction > 0 ? storage.dischargePower() : storage.chargePower();
        this.sizes = sizes;
        sized = sizes.limits(path, kind);
        capacity = storage.capacity();
        initialSoc = storage.socInitial();
        startsOpen = storage.startsOpen();
        bySoc = (direction > 0 ? storage.dischargePowerBySoc() : storage.chargePowerBySoc()).map(StepTable::shortest);
        IntStream.range(1, bySoc.map(table -> table.keys().size()).orElse(1))
                .forEach(band -> inBand.add(Variable.integer(label("_in_band_" + band), t -> 1)));
    }

    private Label label(String ending) {
        return new Label(label.name() + ending, label.owner());
    }

    boolean dependsOnSoc() {
        return bySoc.isPresent();
    }

    boolean isOpen() {
        return sized || dependsOnSoc();
    }

    /** At best. */
    double most(int t) {
        return most.at(t);
    }

    /** By how much it is less than that. */
    List<Term> less(int t) {
        if (bySoc.isEmpty()) {
            return unbuilt(t);
        }
        List<Double> mw = bySoc.get().values();
        if (isKnown(t)) {
            return List.of(Term.of(most(t) - bySoc.get().at(initialSoc)));
        }
        return Stream.concat(
                        Stream.of(Term.of(most(t) - mw.get(0))),
                        IntStream.range(1, mw.size())
                                .mapToObj(band -> new Term(inBand.get(band - 1), mw.get(0) - mw.get(band))))
                .toList();
    }

    /** The part of that which comes from an open size. */
    List<Term> unbuilt(int t) {
        return sized ? sizes.less(label.owner(), kind, t) : List.of();
    }

    private boolean isKnown(int t) {
        return (t == 0 && !startsOpen) || capacity == 0;
    }

    /** Ties the bands to the state before the slot. Where more soc never hurts, or never helps, one side needs no row. */
    void write(Sheet sheet, Slot slot, Variable stored) {
        if (bySoc.isEmpty() || isKnown(slot.last())) {
            return;
        }
        StepTable table = bySoc.get();
        List<Double> keys = table.keys();
        if (!table.runs(-1)) {
            sheet.row(label("_from"), slot)
                    .plusPrevious(1, stored)
                    .minus(edges(band -> keys.get(band - 1) * CellFlow.ABOVE))
                    .atLeast(0);
        }
        if (!table.runs(1)) {
            sheet.row(label("_to"), slot)
                    .plusPrevious(1, stored)
                    .minus(edges(band -> (band == inBand.size() ? 1 : keys.get(band)) - keys.get(0)))
                    .atMost(keys.get(0) * capacity);
        }
        if (inBand.size() > 1) {
            sheet.row(label("_one_band"), slot)
                    .plus(inBand.stream().map(chosen -> new Term(chosen, 1)).toList())
                    .atMost(1);
        }
    }

    private List<Term> edges(IntToDoubleFunction soc) {
        return IntStream.rangeClosed(1, inBand.size())
                .mapToObj(band -> new Term(inBand.get(band - 1), soc.applyAsDouble(band) * capacity))
                .toList();
    }

    void limit(Sheet sheet, Slot slot, List<Term> flow) {
        sheet.row(label, slot).plus(flow).plus(less(slot.last())).atMost(most(slot.last()));
    }
}
