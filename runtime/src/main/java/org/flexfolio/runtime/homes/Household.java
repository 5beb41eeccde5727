package org.flexfolio.runtime.homes;

import java.util.List;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.model.Cluster;
import org.flexfolio.runtime.model.Home;
import org.flexfolio.runtime.model.Load;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Renewable;
import org.flexfolio.runtime.model.Storage;

/**
 * Moisl's rule for one home, in two worlds at once: the reference, in which its stores serve their owner alone (3-9),
 * and the one in which they also answer the balance group's calls (14-27). A step is opened, which tells what the home
 * could do, and closed with the share of that which is called. Powers are in MW, and feeding in is positive.
 */
abstract sealed class Household permits PlainHousehold, DetailedHousehold {
    /** What the plants could give, less the loads. */
    final double[] surplus;

    /** What the meter shows in the reference (9, with the other sign). */
    double reference;

    /** What the meter would show without this step's call, but after all earlier ones. */
    double selfish;

    /** The potential of the reference (13, 12). */
    double staticUp;

    double staticDown;

    /** The potential after all earlier calls (14, 19). */
    double up;

    double down;

    Household(Home home, int steps) {
        surplus = new double[steps];
        home.assets(Renewable.class).forEach(plant -> potential(plant.member()).addTo(surplus, 1));
        home.assets(Load.class).forEach(load -> load.member().demand().addTo(surplus, -1));
    }

    /** @param pooled whether there are any calls; without them the two worlds are one */
    static Household of(Home home, int steps, boolean pooled) {
        List<Placed<Storage>> stores = home.assets(Storage.class);
        return stores.size() == 1
                        && home.own().filter(Cluster::hasLimit).isEmpty()
                        && PlainHousehold.suits(stores.get(0).member())
                ? new PlainHousehold(home, stores.get(0).member(), steps, pooled)
                : new DetailedHousehold(home, steps, pooled);
    }

    static Signal potential(Renewable plant) {
        return Double.isFinite(plant.rated()) ? plant.available().min(plant.rated()) : plant.available();
    }

    abstract void open(int t, double hours);

    /**
     * Ends the step, and gives the MW by which the call raised the feed-in.
     *
     * @param share of the upward potential, or if negative of the downward one
     */
    abstract double close(double share);

    /** Writes down what its stores and plants did in the step that was just closed. */
    abstract void note(int t, Trace trace);

    /** The MWh that have gone into and out of a store's cells. */
    abstract double throughputMwh(int store);

    /** The MWh in each store of both worlds. */
    abstract double[] state();

    /** Goes on from the {@link #state} in which the same home ended an earlier stretch of steps. */
    abstract void resume(double[] state);
}
