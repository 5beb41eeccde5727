package org.flexfolio.runtime.operation;

import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Renewable;
import org.flexfolio.runtime.schedule.Schedule;

/** Solar and wind give what is available. A generator follows its plan. */
final class PlantLever extends Lever {
    private final Signal potential;
    private final Signal floor;
    private final Signal wanted;
    private final Signal subsidy;
    private final boolean renewable;
    private final double[] output;

    PlantLever(String path, Renewable plant, Schedule schedule) {
        potential = plant.available().min(plant.rated());
        floor = plant.curtailable() ? Signal.of(0) : potential;
        wanted = potential;
        subsidy = plant.subsidy();
        renewable = true;
        output = schedule.output(path);
    }

    PlantLever(String path, Generator plant, Schedule plan, Schedule schedule) {
        boolean[] on = schedule.on(path);
        double[] running = new double[on.length];
        Signal capacity = plant.capacity();
        for (int t = 0; t < on.length; t++) {
            on[t] = !plant.isCommitted() || (plan.on(path)[t] && capacity.at(t) >= plant.minOutput());
            running[t] = on[t] ? 1 : 0;
        }
        potential = capacity.times(Signal.of(running));
        floor = Signal.of(running).times(plant.minOutput());
        wanted = Signal.of(plan.output(path));
        subsidy = Signal.of(0);
        renewable = false;
        output = schedule.output(path);
    }

    boolean isRenewable() {
        return renewable;
    }

    double subsidy(int t) {
        return subsidy.at(t);
    }

    @Override
    void propose(int t) {
        least = floor.at(t);
        most = potential.at(t);
        mw = clamp(wanted.at(t), least, most);
    }

    @Override
    void commit(int t) {
        output[t] = mw;
    }
}
