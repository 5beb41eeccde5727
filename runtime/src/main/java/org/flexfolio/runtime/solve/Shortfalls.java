package org.flexfolio.runtime.solve;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Zone;
import org.flexfolio.runtime.schedule.Schedule;

/** Reads from the schedule that comes closest to a system's demand where it is missed. */
final class Shortfalls {
    private static final double NEGLIGIBLE_MW = 1e-6;

    private Shortfalls() {}

    /** Empty if every balance holds. */
    static Optional<ShortfallException> first(Scenario scenario, Schedule closest) {
        PowerSystem system = scenario.system().orElseThrow();
        TimeGrid grid = scenario.grid();
        int[] steps = IntStream.range(0, grid.steps())
                .filter(t -> worst(system, closest, t).isPresent())
                .toArray();
        if (steps.length == 0) {
            return Optional.empty();
        }
        int t = steps[0];
        Zone zone = worst(system, closest, t).orElseThrow();
        double mw = closest.unserved(zone.name())[t];
        String more = steps.length == 1 ? "" : steps.length + " steps cannot be balanced, and this is the first; ";
        if (mw < 0) {
            return Optional.of(new ShortfallException(
                    "zone " + zone.name() + " has " + ShortfallException.show(-mw) + " too much at "
                            + grid.localStart(t).toLocalDateTime(),
                    more + "let solar and wind be curtailed, or add demand, storage or a line that takes it"));
        }
        return Optional.of(new ShortfallException(
                grid,
                t,
                "zone " + zone.name(),
                "demand",
                mw,
                more + "add capacity" + (system.lines().isEmpty() ? "" : ", widen a line")
                        + ", ease a ramp, a minimum or a require, or give the zone an unserved_price"));
    }

    private static Optional<Zone> worst(PowerSystem system, Schedule closest, int t) {
        ToDoubleFunction<Zone> missed = zone -> {
            double mw = closest.unserved(zone.name())[t];
            return zone.unservedPrice().isPresent() ? -mw : Math.abs(mw);
        };
        return system.zones().stream()
                .filter(zone -> missed.applyAsDouble(zone) > NEGLIGIBLE_MW)
                .max(Comparator.comparingDouble(missed));
    }
}
