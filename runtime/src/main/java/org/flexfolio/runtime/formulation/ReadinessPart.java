package org.flexfolio.runtime.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.market.Reserve;

/** The rows that keep a store's energy and power ready for its reserves (Garrood 33, 34, 36 and 42). */
final class ReadinessPart {
    /** Energy that is not in store costs this multiple of the highest price at each step. */
    private static final double SHORT = 10;

    /** And a MWh that is called and not delivered at least this multiple of that. */
    private static final double MISSED = 1000;

    /** And one that is missing at the end this multiple. */
    private static final double END = 100;

    /** Over this many steps, missing gets cheaper by more than falling short costs, so that a store delivers until it cannot. */
    private static final int PATIENCE = 1440;

    private final String path;
    private final StoragePart store;
    private final Duties duties;
    private final PowerLimit chargePower;
    private final PowerLimit dischargePower;
    private final Variable shortAbove;
    private final Variable shortBelow;
    private final double penalty;

    ReadinessPart(String path, StoragePart store, Surroundings around) {
        this.path = path;
        this.store = store;
        duties = store.duties();
        chargePower = store.chargePower();
        dischargePower = store.dischargePower();
        shortAbove = shortfall(
                "short_up",
                around,
                t -> duties.weighted(reserve -> reserve.up().hours().at(t)));
        shortBelow = shortfall(
                "short_down",
                around,
                t -> duties.weighted(reserve -> reserve.down().hours().at(t)));
        penalty = duties.isElastic() ? SHORT * highestPrice(around) : 0;
    }

    private Variable shortfall(String name, Surroundings around, IntFunction<List<Term>> kept) {
        return duties.isElastic()
                ? Variable.continuous(label(name), around.unit(), t -> 0, t -> Term.most(kept.apply(t), t))
                : Variable.known(label(name), Signal.of(0));
    }

    private static double highestPrice(Surroundings around) {
        double highest = 1;
        for (int t = 0; t < around.grid().steps(); t++) {
            highest = Math.max(
                    highest,
                    Math.max(around.tariff().highest(t), -around.tariff().lowest(t)));
            for (Reserve reserve : around.situation().reserves()) {
                highest = Math.max(highest, Math.abs(reserve.value(t)));
            }
        }
        return highest;
    }

    private Label label(String name) {
        return new Label(name, path);
    }

    void write(Sheet sheet, Slot slot) {
        boolean inRows = duties.isOpen() || duties.isElastic() || store.hasOpenCapacity();
        boolean openPower = chargePower.isOpen() || dischargePower.isOpen();
        if (duties.isElastic()) {
            penalise(sheet, slot);
        }
        if (slot.first() == 0 || (inRows && duties.changeAt(slot.first()))) {
            energy(sheet, slot, slot.first() - 1, "_at_start");
        }
        if (inRows) {
            energy(sheet, slot, slot.last(), "");
        }
        if (duties.isOpen() || openPower) {
            power(sheet, slot);
        }
        if (!duties.isOpen() && duties.isElastic() && duties.isCalled()) {
            sheet.row(label("traded"), slot)
                    .plus(store.traded(slot.last()))
                    .between(duties.leastTraded(slot.last()), duties.mostTraded(slot.last()));
        }
        if (duties.areSeveral() || openPower) {
            together(sheet, slot);
        }
    }

    /** By how much the last state may miss {@code soc_final}, which gives way before a call does. */
    List<Term> endSlack(Sheet sheet, Slot last, double capacity) {
        List<Term> slack = new ArrayList<>();
        for (int direction : duties.isElastic() && duties.isCalled() ? new int[] {1, -1} : new int[0]) {
            Variable miss = Variable.continuous(
                    label(direction > 0 ? "end_low" : "end_high"), shortAbove.unit(), t -> 0, t -> capacity);
            sheet.prefer(miss, last, -END * penalty);
            slack.add(new Term(miss, direction));
        }
        return slack;
    }

