package org.flexfolio.runtime.redispatch;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.model.Asset;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Renewable;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.schedule.Schedule;

/** The day-ahead schedule, from which every move is counted. Storage has no part in it. */
record Baseline(Schedule schedule, TimeGrid grid) {
    /**
     * Takes the generators' own schedules, and clears the rest of the demand among those without one.
     *
     * @param clear gives the least costly schedule of a system
     */
    static Baseline of(Scenario scenario, Function<Scenario, Schedule> clear) {
        PowerSystem system = scenario.system().orElseThrow();
        int steps = scenario.grid().steps();
        boolean open = system.units(Generator.class).stream()
                .anyMatch(unit -> given(unit.member()).isEmpty());
        Schedule schedule = open ? clear.apply(dayAhead(scenario)) : new Schedule(scenario);
        for (Placed<Generator> unit : system.units(Generator.class)) {
            given(unit.member()).ifPresent(mw -> {
                Arrays.setAll(schedule.output(unit.path()), mw::at);
                IntStream.range(0, steps).forEach(t -> schedule.on(unit.path())[t] = mw.at(t) > 0);
            });
        }
        if (!open) {
            system.units(Renewable.class)
                    .forEach(unit -> Arrays.setAll(
                            schedule.output(unit.path()),
                            unit.member().available().min(unit.member().rated())::at));
        }
        return new Baseline(schedule, scenario.grid());
    }

    private static Optional<Signal> given(Asset unit) {
        return unit instanceof Generator plant ? plant.offer().schedule() : Optional.empty();
    }

    /** The day-ahead market knows nothing of the user's rules, which are the system operator's. */
    private static Scenario dayAhead(Scenario scenario) {
        PowerSystem rest = scenario.system()
                .orElseThrow()
                .mapZones(zone -> zone.demand(zone.assets().stream()
                        .flatMap(unit -> given(unit.member()).stream())
                        .reduce(zone.demand(), Signal::minus)))
                .retaining(unit -> !(unit.member() instanceof Storage)
                        && given(unit.member()).isEmpty());
        return scenario.system(rest).requirements(List.of());
    }

    double output(String unit, int t) {
        return schedule.output(unit)[t];
    }

    /** How often a generator starts in some steps. */
    int starts(String unit, int from, int until) {
        return starts(schedule.on(unit), from, until);
    }

    /** Before the first step, a generator is off. */
    static int starts(boolean[] on, int from, int until) {
        return (int) IntStream.range(from, until)
                .filter(t -> on[t] && (t == 0 || !on[t - 1]))
                .count();
    }

    /** What a generator's energy and starts cost in the steps to which it was cut. */
    double cost(Placed<Generator> unit, int from, int until) {
        Signal rate = unit.member().cost();
        return IntStream.range(from, until)
                        .mapToDouble(t -> rate.at(t - from) * output(unit.path(), t) * grid.hours(t))
                        .sum()
                + unit.member().startCost() * starts(unit.path(), from, until);
    }
}
