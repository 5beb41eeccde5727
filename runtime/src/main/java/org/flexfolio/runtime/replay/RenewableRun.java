package org.flexfolio.runtime.replay;

import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.model.Renewable;

/**
 * What solar or wind gave.
 *
 * @param potential what it could have given
 */
public record RenewableRun(double[] output, Signal potential, double subsidy) implements AssetRun {
    @Override
    public double net(int t) {
        return output[t];
    }

    public double curtailed(int t) {
        return potential.at(t) - output[t];
    }

    static RenewableRun replay(Renewable plant, double[] output, Inspector check) {
        Signal potential = plant.available().min(plant.rated());
        Signal rate = plant.subsidy();
        boolean curtailable = plant.curtailable();
        double size = check.highest(potential::at);
        double subsidy = 0;
        for (int t = 0; t < output.length; t++) {
            check.atMost(output[t], potential.at(t), size, "available", t);
            check.atLeast(output[t], curtailable ? 0 : potential.at(t), size, "curtailable", t);
            subsidy += rate.at(t) * output[t] * check.grid().hours(t);
        }
        return new RenewableRun(output, potential, subsidy);
    }
}
