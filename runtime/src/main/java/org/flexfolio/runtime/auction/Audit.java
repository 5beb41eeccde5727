package org.flexfolio.runtime.auction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Portfolio;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.replay.AwardCheck;
import org.flexfolio.runtime.replay.Replay;
import org.flexfolio.runtime.replay.StorageRun;
import org.flexfolio.runtime.schedule.Schedule;

/** Hands a finished simulation to the replay, which shares no code with it and throws at the first broken rule. */
final class Audit {
    private final Map<Fleet, List<StorageRun>> slices = new LinkedHashMap<>();
    private final Replay plants;

    Audit(Simulation run) {
        AwardCheck check = new AwardCheck(run.grid);
        double[] traded = new double[run.grid.steps()];
        for (Fleet fleet : run.fleets) {
            List<StorageRun> runs = fleet.slices().stream()
                    .map(slice -> replay(run.scenario, fleet.piece(), slice.net()))
                    .toList();
            slices.put(fleet, runs);
            double size = fleet.storage().chargePower().at(0)
                    + fleet.storage().dischargePower().at(0);
            check.delivery(
                    fleet.path(),
                    runs,
                    t -> fleet.dayAhead[t] + fleet.intraday[t] + fleet.account().net(t),
                    size);
            Arrays.setAll(traded, t -> traded[t] + fleet.dayAhead[t] + fleet.intraday[t]);
        }
        for (Direction way : Direction.values()) {
            check.product(run.market.name(), way.demand(run.market), way.activated(run.market), holdings(run, way));
        }
        plants = replayPlants(run, Signal.of(traded));
    }

    /** Calls decide where a slice ends, so its soc_final is an aim of its plans only. */
    private static StorageRun replay(Scenario scenario, Storage piece, double[] net) {
        Scenario alone = Scenario.of(scenario.name(), scenario.grid(), scenario.origin())
                .portfolio(Portfolio.named(piece.name()).add(piece.socFinalFree()));
        Schedule schedule = new Schedule(alone);
        Arrays.setAll(schedule.charge(piece.name()), t -> Math.max(0, -net[t]));
        Arrays.setAll(schedule.discharge(piece.name()), t -> Math.max(0, net[t]));
        return (StorageRun) new Replay(alone, schedule).asset(piece.name());
    }

    private static List<AwardCheck.Holding> holdings(Simulation run, Direction way) {
        List<AwardCheck.Holding> holdings = new ArrayList<>();
        List<Placed<Generator>> generators = run.system.units(Generator.class);
        for (int i = 0; i < generators.size(); i++) {
            Generator plant = generators.get(i).member();
            holdings.add(holding(
                    run.generators.get(i), way, plant.capacity().min(plant.ramp() * run.market.activationTime())));
        }
        for (Fleet fleet : run.fleets) {
            Storage store = fleet.storage();
            holdings.add(holding(fleet, way, way == Direction.UP ? store.dischargePower() : store.chargePower()));
        }
        return holdings;
    }

    private static AwardCheck.Holding holding(Provider unit, Direction way, Signal most) {
        return new AwardCheck.Holding(
                unit.path(), unit.account().award(way), unit.account().energy(way), most);
    }

    /** The plants against the demand that the trades of storage leave. */
    private static Replay replayPlants(Simulation run, Signal traded) {
        Scenario rest = Scenario.of(run.scenario.name(), run.grid, run.scenario.origin())
                .system(run.system
                        .retaining(placed -> !(placed.member() instanceof Storage))
                        .mapZones(zone -> zone.demand(zone.demand().minus(traded))));
        Schedule schedule = new Schedule(rest);
        for (int i = 0; i < run.plants.size(); i++) {
            String path = run.plants.get(i).path();
            double[] into = path.equals(run.zone.name()) ? schedule.unserved(path) : schedule.output(path);
            System.arraycopy(run.output[i], 0, into, 0, into.length);
            Arrays.fill(schedule.on(path), true);
        }
        return new Replay(rest, schedule);
    }

    List<StorageRun> slices(Fleet fleet) {
        return Objects.requireNonNull(slices.get(fleet));
    }

    /** Of the system without its storage. */
    Replay plants() {
        return plants;
    }
}
