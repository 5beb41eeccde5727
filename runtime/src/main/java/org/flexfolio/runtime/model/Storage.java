package org.flexfolio.runtime.model;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Period;
import org.flexfolio.data.time.TimeGrid;

/** A store of energy. Powers are measured on the grid side, and states of charge are fractions of the capacity. */
public final class Storage extends Asset {
    /** What it does in a system that auctions its aFRR. */
    public enum Service {
        /** It bids, and trades day-ahead with the slices that are not accepted. */
        AFRR_FIRST,
        ARBITRAGE,
        AFRR,
        PEAK_SHAVING
    }

    private Storage(Settings settings) {
        super(settings);
    }

    public static Storage named(String name) {
        return new Storage(Settings.named(name));
    }

    /** Both ways, unless a way has a power of its own. */
    public Storage power(Signal mw) {
        return new Storage(settings.with("power", Range.NOT_NEGATIVE, mw));
    }

    public Storage power(double mw) {
        return power(Signal.of(mw));
    }

    public Storage chargePower(Signal mw) {
        return new Storage(settings.with("charge_power", Range.NOT_NEGATIVE, mw));
    }

    public Storage chargePower(double mw) {
        return chargePower(Signal.of(mw));
    }

    public Signal chargePower() {
        return settings.find("charge_power").orElseGet(() -> settings.required("power"));
    }

    public Storage dischargePower(Signal mw) {
        return new Storage(settings.with("discharge_power", Range.NOT_NEGATIVE, mw));
    }

    public Storage dischargePower(double mw) {
        return dischargePower(Signal.of(mw));
    }

    public Signal dischargePower() {
        return settings.find("discharge_power").orElseGet(() -> settings.required("power"));
    }

    public Storage capacity(double mwh) {
        return new Storage(settings.with("capacity", Range.NOT_NEGATIVE, mwh));
    }

    /** What is left of it. */
    public double capacity() {
        return newCapacity() * remaining();
    }

    /** As it was built, which is what cycles and C-rates are counted in. */
    public double newCapacity() {
        return settings.required("capacity").at(0);
    }

    /** The part of its capacity that is left when the period starts. */
    public Storage remaining(double fraction) {
        return new Storage(settings.with("remaining", Range.FRACTION, fraction));
    }

    public double remaining() {
        return settings.number("remaining", 1);
    }

    /** Its square root applies each way, unless that way has an efficiency of its own. */
    public Storage efficiency(double roundTrip) {
        return new Storage(settings.with("efficiency", Range.EFFICIENCY, roundTrip));
    }

    public Storage chargeEfficiency(double fraction) {
        return new Storage(settings.with("charge_efficiency", Range.EFFICIENCY, fraction));
    }

    public double chargeEfficiency() {
        return settings.number("charge_efficiency", Math.sqrt(settings.number("efficiency", 1)));
    }

    public Storage dischargeEfficiency(double fraction) {
        return new Storage(settings.with("discharge_efficiency", Range.EFFICIENCY, fraction));
    }

    public double dischargeEfficiency() {
        return settings.number("discharge_efficiency", Math.sqrt(settings.number("efficiency", 1)));
    }

    public Storage socMin(Signal fraction) {
        return new Storage(settings.with("soc_min", Range.FRACTION, fraction));
    }

    public Storage socMin(double fraction) {
        return socMin(Signal.of(fraction));
    }

    public Signal socMin() {
        return settings.signal("soc_min", 0);
    }

    public Storage socMax(Signal fraction) {
        return new Storage(settings.with("soc_max", Range.FRACTION, fraction));
    }

    public Storage socMax(double fraction) {
        return socMax(Signal.of(fraction));
    }

    public Signal socMax() {
        return settings.signal("soc_max", 1);
    }

    public Storage socInitial(double fraction) {
        return new Storage(settings.with("soc_initial", Range.FRACTION, fraction));
    }

    public double socInitial() {
        return settings.number("soc_initial", 0.5);
    }

