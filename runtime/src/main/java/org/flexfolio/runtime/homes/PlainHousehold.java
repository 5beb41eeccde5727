package org.flexfolio.runtime.homes;

import org.flexfolio.runtime.model.Home;
import org.flexfolio.runtime.model.Storage;

/**
 * The usual home: one store whose properties are constants, and no limits at the meter. A fleet takes hundreds of
 * millions of its steps, so they have no branch that depends on the data.
 */
final class PlainHousehold extends Household {
    final double mostCharge;
    final double mostDischarge;
    final double emptyMwh;
    final double fullMwh;
    final double chargeEfficiency;
    final double dischargeEfficiency;
    private final boolean pooled;

    private double hours;
    private double chargePerMwh;
    private double dischargePerMwh;

    /** A step's MWh out of the cells are {@code mean * mw + spread * |mw|}, whichever way the power flows. */
    private double mean;

    private double spread;
    private double referenceMwh;
    private double storedMwh;
    private double throughputMwh;
    private double power;

    PlainHousehold(Home home, Storage storage, int steps, boolean pooled) {
        super(home, steps);
        this.pooled = pooled;
        mostCharge = storage.chargePower().at(0);
        mostDischarge = storage.dischargePower().at(0);
        emptyMwh = storage.socMin().at(0) * storage.capacity();
        fullMwh = storage.socMax().at(0) * storage.capacity();
        chargeEfficiency = storage.chargeEfficiency();
        dischargeEfficiency = storage.dischargeEfficiency();
        storedMwh = storage.socInitial() * storage.capacity();
        referenceMwh = storedMwh;
    }

    /** Whether a store is of that kind, and so can never get outside its band. */
    static boolean suits(Storage storage) {
        return Battery.isSteady(storage)
                && !Battery.isBanded(storage.cells())
                && storage.dailySelfDischarge() == 0
                && storage.socInitial() >= storage.socMin().at(0)
                && storage.socInitial() <= storage.socMax().at(0);
    }

    private void lasting(double stepHours) {
        hours = stepHours;
        chargePerMwh = 1 / (chargeEfficiency * hours);
        dischargePerMwh = dischargeEfficiency / hours;
        mean = hours * (1 / dischargeEfficiency + chargeEfficiency) / 2;
        spread = hours * (1 / dischargeEfficiency - chargeEfficiency) / 2;
    }

    @Override
    void open(int t, double stepHours) {
        if (stepHours != hours) {
            lasting(stepHours);
        }
        double highest = highest(storedMwh);
        double lowest = lowest(storedMwh);
        power = Math.max(lowest, Math.min(highest, -surplus[t]));
        selfish = surplus[t] + power;
        up = highest - power;
        down = power - lowest;
        reference = selfish;
        if (pooled) {
            openReference(surplus[t]);
        }
    }

    private void openReference(double spare) {
        double highest = highest(referenceMwh);
        double lowest = lowest(referenceMwh);
        double mw = Math.max(lowest, Math.min(highest, -spare));
        reference = spare + mw;
        staticUp = highest - mw;
        staticDown = mw - lowest;
        referenceMwh -= outflowMwh(mw);
    }

    private double highest(double mwh) {
        return Math.min(mostDischarge, (mwh - emptyMwh) * dischargePerMwh);
    }

    private double lowest(double mwh) {
        return Math.max(-mostCharge, (mwh - fullMwh) * chargePerMwh);
    }

    private double outflowMwh(double mw) {
        return mean * mw + spread * Math.abs(mw);
    }

    @Override
    double close(double share) {
        double upward = (share + Math.abs(share)) * 0.5;
        double used = upward * up + (share - upward) * down;
        power += used;
        double outflow = outflowMwh(power);
        storedMwh -= outflow;
        throughputMwh += Math.abs(outflow);
        return used;
    }

    @Override
    void note(int t, Trace trace) {
        trace.power(0)[t] = power;
        trace.stored(0)[t] = storedMwh;
    }

    @Override
    double throughputMwh(int store) {
        return throughputMwh;
    }

    @Override
    double[] state() {
        return new double[] {referenceMwh, storedMwh};
    }

    @Override
    void resume(double[] state) {
        referenceMwh = state[0];
        storedMwh = state[1];
    }
}
