package org.flexfolio.runtime.formulation;

import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.model.Decision;
import org.flexfolio.runtime.model.Storage;

/** How far a store can go at each step, and whether it could gain by charging and discharging at once. */
final class StorageEnvelope {
    private final Surroundings around;
    private final Backdrop backdrop;
    private final Duties duties;
    private final Signal chargePower;
    private final Signal dischargePower;
    private final Signal socMin;
    private final Signal socMax;
    private final Signal wearCost;
    private final Mentions flowRules;
    private final double capacity;
    private final double initial;
    private final double lowestStart;
    private final double highestStart;
    private final double leastCapacity;
    private final double leastInitial;

    /** The efficiencies that allow the largest flows. */
    private final double inward;

    private final double outward;
    private final boolean detailed;
    private final double dailyKeep;
    private final boolean ramped;

    StorageEnvelope(
            String path,
            Storage storage,
            Surroundings around,
            Backdrop backdrop,
            Duties duties,
            CellFlow in,
            CellFlow out) {
        this.around = around;
        this.duties = duties;
        this.backdrop = backdrop;
        chargePower = storage.chargePower();
        dischargePower = storage.dischargePower();
        socMin = storage.socMin();
        socMax = storage.socMax();
        wearCost = storage.wearCost();
        flowRules = new Mentions(around.scenario(), path, Decision.Kind.CHARGE, Decision.Kind.DISCHARGE);
        capacity = storage.capacity();
        initial = storage.socInitial() * capacity;
        leastCapacity = Math.max(0, capacity - Term.most(around.sizes().less(path, OpenSize.Kind.CAPACITY, 0), 0));
        lowestStart = storage.startsOpen() ? 0 : initial;
        highestStart = storage.startsOpen() ? capacity : initial;
        leastInitial = storage.startsOpen() ? 0 : storage.socInitial() * leastCapacity;
        inward = in.leastFactor();
        outward = 1 / out.leastFactor();
        detailed = in.isBanded() || out.isBanded();
        dailyKeep = 1 - storage.dailySelfDischarge();
        ramped = Double.isFinite(storage.ramp());
    }

    /** MWh stored before the first step. */
    double initial() {
        return initial;
    }

    /** {@code soc_min} in MWh at the end of a step; before the first, the band is stretched to hold the initial state. */
    double bottom(int t) {
        return t < 0 ? Math.min(lowestStart, bottom(0)) : socMin.at(t) * capacity;
    }

    double top(int t) {
        return t < 0 ? Math.max(highestStart, top(0)) : socMax.at(t) * capacity;
    }

    /** The least MWh at the end of a step, with what is known to be kept for reserves in it and in the next. */
    double floor(int t) {
        if (t < 0) {
            return Math.min(leastInitial, socMin.at(0) * leastCapacity);
        }
        double least = socMin.at(t) * leastCapacity;
        return duties.isEmpty() ? least : least + Math.max(duties.keptAbove(t), duties.keptAbove(next(t)));
    }

    double ceiling(int t) {
        return t < 0 || duties.isEmpty() ? top(t) : top(t) - Math.max(duties.keptBelow(t), duties.keptBelow(next(t)));
    }

    private int next(int t) {
        return Math.min(t + 1, around.grid().steps() - 1);
    }

    double keep(double hours) {
        return dailyKeep == 1 ? 1 : Math.pow(dailyKeep, hours / 24);
    }

    /** The most that everything else on the connection feeds in. */
    double othersAtMost(int t) {
        return backdrop.most().at(t) + (around.dischargePower(t) - dischargePower.at(t));
    }

    /** The rating, or less where a step of charging alone would overfill the store or the connection. */
    double mostCharge(int t) {
        double hours = around.grid().hours(t);
        double room = (ceiling(t) - keep(hours) * floor(t - 1)) / (inward * hours);
        return Math.max(
                0,
                Math.min(
                        Math.min(chargePower.at(t), -duties.leastNet(t)),
                        Math.min(room, around.importLimit(t) + othersAtMost(t))));
    }

    double mostDischarge(int t) {
        double hours = around.grid().hours(t);
        double content = (keep(hours) * ceiling(t - 1) - floor(t)) * outward / hours;
        double othersAtLeast = backdrop.least().at(t) - (around.chargePower(t) - chargePower.at(t));
        return Math.max(
                0,
                Math.min(
                        Math.min(dischargePower.at(t), duties.mostNet(t)),
                        Math.min(content, around.exportLimit(t) - othersAtLeast)));
    }

    private boolean isLossy() {
        return inward * outward < 1;
    }

    /**
     * False only where netting the two flows at an equal state of charge is sure to keep every rule and lose no money.
     * Netting lowers both flows and, with losses, feeds more into the connection.
     */
    boolean burningCouldPay(int t) {
        if (detailed || wearCost.at(t) < 0 || flowRules.favourMore(t)) {
            return true;
        }
        double mostExport = backdrop.firm().at(t)
                + (around.dischargePower(t) - dischargePower.at(t))
                + Math.max(mostDischarge(t), duties.isEmpty() ? 0 : dischargePower.at(t));
        boolean congested = mostExport > around.exportLimit(t) + 1e-12 * around.unit();
        return isLossy()
                && (ramped
                        || around.isEntangled()
                        || congested
                        || around.tariff().lowest(t) < 0
                        || around.exchangeRules().at(t));
    }

    /** Where importing is paid for, the relaxation nearly always burns. */
    boolean burningIsLikely(int t) {
        return isLossy() && around.tariff().buy(t) < 0;
    }

    /** Whether at any state one more step of charging or one of discharging fits in the band. */
    boolean canAlternate(int t) {
        return !duties.isOpen()
                && !duties.isElastic()
                && (mostCharge(t) * inward + mostDischarge(t) / outward)
                                * around.grid().hours(t)
                        <= ceiling(t) - floor(t);
    }
}
