package org.flexfolio.runtime.homes;

import java.util.List;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.model.Cluster;
import org.flexfolio.runtime.model.Home;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Renewable;
import org.flexfolio.runtime.model.Storage;

/** Any home: with several stores, step tables, properties that vary in time, or limits at its meter. */
final class DetailedHousehold extends Household {
    private static final Signal UNLIMITED = Signal.of(Double.POSITIVE_INFINITY);

    private final double[] curtailable;
    private final Signal importLimit;
    private final Signal exportLimit;
    private final boolean limited;
    private final boolean pooled;
    private final Battery[] references;
    private final Battery[] batteries;
    private final double[] power;

    private double curtailed;

    DetailedHousehold(Home home, int steps, boolean pooled) {
        super(home, steps);
        this.pooled = pooled;
        limited = home.own().filter(Cluster::hasLimit).isPresent();
        importLimit = home.own().map(Cluster::importLimit).orElse(UNLIMITED);
        exportLimit = home.own().map(Cluster::exportLimit).orElse(UNLIMITED);
        curtailable = new double[limited ? steps : 0];
        for (Placed<Renewable> plant : home.assets(Renewable.class)) {
            potential(plant.member()).addTo(curtailable, plant.member().curtailable() ? 1 : 0);
        }
        List<Placed<Storage>> stores = home.assets(Storage.class);
        batteries = batteries(stores);
        references = pooled ? batteries(stores) : new Battery[0];
        power = new double[batteries.length];
    }

    private static Battery[] batteries(List<Placed<Storage>> stores) {
        return stores.stream().map(store -> new Battery(store.member())).toArray(Battery[]::new);
    }

    /** Each store in turn takes what the earlier ones leave of the surplus or the deficit. */
    @Override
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

    @Override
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

    @Override
    void note(int t, Trace trace) {
        for (int store = 0; store < batteries.length; store++) {
            trace.power(store)[t] = power[store];
            trace.stored(store)[t] = batteries[store].stored();
        }
        if (curtailed > 0) {
            trace.curtail(t, curtailed / curtailable[t]);
        }
    }

    @Override
    double throughputMwh(int store) {
        return batteries[store].throughputMwh();
    }

    @Override
    double[] state() {
        double[] state = new double[2 * references.length];
        for (int store = 0; store < references.length; store++) {
            state[2 * store] = references[store].stored();
            state[2 * store + 1] = batteries[store].stored();
        }
        return state;
    }

    @Override
    void resume(double[] state) {
        for (int store = 0; 2 * store < state.length; store++) {
            references[store].resume(state[2 * store]);
            batteries[store].resume(state[2 * store + 1]);
        }
    }
}
