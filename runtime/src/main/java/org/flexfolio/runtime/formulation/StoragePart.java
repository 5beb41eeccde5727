package org.flexfolio.runtime.formulation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.model.Decision;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.schedule.Schedule;

/** A store: its balance, its one direction a step and its ramp (Garrood 8 to 11), and the parts that its details add. */
final class StoragePart implements AssetPart {
    private final String path;
    private final Storage storage;
    private final Surroundings around;
    private final Duties duties;
    private final StorageEnvelope envelope;
    private final CellFlow intoCells;
    private final CellFlow outOfCells;
    private final PowerLimit chargePower;
    private final PowerLimit dischargePower;
    private final ReadinessPart readiness;
    private final CyclePart cycles;
    private final Optional<DepthPart> depth;
    private final double capacity;
    private final List<Term> unbuilt;
    private final List<Term> inflow;
    private final double inward;
    private final double outward;
    private final double ramp;
    private final Variable charge;
    private final Variable discharge;
    private final Variable stored;
    private final Variable charging;

    StoragePart(String path, Storage storage, Surroundings around, Backdrop backdrop, List<BidPart> bids) {
        this.path = path;
        this.storage = storage;
        this.around = around;
        duties = new Duties(path, storage, around, bids);
        intoCells = new CellFlow(label("charge"), storage, -1, around);
        outOfCells = new CellFlow(label("discharge"), storage, 1, around);
        envelope = new StorageEnvelope(path, storage, around, backdrop, duties, intoCells, outOfCells);
        chargePower = new PowerLimit(path, storage, -1, around.sizes());
        dischargePower = new PowerLimit(path, storage, 1, around.sizes());
        capacity = storage.capacity();
        unbuilt = around.sizes().less(path, OpenSize.Kind.CAPACITY, 0);
        inward = intoCells.leastFactor();
        outward = 1 / outOfCells.leastFactor();
        ramp = storage.ramp();
        charge = Variable.continuous(
                label("charge"), around.unit(), t -> Math.max(0, -duties.mostNet(t)), envelope::mostCharge);
        discharge = Variable.continuous(
                label("discharge"), around.unit(), t -> Math.max(0, duties.leastNet(t)), envelope::mostDischarge);
        charging = Variable.integer(label("charging"), t -> 1);
        stored = Variable.continuous(label("stored"), around.unit(), envelope::floor, envelope::ceiling);
        inflow = Stream.concat(
                        intoCells.cells(charge).stream(),
                        outOfCells.cells(discharge).stream().map(term -> term.times(-1)))
                .toList();
        readiness = new ReadinessPart(path, this, around);
        cycles = new CyclePart(path, storage, this, around.grid());
        depth = storage.ageing()
                .depthCost(storage.newCapacity())
                .map(costs -> new DepthPart(
                        path, costs, storage, this, around.situation().past()));
    }

    private Label label(String name) {
        return new Label(name, path);
    }

    Variable charge() {
        return charge;
    }

    Variable discharge() {
        return discharge;
    }

    /** The MWh at the end of a step, or before the first. */
    List<Term> storedAt(int step) {
        return step < 0 && !storage.startsOpen() ? asBuilt(envelope.initial()) : List.of(new Term(stored, 1));
    }

    /** An amount that shrinks with the capacity that is left unbuilt. */
    List<Term> asBuilt(double atLargest) {
        return Stream.concat(
                        Stream.of(Term.of(atLargest)), unbuilt.stream().map(term -> term.times(-atLargest / capacity)))
                .toList();
    }

    boolean hasOpenCapacity() {
        return !unbuilt.isEmpty();
    }

    PowerLimit chargePower() {
        return chargePower;
    }

    PowerLimit dischargePower() {
        return dischargePower;
    }

    boolean hasOnePower(int t) {
        return chargePower.most(t) == dischargePower.most(t)
                && chargePower.less(t).equals(dischargePower.less(t));
    }

    /** Whether the order of equal steps is free, so that a count of those that charge says all. */
    boolean canAlternate(int t) {
        return !hasOpenCapacity() && !chargePower.isOpen() && !dischargePower.isOpen() && envelope.canAlternate(t);
    }

    /** The MW into and out of the cells. */
    List<Term> throughput() {
        return Stream.concat(intoCells.cells(charge).stream(), outOfCells.cells(discharge).stream())
                .toList();
    }

    /** The same over the cycle life. */
    List<Term> wearing() {
        return Stream.concat(intoCells.wearing(charge).stream(), outOfCells.wearing(discharge).stream())
                .toList();
    }

    Duties duties() {
        return duties;
    }

    /** What it feeds in apart from the reserves that are called. */
    List<Term> traded(int t) {
        return Stream.concat(injection().stream(), duties.delivered(t).stream().map(term -> term.times(-1)))
                .toList();
    }

