package org.flexfolio.runtime.homes;

/**
 * The rule of {@link PlainHousehold} for many homes at once, with an array for each of their numbers. No home waits
 * for another's result, so the processor works on several at a time. A vacant place is a store without power, and adds nothing.
 */
final class PlainHouseholds {
    private final int size;
    private final double[] mostCharge;
    private final double[] mostDischarge;
    private final double[] emptyMwh;
    private final double[] fullMwh;
    private final double[] chargeEfficiency;
    private final double[] perChargeEfficiency;
    private final double[] dischargeEfficiency;
    private final double[] perDischargeEfficiency;
    private final double[] referenceMwh;
    private final double[] storedMwh;
    private final double[] highest;
    private final double[] lowest;
    private final double[] referencePower;
    private final double[] power;

    /** What the owners want of their stores, by step and then by home. */
    private double[][] wanted = new double[0][];

    private double[] limit;
    private double hours;
    private double potential;
    private double repercussion;

    PlainHouseholds(int size) {
        this.size = size;
        mostCharge = new double[size];
        mostDischarge = new double[size];
        emptyMwh = new double[size];
        fullMwh = new double[size];
        chargeEfficiency = new double[size];
        perChargeEfficiency = new double[size];
        dischargeEfficiency = new double[size];
        perDischargeEfficiency = new double[size];
        referenceMwh = new double[size];
        storedMwh = new double[size];
        highest = new double[size];
        lowest = new double[size];
        referencePower = new double[size];
        power = new double[size];
        limit = highest;
    }

    /** Takes over a home's properties, state and steps. */
    void put(int place, PlainHousehold home) {
        mostCharge[place] = home.mostCharge;
        mostDischarge[place] = home.mostDischarge;
        emptyMwh[place] = home.emptyMwh;
        fullMwh[place] = home.fullMwh;
        chargeEfficiency[place] = home.chargeEfficiency;
        perChargeEfficiency[place] = 1 / home.chargeEfficiency;
        dischargeEfficiency[place] = home.dischargeEfficiency;
        perDischargeEfficiency[place] = 1 / home.dischargeEfficiency;
        double[] state = home.state();
        referenceMwh[place] = state[0];
        storedMwh[place] = state[1];
        if (wanted.length < home.surplus.length) {
            wanted = new double[home.surplus.length][size];
        }
        for (int t = 0; t < home.surplus.length; t++) {
            wanted[t][place] = -home.surplus[t];
        }
    }

    /** As {@link Household#state} has it. */
    double[] state(int place) {
        return new double[] {referenceMwh[place], storedMwh[place]};
    }

    void open(int t, double stepHours, boolean upward) {
        hours = stepHours;
        serve(wanted[t], referenceMwh, referencePower);
        move(referenceMwh, referencePower);
        serve(wanted[t], storedMwh, power);
        limit = upward ? highest : lowest;
        double room = 0;
        double departure = 0;
        for (int i = 0; i < size; i++) {
            room += limit[i] - power[i];
            departure += power[i] - referencePower[i];
        }
        potential = upward ? room : -room;
        repercussion = departure;
    }

    double potential() {
        return potential;
    }

    double repercussion() {
        return repercussion;
    }

    /** Ends the step with this share, from 0 to 1, of its potential. */
    void close(double share) {
        for (int i = 0; i < size; i++) {
            power[i] += share * (limit[i] - power[i]);
        }
        move(storedMwh, power);
    }

    private void serve(double[] owner, double[] mwh, double[] mw) {
        double perHour = 1 / hours;
        for (int i = 0; i < size; i++) {
            highest[i] = Math.min(mostDischarge[i], (mwh[i] - emptyMwh[i]) * dischargeEfficiency[i] * perHour);
        }
        for (int i = 0; i < size; i++) {
            lowest[i] = -Math.min(mostCharge[i], (fullMwh[i] - mwh[i]) * perChargeEfficiency[i] * perHour);
        }
        for (int i = 0; i < size; i++) {
            mw[i] = Math.max(lowest[i], Math.min(highest[i], owner[i]));
        }
    }

    /** Whichever way the power flows, the larger of the two products is the one with its efficiency. */
    private void move(double[] mwh, double[] mw) {
        double length = hours;
        for (int i = 0; i < size; i++) {
            mwh[i] -= length * Math.max(mw[i] * perDischargeEfficiency[i], mw[i] * chargeEfficiency[i]);
        }
    }
}
