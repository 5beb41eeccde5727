package org.flexfolio.runtime.homes;

import java.util.Optional;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.model.Cells;
import org.flexfolio.runtime.model.StepTable;
import org.flexfolio.runtime.model.Storage;

/** One store as the rule moves it, step by step. Powers are in MW on the grid side; discharging is positive. */
final class Battery {
    private final Storage storage;
    private final Cells cells;
    private final Signal chargePower;
    private final Signal dischargePower;
    private final Signal socMin;
    private final Signal socMax;
    private final Optional<StepTable> chargeBySoc;
    private final Optional<StepTable> dischargeBySoc;
    private final double capacity;
    private final boolean varies;
    private final boolean banded;
    private final double chargeEfficiency;
    private final double dischargeEfficiency;
    private final double perChargeEfficiency;
    private final double perDischargeEfficiency;

    private double mostCharge;
    private double mostDischarge;
    private double emptyMwh;
    private double fullMwh;
    private double hours;
    private double perHour;
    private double keep;
    private double stored;
    private double throughputMwh;
    private double lowest;
    private double highest;

    Battery(Storage storage) {
        this.storage = storage;
        cells = storage.cells();
        chargePower = storage.chargePower();
        dischargePower = storage.dischargePower();
        socMin = storage.socMin();
        socMax = storage.socMax();
        chargeBySoc = storage.chargePowerBySoc();
        dischargeBySoc = storage.dischargePowerBySoc();
        capacity = storage.capacity();
        varies = !isSteady(storage);
        banded = isBanded(cells);
        chargeEfficiency = storage.chargeEfficiency();
        dischargeEfficiency = storage.dischargeEfficiency();
        perChargeEfficiency = 1 / chargeEfficiency;
        perDischargeEfficiency = 1 / dischargeEfficiency;
        stored = storage.socInitial() * capacity;
        readLimits(0);
    }

    /** Whether its powers and its band are the same at every step and every soc. */
    static boolean isSteady(Storage storage) {
        return storage.chargePowerBySoc().isEmpty()
                && storage.dischargePowerBySoc().isEmpty()
                && storage.chargePower().isConstant()
                && storage.dischargePower().isConstant()
                && storage.socMin().isConstant()
                && storage.socMax().isConstant();
    }

    /** Whether an efficiency depends on the C-rate. */
    static boolean isBanded(Cells cells) {
        return !cells.chargeEfficiency().isFlat()
                || !cells.dischargeEfficiency().isFlat();
    }

    private void readLimits(int t) {
        double soc = capacity > 0 ? stored / capacity : 0;
        mostCharge = chargeBySoc.isPresent() ? chargeBySoc.get().at(soc) : chargePower.at(t);
        mostDischarge = dischargeBySoc.isPresent() ? dischargeBySoc.get().at(soc) : dischargePower.at(t);
        emptyMwh = socMin.at(t) * capacity;
        fullMwh = socMax.at(t) * capacity;
    }

    /** Begins a step. Outside its band, as after self-discharge, a store's only choice is to move back into it. */
    void open(int t, double stepHours) {
        if (stepHours != hours) {
            hours = stepHours;
            perHour = 1 / stepHours;
            keep = Math.pow(1 - storage.dailySelfDischarge(), stepHours / 24);
        }
        if (varies) {
            readLimits(t);
        }
        stored *= keep;
        highest = towards(emptyMwh);
        lowest = towards(fullMwh);
    }

    private double towards(double mwh) {
        double outflow = (stored - mwh) * perHour;
        double mw;
        if (banded) {
            mw = outflow >= 0 ? cells.dischargeFor(outflow) : -cells.chargeFor(-outflow);
        } else {
            mw = outflow * (outflow >= 0 ? dischargeEfficiency : perChargeEfficiency);
        }
        return mw > mostDischarge ? mostDischarge : mw < -mostCharge ? -mostCharge : mw;
    }

    double lowest() {
        return lowest;
    }

    double highest() {
        return highest;
    }

    /** The power nearest to a wanted one that this step allows. */
    double allowed(double wanted) {
        double mw = wanted > highest ? highest : wanted < lowest ? lowest : wanted;
        return banded ? inBand(mw) : mw;
    }

    /** A lower power may have so much worse an efficiency that it moves more energy than the highest does. */
    private double inBand(double power) {
        double mw = power;
        for (int band = 0;
                band
                        < cells.chargeEfficiency().keys().size()
                                + cells.dischargeEfficiency().keys().size();
                band++) {
            double flow = Math.abs(inflow(mw)) * hours;
            double room = Math.max(0, mw > 0 ? stored - emptyMwh : fullMwh - stored);
            mw *= flow > room * (1 + 1e-12) ? room / flow : 1;
        }
        return mw;
    }

    /** The MW that go into the cells; negative for those that come out. */
    private double inflow(double mw) {
        if (banded) {
            return cells.inflow(Math.max(0, -mw), Math.max(0, mw));
        }
        return -mw * (mw > 0 ? perDischargeEfficiency : chargeEfficiency);
    }

    /** Ends the step at an allowed power. */
    void move(double mw) {
        double mwh = inflow(mw) * hours;
        stored += mwh;
        throughputMwh += Math.abs(mwh);
    }

    double throughputMwh() {
        return throughputMwh;
    }

    /** In MWh. */
    double stored() {
        return stored;
    }

    /** Goes on from where the same store ended an earlier stretch of steps. */
    void resume(double mwh) {
        stored = mwh;
    }
}