    StorageEnvelope envelope() {
        return envelope;
    }

    @Override
    public List<Term> injection() {
        return List.of(new Term(discharge, 1), new Term(charge, -1));
    }

    @Override
    public Map<Decision, List<Term>> decisions() {
        // A store without capacity keeps its initial soc.
        Term soc = capacity > 0 ? new Term(stored, 1 / capacity) : Term.of(storage.socInitial());
        return Map.of(
                new Decision(Decision.Kind.CHARGE, path),
                List.of(new Term(charge, 1)),
                new Decision(Decision.Kind.DISCHARGE, path),
                List.of(new Term(discharge, 1)),
                new Decision(Decision.Kind.THROUGHPUT, path),
                throughput(),
                new Decision(Decision.Kind.WEARING, path),
                wearing(),
                new Decision(Decision.Kind.SOC, path),
                List.of(soc));
    }

    @Override
    public void shape(Timeline timeline) {
        cycles.shape(timeline);
        boolean detailed = intoCells.isBanded()
                || outOfCells.isBanded()
                || chargePower.dependsOnSoc()
                || dischargePower.dependsOnSoc()
                || depth.isPresent();
        if (Double.isFinite(ramp) || storage.dailySelfDischarge() > 0 || duties.isElastic() || detailed) {
            timeline.isolateAll();
        }
        // The states inside a slot lie between those at its ends, so both ends must lie in its band.
        timeline.changeWhere(t ->
                envelope.floor(t - 1) != envelope.floor(t - 2) || envelope.ceiling(t - 1) != envelope.ceiling(t - 2));
        timeline.changeWhere(
                t -> envelope.floor(t) != envelope.floor(t - 1) || envelope.ceiling(t) != envelope.ceiling(t - 1));
        around.followPlan(timeline, plan -> plan.traded(path));
    }

    @Override
    public void write(Sheet sheet) {
        Signal wearCost = storage.wearCost();
        double lifeCost = storage.ageing().replacementCost() / 2;
        List<Term> wearing = wearing();
        for (Slot slot : sheet.slots()) {
            sheet.declare(charge, slot, 0);
            sheet.declare(discharge, slot, -wearCost.at(slot.last()) * slot.hours());
            sheet.declare(stored, slot, 0);
            intoCells.write(sheet, slot, charge);
            outOfCells.write(sheet, slot, discharge);
            sheet.earn(wearing, slot, -lifeCost * slot.hours());
            balance(sheet, slot);
            openLimits(sheet, slot);
            depth.ifPresent(part -> part.write(sheet, slot));
            if (choosesDirection(slot)) {
                oneDirection(sheet, slot);
            } else {
                sheet.watch(slot, charge, discharge, inward * outward);
            }
            if (Double.isFinite(ramp) && slot.first() > 0) {
                ramp(sheet, slot);
            }
            if (!duties.isEmpty()) {
                readiness.write(sheet, slot);
            }
        }
        if (sheet.until() == around.grid().steps()) {
            endState(sheet, sheet.slots().get(sheet.slots().size() - 1));
        }
        cycles.write(sheet);
    }

    /** The limits that are no plain bounds, as they depend on the soc or on a size. */
    private void openLimits(Sheet sheet, Slot slot) {
        int t = slot.last();
        if (hasOpenCapacity()) {
            sheet.row(label("soc_max"), slot)
                    .plus(1, stored)
                    .minus(asBuilt(envelope.top(t)))
                    .atMost(0);
            if (envelope.bottom(t) > 0) {
                sheet.row(label("soc_min"), slot)
                        .plus(1, stored)
                        .minus(asBuilt(envelope.bottom(t)))
                        .atLeast(0);
            }
        }
        chargePower.write(sheet, slot, stored);
        dischargePower.write(sheet, slot, stored);
        if (chargePower.isOpen() && hasOnePower(t)) {
            chargePower.limit(sheet, slot, List.of(new Term(charge, 1), new Term(discharge, 1)));
            return;
        }
        if (chargePower.isOpen()) {
            chargePower.limit(sheet, slot, List.of(new Term(charge, 1)));
        }
        if (dischargePower.isOpen()) {
            dischargePower.limit(sheet, slot, List.of(new Term(discharge, 1)));
        }
    }

    /** Whether the slot gets an integer for the direction. */
    boolean choosesDirection(Slot slot) {
        int t = slot.last();
        boolean wanted =
                slot.suspect() || (around.isCompact() ? envelope.burningIsLikely(t) : envelope.burningCouldPay(t));
        return wanted && depth.isEmpty() && charge.upper(t) > 0 && discharge.upper(t) > 0;
    }