    private void penalise(Sheet sheet, Slot slot) {
        sheet.prefer(shortAbove, slot, -penalty);
        sheet.prefer(shortBelow, slot, -penalty);
        for (int direction : duties.isCalled() ? new int[] {1, -1} : new int[0]) {
            Variable missed = duties.missed(direction);
            sheet.prefer(missed, slot, -(MISSED + 2 * (PATIENCE - slot.last() % PATIENCE)) * penalty * slot.hours());
            if (duties.isOpen()) {
                sheet.row(label("called_" + missed.label().name()), slot)
                        .plus(1, missed)
                        .minus(duties.calledOneWay(direction, slot.last()))
                        .atMost(0);
            }
        }
    }

    /** The slot's bids against the state at the end of a step. */
    private void energy(Sheet sheet, Slot slot, int step, String when) {
        int t = slot.last();
        StorageEnvelope envelope = store.envelope();
        List<Term> stored = store.storedAt(step);
        List<Term> above = duties.weighted(reserve -> reserve.up().hours().at(t));
        if (Term.most(above, t) > 0) {
            sheet.row(label("energy_up" + when), slot)
                    .plus(1, stored, step)
                    .plus(1, shortAbove)
                    .minus(above)
                    .minus(store.asBuilt(envelope.bottom(step)))
                    .atLeast(0);
        }
        List<Term> below = duties.weighted(reserve -> reserve.down().hours().at(t));
        if (Term.most(below, t) > 0) {
            sheet.row(label("energy_down" + when), slot)
                    .plus(1, stored, step)
                    .plus(-1, shortBelow)
                    .plus(below)
                    .minus(store.asBuilt(envelope.top(step)))
                    .atMost(0);
        }
    }

    private void power(Sheet sheet, Slot slot) {
        int t = slot.last();
        if (duties.isCalled()) {
            within(sheet.row(label("power_up"), slot).plus(store.traded(t)).plus(duties.heldUp()), dischargePower, t);
            within(sheet.row(label("power_down"), slot).minus(store.traded(t)).plus(duties.heldDown()), chargePower, t);
        } else if (duties.isSymmetric() && store.hasOnePower(t)) {
            // One of the flows is zero, so their sum may stand for each.
            within(
                    sheet.row(label("power_both"), slot)
                            .plus(1, store.charge())
                            .plus(1, store.discharge())
                            .plus(duties.heldUp()),
                    chargePower,
                    t);
        } else {
            within(
                    sheet.row(label("power_up"), slot)
                            .plus(1, store.discharge())
                            .plus(duties.heldUp()),
                    dischargePower,
                    t);
            within(
                    sheet.row(label("power_down"), slot).plus(1, store.charge()).plus(duties.heldDown()),
                    chargePower,
                    t);
        }
    }

    private static void within(Sheet.Row row, PowerLimit power, int t) {
        row.plus(power.less(t)).atMost(power.most(t));
    }

    /** Reserves add up, and flow the other way frees no room for them. */
    private void together(Sheet sheet, Slot slot) {
        int t = slot.last();
        if (duties.isCalled() || !duties.isOpen()) {
            atMost(sheet, slot, "room_up", duties.heldUp(), dischargePower.less(t), dischargePower.most(t));
            atMost(sheet, slot, "room_down", duties.heldDown(), chargePower.less(t), chargePower.most(t));
        }
        List<Term> rating = duties.weighted(reserve -> reserve.rules().ratingRatio());
        atMost(sheet, slot, "rating_up", rating, dischargePower.unbuilt(t), dischargePower.most(t));
        if (!store.hasOnePower(t)) {
            atMost(sheet, slot, "rating_down", rating, chargePower.unbuilt(t), chargePower.most(t));
        }
    }

    private void atMost(Sheet sheet, Slot slot, String name, List<Term> needed, List<Term> less, double limit) {
        int t = slot.last();
        if (!needed.isEmpty() && needed.size() + less.size() > 1 && Term.most(needed, t) + Term.most(less, t) > limit) {
            sheet.row(label(name), slot).plus(needed).plus(less).atMost(limit);
        }
    }
}