    public Storage dailySelfDischarge(double fraction) {
        return new Storage(settings.with("daily_self_discharge", Range.FRACTION, fraction));
    }

    public double dailySelfDischarge() {
        return settings.number("daily_self_discharge", 0);
    }

    public Storage dailyCycles(double cycles) {
        return new Storage(settings.with("daily_cycles", Range.NOT_NEGATIVE, cycles));
    }

    public Storage weeklyCycles(double cycles) {
        return new Storage(settings.with("weekly_cycles", Range.NOT_NEGATIVE, cycles));
    }

    public Storage yearlyCycles(double cycles) {
        return new Storage(settings.with("yearly_cycles", Range.NOT_NEGATIVE, cycles));
    }

    /** On what is discharged. */
    public Storage wearCost(Signal perMwh) {
        return new Storage(settings.with("wear_cost", Range.ANY, perMwh));
    }

    public Storage wearCost(double perMwh) {
        return wearCost(Signal.of(perMwh));
    }

    public Signal wearCost() {
        return settings.signal("wear_cost", 0);
    }

    /** On the net power. */
    public Storage ramp(double mwPerHour) {
        return new Storage(settings.with("ramp", Range.NOT_NEGATIVE, mwPerHour));
    }

    /** Infinite unless set. */
    public double ramp() {
        return settings.number("ramp", Double.POSITIVE_INFINITY);
    }

    /** The most secondary reserve that it may hold each way. */
    public Storage secondaryBand(Signal mw) {
        return new Storage(settings.with("secondary_band", Range.NOT_NEGATIVE, mw));
    }

    public Storage secondaryBand(double mw) {
        return secondaryBand(Signal.of(mw));
    }

    public Storage tertiaryBand(Signal mw) {
        return new Storage(settings.with("tertiary_band", Range.NOT_NEGATIVE, mw));
    }

    public Storage tertiaryBand(double mw) {
        return tertiaryBand(Signal.of(mw));
    }

    /** What it offers to an ancillary-services market. */
    public Offer offer() {
        return new Offer(settings);
    }

    /** In a system: into how many equal parts it is cut, which trade one after another. */
    public Storage slices(double count) {
        return new Storage(settings.with("slices", Range.POSITIVE, count));
    }

    /** Empty if the system dispatches it as one. */
    public OptionalInt slices() {
        return settings.find("slices").stream()
                .mapToInt(count -> (int) count.at(0))
                .findAny();
    }

    public Storage serviceAfrrFirst() {
        return new Storage(settings.with("service", Service.AFRR_FIRST));
    }

    public Storage serviceArbitrage() {
        return new Storage(settings.with("service", Service.ARBITRAGE));
    }

    public Storage serviceAfrr() {
        return new Storage(settings.with("service", Service.AFRR));
    }

    public Storage servicePeakShaving() {
        return new Storage(settings.with("service", Service.PEAK_SHAVING));
    }

    public Service service() {
        return settings.choice("service", Service.AFRR_FIRST);
    }

    public Storage capex(double money) {
        return new Storage(settings.with("capex", Range.ANY, money));
    }

    public Storage opex(double perHour) {
        return new Storage(settings.with("opex", Range.ANY, perHour));
    }

    public Storage socFinal(double fraction) {
        return new Storage(settings.with("soc_final", Range.FRACTION, fraction).with("free", Range.FRACTION, 0));
    }

    /** Empty if it is free. */
    public OptionalDouble socFinal() {
        return settings.number("free", 0) != 0 || isRuleDriven()
                ? OptionalDouble.empty()
                : OptionalDouble.of(settings.number("soc_final", socInitial()));
    }

    public Storage socFinalFree() {
        return new Storage(settings.with("free", Range.FRACTION, 1));
    }

    public Storage controlOptimise() {
        return new Storage(settings.without("self_consumption"));
    }

    /** It stores its home's surplus and covers its deficit, and may end at any soc. */
    public Storage controlSelfConsumption() {
        return new Storage(settings.with("self_consumption", Range.FRACTION, 1));
    }

