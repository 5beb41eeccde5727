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
final class Household {
    private static final Signal UNLIMITED = Signal.of(Double.POSITIVE_INFINITY);

    private final double[] surplus;
    private final double[] curtailable;
    private final Signal importLimit;
    private final Signal exportLimit;
    private final boolean limited;
    private final boolean pooled;
    private final Battery[] references;
    private final Battery[] batteries;
    private final double[] power;

    private double reference;
    private double selfish;
    private double curtailed;
    private double staticUp;
    private double staticDown;
    private double up;
    private double down;

    /** @param pooled whether there are any calls; without them the two worlds are one */
    Household(Home home, int steps, boolean pooled) {
        this.pooled = pooled;
        limited = home.own().filter(Cluster::hasLimit).isPresent();
        importLimit = home.own().map(Cluster::importLimit).orElse(UNLIMITED);
        exportLimit = home.own().map(Cluster::exportLimit).orElse(UNLIMITED);
        surplus = new double[steps];
        curtailable = new double[limited ? steps : 0];
        for (Placed<Renewable> plant : home.assets(Renewable.class)) {
            Signal potential = potential(plant.member());
            add(potential, 1, surplus);
            add(potential, plant.member().curtailable() ? 1 : 0, curtailable);
        }
        home.assets(Load.class).forEach(load -> add(load.member().demand(), -1, surplus));
        List<Placed<Storage>> stores = home.assets(Storage.class);
        batteries = batteries(stores);
        references = pooled ? batteries(stores) : new Battery[0];
        power = new double[batteries.length];
    }

    private static Battery[] batteries(List<Placed<Storage>> stores) {
        return stores.stream().map(store -> new Battery(store.member())).toArray(Battery[]::new);
    }

    static Signal potential(Renewable plant) {
        return Double.isFinite(plant.rated()) ? plant.available().min(plant.rated()) : plant.available();
    }

    private static void add(Signal values, double factor, double[] sum) {
        for (int t = 0; t < sum.length; t++) {
            sum[t] += factor * values.at(t);
        }
    }

    /** Each store in turn takes what the earlier ones leave of the surplus or the deficit. */
    void open(int t, double hours) {
        reference = surplus[t];
        staticUp = 0;
        staticDown = 0;
        for (Battery battery : references) {
            battery.open(t, hours);
            double mw = battery.allowed(-reference);
            reference += mw;
            staticUp += battery.highest() - mw;
            staticDown += mw - battery.lowest();
            battery.move(mw);
        }
        selfish = surplus[t];
        up = 0;
        down = 0;
        for (int store = 0; store < batteries.length; store++) {
            Battery battery = batteries[store];
            battery.open(t, hours);
            double mw = battery.allowed(-selfish);
            power[store] = mw;
            selfish += mw;
            up += battery.highest() - mw;
            down += mw - battery.lowest();
        }
        if (limited) {
            keepLimits(t);
        }
        if (!pooled) {
            reference = selfish;
        }
    }

    /** A plant is curtailed only for what the store cannot take, so a call never changes how much that is. */
    private void keepLimits(int t) {
        double most = exportLimit.at(t);
        double least = -importLimit.at(t);
        curtailed = Math.min(curtailable[t], Math.max(0, selfish - most));
        selfish -= curtailed;
        reference -= Math.min(curtailable[t], Math.max(0, reference - most));
        up = Math.min(up, Math.max(0, most - selfish));
        down = Math.min(down, Math.max(0, selfish - least));
        staticUp = Math.min(staticUp, Math.max(0, most - reference));
        staticDown = Math.min(staticDown, Math.max(0, reference - least));
    }

    /**
     * Ends the step, and gives the MW by which the call raised the feed-in.
     *
     * @param share of the upward potential, or if negative of the downward one
     */
    double close(double share) {
        double used = 0;
        for (int store = 0; store < batteries.length; store++) {
            Battery battery = batteries[store];
            double own = power[store];
            double room = share > 0 ? battery.highest() - own : own - battery.lowest();
            if (limited) {
                room = share > 0 ? up : down;
            }
            double mw = share == 0 ? own : battery.allowed(own + share * room);
            power[store] = mw;
            used += mw - own;
            battery.move(mw);
        }
        return used;
    }

    /** What the meter shows in the reference (9, with the other sign). */
    double reference() {
        return reference;
    }

    /** What the meter would show without this step's call, but after all earlier ones. */
    double selfish() {
        return selfish;
    }

    /** As a share of what the curtailable plants could give. */
    double curtailedShare(int t) {
        return curtailed > 0 ? curtailed / curtailable[t] : 0;
    }

    /** Moisl 13. */
    double staticUp() {
        return staticUp;
    }

    /** Moisl 12. */
    double staticDown() {
        return staticDown;
    }

    /** Moisl 14. */
    double up() {
        return up;
    }

    /** Moisl 19. */
    double down() {
        return down;
    }

    double power(int store) {
        return power[store];
    }

    Battery battery(int store) {
        return batteries[store];
    }

    /** The MWh in each store of both worlds. */
    double[] state() {
        double[] state = new double[2 * references.length];
        for (int store = 0; store < references.length; store++) {
            state[2 * store] = references[store].stored();
            state[2 * store + 1] = batteries[store].stored();
        }
        return state;
    }

    /** Goes on from the {@link #state} in which the same home ended an earlier stretch of steps. */
    void resume(double[] state) {
        for (int store = 0; 2 * store < state.length; store++) {
            references[store].resume(state[2 * store]);
            batteries[store].resume(state[2 * store + 1]);
        }
    }
}
