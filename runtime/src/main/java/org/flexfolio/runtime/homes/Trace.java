package org.flexfolio.runtime.homes;

import java.util.Arrays;
import java.util.List;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.model.Home;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Renewable;
import org.flexfolio.runtime.model.Storage;

/** One home's way through the period. The next home with as many stores overwrites it, so a fleet needs no more. */
final class Trace {
    private final Terms terms;
    private final double[] reference;
    private final double[] net;
    private final double[] curtailedShare;
    private final double[][] power;
    private final double[][] stored;
    private final double[] throughputMwh;
    private boolean curtails;

    Trace(Terms terms, int stores) {
        this.terms = terms;
        reference = new double[terms.steps()];
        net = new double[terms.steps()];
        curtailedShare = new double[terms.steps()];
        power = new double[stores][terms.steps()];
        stored = new double[stores][terms.steps()];
        throughputMwh = new double[stores];
    }

    /** Runs a home, and adds what it could do and did to {@code sum}. */
    HomeFigures follow(Home home, String name, Potential sum) {
        Household household = Household.of(home, terms.steps(), terms.pooled());
        if (curtails) {
            Arrays.fill(curtailedShare, 0);
            curtails = false;
        }
        double[] hours = terms.hours();
        double[] calls = terms.calls();
        double moved = 0;
        double raised = 0;
        double departed = 0;
        double saving = 0;
        double gross = 0;
        for (int t = 0; t < hours.length; t++) {
            household.open(t, hours[t]);
            double used = household.close(calls[t]);
            double repercussion = household.selfish - household.reference;
            reference[t] = household.reference;
            net[t] = household.selfish + used;
            household.note(t, this);
            if (!terms.pooled()) {
                continue;
            }
            sum.staticUp()[t] += household.staticUp;
            sum.staticDown()[t] += household.staticDown;
            sum.used()[t] += used;
            sum.repercussion()[t] += repercussion;
            moved += Math.abs(used) * hours[t];
            raised += used * hours[t];
            departed += Math.abs(repercussion) * hours[t];
            saving += (used + repercussion) * hours[t] * terms.savingPrice()[t];
            gross += used * hours[t] * terms.grossPrice()[t];
        }
        HomeFigures.Meter meter = meter(net);
        return new HomeFigures(
                name,
                meter,
                terms.pooled() ? meter(reference) : meter,
                (moved + raised) / 2,
                (moved - raised) / 2,
                departed,
                saving,
                gross,
                cycles(home.assets(Storage.class), household));
    }

    private HomeFigures.Meter meter(double[] feedIn) {
        double[] buy = terms.buyPrice();
        double[] sell = terms.sellPrice();
        double[] hours = terms.hours();
        double imported = 0;
        double exported = 0;
        double bill = 0;
        for (int t = 0; t < feedIn.length; t++) {
            double mwh = feedIn[t] * hours[t];
            double in = (Math.abs(mwh) - mwh) * 0.5;
            imported += in;
            exported += in + mwh;
            bill += in * buy[t] - (in + mwh) * sell[t];
        }
        return new HomeFigures.Meter(imported, exported, bill);
    }

    private double cycles(List<Placed<Storage>> stores, Household household) {
        double moved = 0;
        double capacity = 0;
        for (int store = 0; store < power.length; store++) {
            throughputMwh[store] = household.throughputMwh(store);
            moved += throughputMwh[store];
            capacity += stores.get(store).member().newCapacity();
        }
        return capacity > 0 ? moved / (2 * capacity) : 0;
    }

    /** Takes note that the curtailable plants were denied this share of what they could give. */
    void curtail(int t, double share) {
        curtailedShare[t] = share;
        curtails = true;
    }

    /** The MW that the meter shows in the reference. */
    double[] reference() {
        return reference;
    }

    double[] net() {
        return net;
    }

    /** A store's MW; discharging is positive. */
    double[] power(int store) {
        return power[store];
    }

    /** A store's MWh at each step's end. */
    double[] stored(int store) {
        return stored[store];
    }

    /** Into and out of a store's cells. */
    double throughputMwh(int store) {
        return throughputMwh[store];
    }

    /** Adds the MW that a plant gave and was denied to two sums, and gives its subsidy. */
    double addOutput(Renewable plant, double[] output, double[] curtailed) {
        Signal potential = Household.potential(plant);
        Signal rate = plant.subsidy();
        if (!curtails && rate.isConstant() && rate.at(0) == 0) {
            potential.addTo(output, 1);
            return 0;
        }
        double part = plant.curtailable() ? 1 : 0;
        double subsidy = 0;
        for (int t = 0; t < output.length; t++) {
            double denied = potential.at(t) * curtailedShare[t] * part;
            double mw = potential.at(t) - denied;
            output[t] += mw;
            curtailed[t] += denied;
            subsidy += mw * rate.at(t) * terms.hours()[t];
        }
        return subsidy;
    }
}
