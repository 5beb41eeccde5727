package org.flexfolio.runtime.redispatch;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.formulation.Amount;
import org.flexfolio.runtime.formulation.Label;
import org.flexfolio.runtime.formulation.OpenSheet;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Reservoir;

/** The hydro plants' volumes. Water may be spilled, so a volume is at most what the flows leave. */
final class WaterRows {
    private final Map<String, Amount> usable = new HashMap<>();

    /** @param volumes the MWh behind each hydro plant before the first step */
    WaterRows(OpenSheet sheet, PowerSystem system, TimeGrid grid, Map<String, Double> volumes) {
        for (Placed<Generator> unit : system.units(Generator.class)) {
            unit.member()
                    .reservoir()
                    .ifPresent(reservoir -> write(
                            sheet, unit.path(), reservoir, grid, Objects.requireNonNull(volumes.get(unit.path()))));
        }
    }

    private void write(OpenSheet sheet, String path, Reservoir reservoir, TimeGrid grid, double initial) {
        Amount above = sheet.variable(
                new Label("usable", path), t -> 0, reservoir.volumeMax().minus(reservoir.volumeMin())::at);
        for (int t = 0; t < grid.steps(); t++) {
            OpenSheet.Row row = sheet.row(new Label("water", path), t)
                    .plus(above)
                    .plus(sheet.injection(path).times(grid.hours(t)));
            if (t > 0) {
                row.plus(above.times(-1), t - 1);
            }
            row.atMost((t > 0 ? reservoir.volumeMin().at(t - 1) : initial)
                    - reservoir.volumeMin().at(t)
                    + reservoir.inflow().at(t) * grid.hours(t));
        }
        usable.put(path, above);
    }

    /** The MWh above {@code volume_min} at a step's end. */
    Amount usable(String path) {
        return Objects.requireNonNull(usable.get(path), path);
    }
}
