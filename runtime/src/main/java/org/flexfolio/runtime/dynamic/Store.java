package org.flexfolio.runtime.dynamic;

import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.model.Cells;
import org.flexfolio.runtime.model.Storage;

/**
 * A store whose only state is its energy, in the numbers that each step asks for.
 *
 * @param inward the charging efficiency
 * @param outward the discharging efficiency
 * @param lifeCost for each MWh into or out of the cells
 */
record Store(
        String path,
        Storage storage,
        double capacity,
        double initial,
        Signal chargePower,
        Signal dischargePower,
        Signal socMin,
        Signal socMax,
        Signal wearCost,
        double inward,
        double outward,
        double lifeCost,
        double dailyKeep) {
    private static final double SAME_STATE = 1e-11;

    static boolean suits(Storage storage) {
        Cells cells = storage.cells();
        return cells.chargeEfficiency().isFlat()
                && cells.dischargeEfficiency().isFlat()
                && (cells.cycleLife().isFlat() || storage.ageing().replacementCost() == 0)
                && storage.chargePowerBySoc().isEmpty()
                && storage.dischargePowerBySoc().isEmpty()
                && storage.ageing().depthCost(storage.newCapacity()).isEmpty()
                && !storage.ageing().isRationed()
                && !storage.startsOpen()
                && Double.isInfinite(storage.ramp())
                && storage.dailySelfDischarge() < 0.5;
    }

    static Store of(String path, Storage storage) {
        Cells cells = storage.cells();
        return new Store(
                path,
                storage,
                storage.capacity(),
                storage.socInitial() * storage.capacity(),
                storage.chargePower(),
                storage.dischargePower(),
                storage.socMin(),
                storage.socMax(),
                storage.wearCost(),
                cells.chargeEfficiency().most(),
                cells.dischargeEfficiency().most(),
                storage.ageing().replacementCost() / 2 / cells.cycleLife().most(),
                1 - storage.dailySelfDischarge());
    }

    /** The least MWh at the end of a step; before the first, the band is stretched to hold the initial state. */
    double bottom(int t) {
        return t < 0 ? Math.min(initial, bottom(0)) : socMin.at(t) * capacity;
    }

    double top(int t) {
        return t < 0 ? Math.max(initial, top(0)) : socMax.at(t) * capacity;
    }

    /** The MWh by which two states may differ through rounding. */
    double slack() {
        return SAME_STATE * capacity;
    }

    double keep(double hours) {
        return dailyKeep == 1 ? 1 : Math.pow(dailyKeep, hours / 24);
    }

    /** The MW that it feeds in while its energy changes by so much an hour. */
    double feed(double rise) {
        return rise > 0 ? -rise / inward : -rise * outward;
    }
}
