package org.flexfolio.runtime.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Span;
import org.flexfolio.runtime.model.Decision;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.schedule.Schedule;

/** A store: its balance, its one direction a step, its ramp and its cycle limits (Garrood 8 to 12). */
final class StoragePart implements AssetPart {
    private record CycleLimit(Label label, Calendar periods, double cycles) {}

    private final String path;
    private final Storage storage;
    private final Surroundings around;
    private final Duties duties;
    private final StorageEnvelope envelope;
    private final ReadinessPart readiness;
    private final double inward;
    private final double outward;
    private final double ramp;
    private final List<CycleLimit> cycleLimits = new ArrayList<>();
    private final Variable charge;
    private final Variable discharge;
    private final Variable stored;
    private final Variable charging;

    StoragePart(String path, Storage storage, Surroundings around, Backdrop backdrop, List<BidPart> bids) {
        this.path = path;
        this.storage = storage;
        this.around = around;
        duties = new Duties(path, storage, around, bids);
        envelope = new StorageEnvelope(path, storage, around, backdrop, duties);
        inward = storage.chargeEfficiency();
        outward = storage.dischargeEfficiency();
        ramp = storage.ramp();
        storage.cycleLimits()
                .forEach((period, cycles) -> cycleLimits.add(new CycleLimit(
                        label("cycles_per_" + period.name().toLowerCase(Locale.ROOT)),
                        new Calendar(around.grid().spans(period)),
                        cycles)));
        charge = Variable.continuous(
                label("charge"), around.unit(), t -> Math.max(0, -duties.mostNet(t)), envelope::mostCharge);
        discharge = Variable.continuous(
                label("discharge"), around.unit(), t -> Math.max(0, duties.leastNet(t)), envelope::mostDischarge);
        charging = Variable.integer(label("charging"), t -> 1);
        stored = Variable.continuous(label("stored"), around.unit(), envelope::floor, envelope::ceiling);
        readiness = new ReadinessPart(path, storage, this, around);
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

    Variable stored() {
        return stored;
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
    public Map<Decision, Term> decisions() {
        // A store without capacity keeps its initial soc, which a fixed column holds.
        Term soc = storage.capacity() > 0
                ? new Term(stored, 1 / storage.capacity())
                : new Term(
                        Variable.continuous(label("soc"), 1, t -> storage.socInitial(), t -> storage.socInitial()), 1);
        return Map.of(
                new Decision(Decision.Kind.CHARGE, path), new Term(charge, 1),
                new Decision(Decision.Kind.DISCHARGE, path), new Term(discharge, 1),
                new Decision(Decision.Kind.SOC, path), soc);
    }

    @Override
    public void shape(Timeline timeline) {
        cycleLimits.forEach(limit -> limit.periods().tie(timeline));
        if (Double.isFinite(ramp) || storage.dailySelfDischarge() > 0 || duties.isElastic()) {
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
        for (Slot slot : sheet.slots()) {
            sheet.declare(charge, slot, 0);
            sheet.declare(discharge, slot, -wearCost.at(slot.last()) * slot.hours());
            sheet.declare(stored, slot, 0);
            balance(sheet, slot);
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
        cycleLimits.forEach(limit -> limit.periods().on(sheet).forEach(span -> cycles(sheet, limit, span)));
    }

    /** Whether the slot gets an integer for the direction. */
    boolean choosesDirection(Slot slot) {
        int t = slot.last();
        boolean wanted =
                slot.suspect() || (around.isCompact() ? envelope.burningIsLikely(t) : envelope.burningCouldPay(t));
        return wanted && charge.upper(t) > 0 && discharge.upper(t) > 0;
    }

    private void balance(Sheet sheet, Slot slot) {
        double keep = envelope.keep(slot.hours());
        boolean first = slot.first() == 0;
        sheet.row(label("balance"), slot)
                .plus(1, stored)
                .plusPrevious(first ? 0 : -keep, stored)
                .plus(-slot.hours() * inward, charge)
                .plus(slot.hours() / outward, discharge)
                .equalTo(first ? keep * envelope.initial() : 0);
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
                        .plus(readiness.endSlack(sheet, last, storage.capacity()))
                        .equalTo(soc * storage.capacity()));
    }

    private void ramp(Sheet sheet, Slot slot) {
        sheet.row(label("ramp"), slot)
                .plus(injection())
                .plusPrevious(-1, discharge)
                .plusPrevious(1, charge)
                .between(-ramp * slot.hours(), ramp * slot.hours());
    }

    private void cycles(Sheet sheet, CycleLimit limit, Span span) {
        List<Slot> slots = sheet.slots(span);
        Sheet.Row row = sheet.row(limit.label(), slots.get(slots.size() - 1));
        for (Slot slot : slots) {
            row.plus(slot.hours() * inward, charge, slot.last()).plus(slot.hours() / outward, discharge, slot.last());
        }
        row.atMost(2 * storage.capacity() * limit.cycles() * span.share());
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
