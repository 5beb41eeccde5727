package org.flexfolio.runtime.replay;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Period;
import org.flexfolio.data.time.Span;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.model.Ageing;
import org.flexfolio.runtime.model.Cells;
import org.flexfolio.runtime.model.StepTable;
import org.flexfolio.runtime.model.Storage;

/** What a store did, and what that did to it. */
public final class StorageRun implements AssetRun {
    /** A flow below this share of the store's highest is rounding, and turns nothing. */
    private static final double STILL = 1e-7;

    private final Storage storage;
    private final Cells cells;
    private final TimeGrid grid;
    private final double[] charge;
    private final double[] discharge;
    private final double[] soc;
    private final Signal capacity;
    private final double size;
    private final double depthCost;

    StorageRun(Storage storage, double[] charge, double[] discharge, Inspector check) {
        this.storage = storage;
        this.charge = charge;
        this.discharge = discharge;
        cells = storage.cells();
        grid = check.grid();
        checkDirections(check.strictly());
        size = check.highest(t -> Math.max(charge[t], discharge[t]));
        capacity = storage.ageing().fade() == Ageing.Fade.APPLIED ? fading() : Signal.of(storage.capacity());
        soc = states(check);
        checkPowers(check);
        checkBudgets(check);
        depthCost =
                storage.ageing().depthCost(cells.capacity()).map(this::turns).orElse(0.0);
    }

    private void checkDirections(Inspector physics) {
        for (int t = 0; t < charge.length; t++) {
            physics.holds(Math.min(charge[t], discharge[t]) == 0, "one direction a step", t, charge[t], discharge[t]);
        }
    }

    private Signal fading() {
        double[] mwh = new double[grid.steps()];
        double left = storage.remaining();
        for (Span day : grid.spans(Period.DAY)) {
            Arrays.fill(mwh, day.from(), day.until(), Math.max(0, left) * cells.capacity());
            left -= fade(day.from(), day.until());
        }
        return Signal.of(mwh);
    }

    /** Capacity that fades takes its charge with it, so the soc stays. */
    private double[] states(Inspector check) {
        double keep = 1 - storage.dailySelfDischarge();
        Signal socMin = storage.socMin();
        Signal socMax = storage.socMax();
        double[] states = new double[grid.steps()];
        double level = storage.socInitial();
        for (int t = 0; t < states.length; t++) {
            double mwh = capacity.at(t);
            double stored = (keep == 1 ? 1 : Math.pow(keep, grid.hours(t) / 24)) * level * mwh
                    + grid.hours(t) * cells.inflow(charge[t], discharge[t]);
            check.atLeast(stored, socMin.at(t) * mwh, mwh, "soc_min", t);
            check.atMost(stored, socMax.at(t) * mwh, mwh, "soc_max", t);
            level = mwh > 0 ? stored / mwh : level;
            states[t] = Math.min(Math.max(level, 0), 1);
        }
        double last = capacity.at(states.length - 1);
        if (storage.socFinal().isPresent()) {
            check.equalTo(level * last, storage.socFinal().getAsDouble() * last, last, "soc_final", states.length - 1);
        }
        return states;
    }

    private void checkPowers(Inspector check) {
        IntToDoubleFunction chargePower = chargePower();
        IntToDoubleFunction dischargePower = dischargePower();
        double ramp = storage.ramp();
        Inspector physics = check.strictly();
        for (int t = 0; t < charge.length; t++) {

            physics.atMost(charge[t], chargePower.applyAsDouble(t), size, "charge_power", t);
            physics.atMost(discharge[t], dischargePower.applyAsDouble(t), size, "discharge_power", t);
            if (t > 0) {
                check.atMost(Math.abs(net(t) - net(t - 1)), ramp * grid.hours(t), size, "ramp", t);
            }
        }
    }

    public IntToDoubleFunction chargePower() {
        return power(storage.chargePowerBySoc(), storage.chargePower());
    }

    public IntToDoubleFunction dischargePower() {
        return power(storage.dischargePowerBySoc(), storage.dischargePower());
    }

    private IntToDoubleFunction power(Optional<StepTable> bySoc, Signal otherwise) {
        return bySoc.isEmpty() ? otherwise::at : t -> bySoc.get().at(t == 0 ? storage.socInitial() : soc[t - 1]);
    }

    private void checkBudgets(Inspector check) {
        double mwh = cells.capacity();
        storage.cycleLimits().forEach((period, cycles) -> {
            for (Span span : grid.spans(period)) {
                double used = sum(this::throughput, span.from(), span.until());
                check.atMost(used, 2 * mwh * cycles * span.share(), mwh + used, "its cycle limit", span.from());
            }
        });
        if (storage.ageing().minLifespan() > 0) {
            check.atLeast(
                    lifespanHours(),
                    storage.ageing().minLifespan(),
                    storage.ageing().minLifespan(),
                    "min_lifespan",
                    0);
        }
    }

    private double turns(StepTable costs) {
        double cost = 0;
        double due = 0;
        for (int t = 0; t < charge.length; t++) {
            if (charge[t] > STILL * size) {
                cost += due;
                due = 0;
            } else if (discharge[t] > STILL * size) {
                due = costs.at(soc[t]);
            }
        }
        return cost;
    }

    private double sum(IntToDoubleFunction mw, int from, int until) {
        double mwh = 0;
        for (int t = from; t < until; t++) {
            mwh += mw.applyAsDouble(t) * grid.hours(t);
        }
        return mwh;
    }

    /** The MW into or out of the cells. */
    double throughput(int t) {
        return Math.abs(cells.inflow(charge[t], discharge[t]));
    }

    double wearing(int t) {
        return cells.wearing(charge[t], discharge[t]);
    }

    /** Equivalent full cycles of the new capacity. */
    private double inCycles(double mwh) {
        return cells.capacity() > 0 ? mwh / (2 * cells.capacity()) : 0;
    }

    private double fade(int from, int until) {
        Ageing ageing = storage.ageing();
        return (1 - ageing.endOfLife()) * inCycles(sum(this::wearing, from, until))
                + ageing.calendarFade() * sum(t -> 1, from, until);
    }

    @Override
    public double net(int t) {
        return discharge[t] - charge[t];
    }

    public double[] charge() {
        return charge;
    }

    public double[] discharge() {
        return discharge;
    }

    /** At each step's end. */
    public double[] soc() {
        return soc;
    }

    /** In MWh, with the fade that has been applied. */
    public double capacity(int t) {
        return capacity.at(t);
    }

    public double cycles() {
        return inCycles(sum(this::throughput, 0, soc.length));
    }

    /** The share of the new capacity that the period has cost. */
    public double fade() {
        return fade(0, soc.length);
    }

    /** The cycles that it would last at this mix of C-rates; not finite without cycles or without a cycle life. */
    public double cycleLife() {
        return sum(this::throughput, 0, soc.length) / sum(this::wearing, 0, soc.length);
    }

    /** From new to its end of life, at the period's pace; infinite without any fade. */
    public double lifespanHours() {
        return (1 - storage.ageing().endOfLife()) / fade() * grid.totalHours();
    }

    public double wear() {
        Signal wearCost = storage.wearCost();
        double lifeCost = storage.ageing().replacementCost() / 2;
        return depthCost + sum(t -> wearCost.at(t) * discharge[t] + lifeCost * wearing(t), 0, soc.length);
    }

    boolean paysForDepth() {
        return storage.ageing().depthCost(1).isPresent();
    }
}
