package org.flexfolio.runtime.model;

import java.util.function.DoubleUnaryOperator;

/**
 * What a store's power, in MW on the grid side, means for its cells. The tables are over the C-rate.
 *
 * @param capacity when new, in MWh
 */
public record Cells(double capacity, StepTable chargeEfficiency, StepTable dischargeEfficiency, StepTable cycleLife) {
    private double rate(double mw) {
        return capacity > 0 ? mw / capacity : 0;
    }

    /** The MW that go into them; negative for those that come out. */
    public double inflow(double charge, double discharge) {
        return charge * chargeEfficiency.at(rate(charge)) - discharge / dischargeEfficiency.at(rate(discharge));
    }

    /** The MW into or out of them, over the cycle life at that rate. */
    public double wearing(double charge, double discharge) {
        return Math.abs(inflow(charge, discharge)) / cycleLife.at(rate(charge + discharge));
    }

    /** The most MW of charging that put no more than this into them. */
    public double chargeFor(double inflow) {
        return most(chargeEfficiency, efficiency -> inflow / efficiency);
    }

    /** The most MW of discharging that take no more than this out of them. */
    public double dischargeFor(double outflow) {
        return most(dischargeEfficiency, efficiency -> outflow * efficiency);
    }

    private double most(StepTable efficiency, DoubleUnaryOperator power) {
        for (int band = efficiency.keys().size() - 1; ; band--) {
            double edge = band == efficiency.keys().size() - 1
                    ? Double.POSITIVE_INFINITY
                    : efficiency.keys().get(band) * capacity;
            double mw = Math.min(edge, power.applyAsDouble(efficiency.values().get(band)));
            if (band == 0 || rate(mw) > efficiency.keys().get(band - 1) * (1 + StepTable.SLACK)) {
                return mw;
            }
        }
    }
}
