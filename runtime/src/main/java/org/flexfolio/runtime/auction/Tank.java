package org.flexfolio.runtime.auction;

/**
 * The physics of one slice of a store, as it stands on one day. Net power is in MW on the grid side, and positive for
 * discharge.
 *
 * @param least in MWh, like {@code most}
 * @param dailyKeep the share of its energy that self-discharge leaves after a day
 */
record Tank(
        double chargeMw,
        double dischargeMw,
        double chargeEfficiency,
        double dischargeEfficiency,
        double least,
        double most,
        double dailyKeep) {

    double keep(double hours) {
        return dailyKeep == 1 ? 1 : Math.pow(dailyKeep, hours / 24);
    }

    /** The MW that go into the cells. */
    double inflow(double net) {
        return net > 0 ? -net / dischargeEfficiency : -net * chargeEfficiency;
    }

    /** The net power that puts so many MW into the cells. */
    double netFor(double inflow) {
        return inflow > 0 ? -inflow / chargeEfficiency : -inflow * dischargeEfficiency;
    }

    double withinPower(double net) {
        return Math.max(-chargeMw, Math.min(dischargeMw, net));
    }

    /** The nearest net power that it can give for a step, from the MWh that self-discharge leaves it. */
    double feasible(double net, double kept, double hours) {
        return withinPower(Math.max(netFor((most - kept) / hours), Math.min(netFor((least - kept) / hours), net)));
    }
}
