package org.flexfolio.runtime.model;

import java.util.Optional;
import org.flexfolio.data.series.Signal;

/**
 * The water behind a hydro plant, counted as the MWh that it would give.
 *
 * @param inflow in MW
 */
public record Reservoir(Signal volumeMin, Signal volumeMax, double volumeInitial, Signal inflow) {
    /** Unless told otherwise, it starts halfway between its limits. */
    static Optional<Reservoir> of(Settings settings) {
        Signal least = settings.signal("volume_min", 0);
        return settings.find("volume_max")
                .map(most -> new Reservoir(
                        least,
                        most,
                        settings.number("volume_initial", (least.at(0) + most.at(0)) / 2),
                        settings.signal("inflow", 0)));
    }

    /** The volume at the end of a step. What does not fit is spilled. */
    public double after(double before, double outputMw, int t, double hours) {
        return Math.min(volumeMax.at(t), before + (inflow.at(t) - outputMw) * hours);
    }
}
