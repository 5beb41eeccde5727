package org.flexfolio.runtime.replay;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Span;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.model.Storage;

/**
 * What a store did.
 *
 * @param soc at each step's end
 */
public record StorageRun(double[] charge, double[] discharge, double[] soc, double cycles, double wear)
        implements AssetRun {
    @Override
    public double net(int t) {
        return discharge[t] - charge[t];
    }

    static StorageRun replay(Storage storage, double[] charge, double[] discharge, Inspector check) {
        TimeGrid grid = check.grid();
        double capacity = storage.capacity();
        double inward = storage.chargeEfficiency();
        double outward = storage.dischargeEfficiency();
        double leak = storage.dailySelfDischarge();
        Signal socMin = storage.socMin();
        Signal socMax = storage.socMax();
        Signal wearCost = storage.wearCost();
        checkPowers(storage, charge, discharge, check);
        double[] soc = new double[grid.steps()];
        double stored = storage.socInitial() * capacity;
        double empty = storage.socInitial();
        double wear = 0;
        for (int t = 0; t < soc.length; t++) {
            double hours = grid.hours(t);
            stored = Math.pow(1 - leak, hours / 24) * stored + hours * (charge[t] * inward - discharge[t] / outward);
            check.atLeast(stored, socMin.at(t) * capacity, capacity, "soc_min", t);
            check.atMost(stored, socMax.at(t) * capacity, capacity, "soc_max", t);
            soc[t] = capacity > 0 ? Math.min(Math.max(stored / capacity, 0), 1) : empty;
            wear += wearCost.at(t) * discharge[t] * hours;
        }
        if (storage.socFinal().isPresent()) {
            double wanted = storage.socFinal().getAsDouble() * capacity;
            check.equalTo(stored, wanted, capacity, "soc_final", soc.length - 1);
        }
        IntToDoubleFunction throughCells = t -> (charge[t] * inward + discharge[t] / outward) * grid.hours(t);
        storage.cycleLimits().forEach((period, cycles) -> {
            for (Span span : grid.spans(period)) {
                double used = IntStream.range(span.from(), span.until())
                        .mapToDouble(throughCells)
                        .sum();
                check.atMost(
                        used, 2 * capacity * cycles * span.share(), capacity + used, "its cycle limit", span.from());
            }
        });
        double cycles = capacity > 0
                ? IntStream.range(0, soc.length).mapToDouble(throughCells).sum() / (2 * capacity)
                : 0;
        return new StorageRun(charge, discharge, soc, cycles, wear);
    }

    private static void checkPowers(Storage storage, double[] charge, double[] discharge, Inspector check) {
        Signal chargePower = storage.chargePower();
        Signal dischargePower = storage.dischargePower();
        double ramp = storage.ramp();
        double size = check.highest(t -> Math.max(charge[t], discharge[t]));
        Inspector physics = check.strictly();
        for (int t = 0; t < charge.length; t++) {
            physics.holds(Math.min(charge[t], discharge[t]) == 0, "one direction a step", t, charge[t], discharge[t]);
            physics.atMost(charge[t], chargePower.at(t), size, "charge_power", t);
            physics.atMost(discharge[t], dischargePower.at(t), size, "discharge_power", t);
            if (t > 0) {
                double change = (discharge[t] - charge[t]) - (discharge[t - 1] - charge[t - 1]);
                check.atMost(Math.abs(change), ramp * check.grid().hours(t), size, "ramp", t);
            }
        }
    }
}
