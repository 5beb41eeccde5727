package org.flexfolio.runtime.replay;

import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.model.Generator;

/**
 * What a generator gave.
 *
 * @param cost of its energy and its starts
 */
public record GeneratorRun(double[] output, boolean[] on, int starts, double cost) implements AssetRun {
    @Override
    public double net(int t) {
        return output[t];
    }

    static GeneratorRun replay(Generator plant, double[] output, boolean[] on, Inspector check) {
        TimeGrid grid = check.grid();
        Signal capacity = plant.capacity();
        Signal rate = plant.cost();
        double minimum = plant.minOutput();
        double ramp = plant.ramp();
        double size = check.highest(t -> output[t]);
        double cost = 0;
        int starts = 0;
        int lastSwitch = -1;
        for (int t = 0; t < output.length; t++) {
            check.atMost(output[t], on[t] ? capacity.at(t) : 0, size, "capacity", t);
            check.atLeast(output[t], on[t] ? minimum : 0, size, "min_output", t);
            boolean switches = on[t] != (t > 0 && on[t - 1]);
            if (t > 0) {
                double allowed = Math.max(ramp * grid.hours(t), switches ? minimum : 0);
                check.atMost(Math.abs(output[t] - output[t - 1]), allowed, size, "ramp", t);
            }
            if (switches && lastSwitch >= 0) {
                double hours = (double) (grid.start(t) - grid.start(lastSwitch)) / 3600;
                check.atLeast(hours, on[t] ? plant.minDown() : plant.minUp(), 1, on[t] ? "min_down" : "min_up", t);
            }
            lastSwitch = switches ? t : lastSwitch;
            starts += switches && on[t] ? 1 : 0;
            cost += rate.at(t) * output[t] * grid.hours(t);
        }
        return new GeneratorRun(output, on, starts, cost + starts * plant.startCost());
    }
}