    /** Whether the rule of self-consumption runs it, and no optimiser. */
    public boolean isRuleDriven() {
        return settings.find("self_consumption").isPresent();
    }

    /** Over the soc at a step's start; the other accessors give its highest value. */
    public Storage power(StepTable mw) {
        return new Storage(settings.with("power", Range.NOT_NEGATIVE, mw));
    }

    public Storage chargePower(StepTable mw) {
        return new Storage(settings.with("charge_power", Range.NOT_NEGATIVE, mw));
    }

    public Storage dischargePower(StepTable mw) {
        return new Storage(settings.with("discharge_power", Range.NOT_NEGATIVE, mw));
    }

    /** Over the C-rate; the other accessors give its highest value. */
    public Storage efficiency(StepTable roundTrip) {
        return new Storage(settings.with("efficiency", Range.EFFICIENCY, roundTrip));
    }

    public Storage chargeEfficiency(StepTable fraction) {
        return new Storage(settings.with("charge_efficiency", Range.EFFICIENCY, fraction));
    }

    public Storage dischargeEfficiency(StepTable fraction) {
        return new Storage(settings.with("discharge_efficiency", Range.EFFICIENCY, fraction));
    }

    /** Empty if it is the same at any soc. */
    public Optional<StepTable> chargePowerBySoc() {
        return bySoc("charge_power");
    }

    public Optional<StepTable> dischargePowerBySoc() {
        return bySoc("discharge_power");
    }

    private Optional<StepTable> bySoc(String way) {
        return settings.table(way).or(() -> settings.table("power")).filter(table -> !table.isFlat());
    }

    public Cells cells() {
        StepTable eachWay =
                settings.table("efficiency").orElse(StepTable.flat(1)).map(Math::sqrt);
        return new Cells(
                newCapacity(),
                settings.table("charge_efficiency").orElse(eachWay),
                settings.table("discharge_efficiency").orElse(eachWay),
                ageing().cycleLife());
    }

    public Storage add(Ageing ageing) {
        return new Storage(settings.and(ageing.settings));
    }

    public Ageing ageing() {
        return new Ageing(settings);
    }

    /** The lesser of its two powers, on which a symmetric reserve can count (Garrood 31). */
    public Signal ratedPower() {
        return chargePower().min(dischargePower());
    }

    /** And without {@code min_lifespan}, for which a window gets a budget of wear instead. */
    public Storage withoutCycleLimits() {
        return new Storage(settings.with("wear_is_rationed", Range.ANY, ageing().isRationed() ? 1 : 0)
                .without("min_lifespan")
                .without("daily_cycles")
                .without("weekly_cycles")
                .without("yearly_cycles"));
    }

    /** The property that limits the cycles in each such period. */
    public static String cycleLimit(Period period) {
        return period == Period.DAY ? "daily_cycles" : period == Period.WEEK ? "weekly_cycles" : "yearly_cycles";
    }

    /** The most cycles in each local calendar period that has a limit. */
    public Map<Period, Double> cycleLimits() {
        Map<Period, Double> limits = new EnumMap<>(Period.class);
        settings.find("daily_cycles").ifPresent(cycles -> limits.put(Period.DAY, cycles.at(0)));
        settings.find("weekly_cycles").ifPresent(cycles -> limits.put(Period.WEEK, cycles.at(0)));
        settings.find("yearly_cycles").ifPresent(cycles -> limits.put(Period.YEAR, cycles.at(0)));
        return limits;
    }

    @Override
    void check(TimeGrid grid) {
        settings.check(grid, "capacity");
        ageing().check();
        if (settings.find("power").isEmpty()) {
            settings.required("charge_power");
            settings.required("discharge_power");
        }
        Range.FRACTION.check(name() + ".soc_max less soc_min", socMax().minus(socMin()), grid);
    }

    @Override
    Storage map(Change change) {
        return new Storage(change.of(this));
    }
}