    private void balance(Sheet sheet, Slot slot) {
        int before = slot.first() - 1;
        sheet.row(label("balance"), slot)
                .plus(1, stored)
                .plus(-envelope.keep(slot.hours()), storedAt(before), before)
                .plus(-slot.hours(), inflow, slot.last())
                .equalTo(0);
    }

    /** In a slot of several steps, {@code charging} counts those that charge. */
    private void oneDirection(Sheet sheet, Slot slot) {
        double mostCharge = charge.upper(slot.last());
        double mostDischarge = discharge.upper(slot.last());
        sheet.declareCount(charging, slot);
        sheet.row(label("may_charge"), slot)
                .plus(1, charge)
                .plus(-mostCharge / slot.steps(), charging)
                .atMost(0);
        sheet.row(label("may_discharge"), slot)
                .plus(1, discharge)
                .plus(mostDischarge / slot.steps(), charging)
                .atMost(mostDischarge);
    }

    /** The charging steps and the others each import what they lack; one's surplus cannot cover the other's need. */
    void importByDirection(Sheet sheet, Slot slot, Variable imports) {
        double others = envelope.othersAtMost(slot.last());
        double perStep = others / slot.steps();
        sheet.row(label("import_charging"), slot)
                .plus(1, charge)
                .plus(-perStep, charging)
                .plus(-1, imports)
                .atMost(0);
        if (others < 0) {
            sheet.row(label("import_discharging"), slot)
                    .plus(-1, discharge)
                    .plus(perStep, charging)
                    .plus(-1, imports)
                    .atMost(others);
        }
    }

    /** The traded power stays that of the slot before. */
    void steady(Sheet sheet, Slot slot) {
        int before = slot.first() - 1;
        sheet.row(label("steady"), slot)
                .plus(traded(slot.last()))
                .plus(-1, traded(before), before)
                .equalTo(0);
    }

    /** It trades as its twin in another outcome does. */
    void follow(Sheet sheet, Slot slot, StoragePart twin) {
        sheet.row(label("one_plan"), slot)
                .plus(traded(slot.last()))
                .minus(twin.traded(slot.last()))
                .equalTo(0);
    }

    private void endState(Sheet sheet, Slot last) {
        storage.socFinal()
                .ifPresent(soc -> sheet.row(label("soc_final"), last)
                        .plus(1, stored)
                        .plus(readiness.endSlack(sheet, last, capacity))
                        .minus(asBuilt(soc * capacity))
                        .equalTo(0));
    }

    private void ramp(Sheet sheet, Slot slot) {
        sheet.row(label("ramp"), slot)
                .plus(injection())
                .plusPrevious(-1, discharge)
                .plusPrevious(1, charge)
                .between(-ramp * slot.hours(), ramp * slot.hours());
    }

    @Override
    public void record(Point point, List<Slot> slots, Schedule schedule) {
        double[] charges = schedule.charge(path);
        double[] discharges = schedule.discharge(path);
        for (Slot slot : slots) {
            if (duties.isElastic() && duties.isCalled()) {
                Arrays.fill(
                        schedule.missed(path),
                        slot.first(),
                        slot.last() + 1,
                        point.of(duties.missed(1), slot) - point.of(duties.missed(-1), slot));
            }
            double in = point.of(charge, slot);
            double out = point.of(discharge, slot);
            long chargingSteps = point.has(charging, slot) ? Math.round(point.of(charging, slot)) : 0;
            if (in > 0 && out > 0 && chargingSteps > 0 && chargingSteps < slot.steps()) {
                alternate(point, slot, chargingSteps, charges, discharges);
            } else {
                Arrays.fill(charges, slot.first(), slot.last() + 1, in > out ? in : 0);
                Arrays.fill(discharges, slot.first(), slot.last() + 1, in > out ? 0 : out);
            }
        }
    }

    /** Orders a slot's steps: charge while that fits, else discharge. */
    private void alternate(Point point, Slot slot, long chargingSteps, double[] charges, double[] discharges) {
        long toCharge = chargingSteps;
        long toDischarge = slot.steps() - chargingSteps;
        double in = point.of(charge, slot) * slot.steps() / (double) toCharge;
        double out = point.of(discharge, slot) * slot.steps() / (double) toDischarge;
        double hours = slot.hours() / slot.steps();
        double level = slot.first() == 0 ? envelope.initial() : point.at(stored, slot.first() - 1);
        for (int t = slot.first(); t <= slot.last(); t++) {
            boolean up = toCharge > 0 && (toDischarge == 0 || level + in * inward * hours <= envelope.ceiling(t));
            charges[t] = up ? in : 0;
            discharges[t] = up ? 0 : out;
            level += (charges[t] * inward - discharges[t] / outward) * hours;
            toCharge -= up ? 1 : 0;
            toDischarge -= up ? 0 : 1;
        }
    }
}
