package org.flexfolio.runtime.redispatch;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.model.Asset;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Line;
import org.flexfolio.runtime.model.OperatingReserve;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Reservoir;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.model.Zone;
import org.flexfolio.runtime.replay.GeneratorRun;
import org.flexfolio.runtime.replay.Inspector;
import org.flexfolio.runtime.replay.Replay;
import org.flexfolio.runtime.replay.StorageRun;

/** Checks the water and the awards of a schedule that has passed its replay. It shares nothing with the rows. */
final class ReserveAudit {
    private final Replay replay;
    private final PowerSystem system;
    private final TimeGrid grid;
    private final Dispatch dispatch;
    private final double reserveHours;
    private final Map<String, double[]> volumes = new HashMap<>();

    /** Throws {@link org.flexfolio.runtime.replay.BrokenRuleException} at the first rule that is broken. */
    ReserveAudit(Replay replay, Dispatch dispatch, double reserveHours) {
        this.replay = replay;
        this.dispatch = dispatch;
        this.reserveHours = reserveHours;
        system = replay.scenario().system().orElseThrow();
        grid = replay.scenario().grid();
        for (Placed<Generator> unit : system.units(Generator.class)) {
            unit.member().reservoir().ifPresent(reservoir -> volumes.put(unit.path(), fill(unit, reservoir)));
        }
        for (Placed<Asset> unit : system.units(Asset.class)) {
            Arrays.stream(Direction.values()).forEach(direction -> checkUnit(unit, direction));
        }
        for (OperatingReserve reserve : system.reserves()) {
            Arrays.stream(Direction.values()).forEach(direction -> checkReserve(reserve, direction));
        }
    }

    /** The MWh behind a hydro plant at each step's end. */
    double[] volume(String unit) {
        return Objects.requireNonNull(volumes.get(unit), unit);
    }

    private Inspector inspector(String subject) {
        return new Inspector(grid, subject, breach -> false);
    }

    private double[] fill(Placed<Generator> unit, Reservoir reservoir) {
        Inspector check = inspector(unit.path());
        double size = check.highest(unit.member().capacity()::at);
        double[] mwh = new double[grid.steps()];
        double level = reservoir.volumeInitial();
        for (int t = 0; t < mwh.length; t++) {
            level += (reservoir.inflow().at(t) - replay.asset(unit.path()).net(t)) * grid.hours(t);
            level = Math.min(level, reservoir.volumeMax().at(t));
            check.atLeast(level, reservoir.volumeMin().at(t), size, "volume_min", t);
            mwh[t] = level;
        }
        return mwh;
    }

    private void checkUnit(Placed<Asset> unit, Direction direction) {
        Inspector check = inspector(unit.path());
        double[] held = new double[grid.steps()];
        double size = Math.max(1, check.highest(replay.asset(unit.path())::net));
        for (OperatingReserve.Kind kind : OperatingReserve.Kind.values()) {
            Service service = new Service(kind, direction);
            double[] mw = dispatch.held(service, unit.path());
            Signal band = service.band(unit.member());
            for (int t = 0; t < held.length; t++) {
                check.atLeast(mw[t], 0, size, service.key(), t);
                check.atMost(mw[t], band.at(t), size, "its band for " + service.key(), t);
                held[t] += mw[t];
            }
        }
        for (int t = 0; t < held.length; t++) {
            if (held[t] > 0) {
                double most = unit.member() instanceof Storage store
                        ? deliverable(store, (StorageRun) replay.asset(unit.path()), direction, t)
                        : deliverable((Generator) unit.member(), unit.path(), direction, t);
                check.atMost(held[t], most, size + held[t], "its " + direction.word() + "ward reserve", t);
            }
        }
    }

    private double deliverable(Generator plant, String path, Direction direction, int t) {
        GeneratorRun run = (GeneratorRun) replay.asset(path);
        if (!run.on()[t]) {
            return 0;
        }
        if (direction == Direction.DOWN) {
            return run.output()[t] - plant.minOutput();
        }
        Optional<Double> water = plant.reservoir()
                .map(reservoir -> volume(path)[t] - reservoir.volumeMin().at(t));
        return Math.min(
                plant.capacity().at(t) - run.output()[t],
                water.map(this::lasting).orElse(Double.POSITIVE_INFINITY));
    }

    private double deliverable(Storage store, StorageRun run, Direction direction, int t) {
        double before = t > 0 ? run.soc()[t - 1] : store.socInitial();
        if (direction == Direction.UP) {
            double power = store.dischargePowerBySoc()
                    .map(table -> table.at(before))
                    .orElse(store.dischargePower().at(t));
            double content = (run.soc()[t] - store.socMin().at(t)) * run.capacity(t);
            return Math.min(
                    power - run.net(t),
                    lasting(content * store.cells().dischargeEfficiency().least()));
        }
        double power = store.chargePowerBySoc()
                .map(table -> table.at(before))
                .orElse(store.chargePower().at(t));
        double room = (store.socMax().at(t) - run.soc()[t]) * run.capacity(t);
        return Math.min(
                power + run.net(t),
                lasting(room / store.cells().chargeEfficiency().most()));
    }

    /** The MW that some MWh keep up for as long as a reserve must last. */
    private double lasting(double mwh) {
        return reserveHours > 0 ? mwh / reserveHours : Double.POSITIVE_INFINITY;
    }

    /** What the zones hold together, with what could reach them. */
    double[] provided(OperatingReserve reserve, Direction direction) {
        double[] sum = new double[grid.steps()];
        for (Zone zone : system.zones()) {
            if (reserve.covers(zone.name())) {
                double[] here = atHand(reserve, direction, zone);
                Arrays.setAll(sum, t -> sum[t] + here[t]);
            }
        }
        return sum;
    }

    private double[] atHand(OperatingReserve reserve, Direction direction, Zone zone) {
        double[] sum = new double[grid.steps()];
        for (Placed<Asset> unit : zone.assets()) {
            double[] mw = dispatch.held(new Service(reserve.kind(), direction), unit.path());
            Arrays.setAll(sum, t -> sum[t] + mw[t]);
        }
        for (Line line : system.lines()) {
            double[] mw = dispatch.passing(reserve.name(), direction, line.name());
            int sign = line.to().equals(zone.name()) ? 1 : line.from().equals(zone.name()) ? -1 : 0;
            Arrays.setAll(sum, t -> sum[t] + sign * mw[t]);
        }
        return sum;
    }

    private void checkReserve(OperatingReserve reserve, Direction direction) {
        Inspector check = inspector(reserve.name());
        double size = system.units(Asset.class).stream()
                .mapToDouble(unit -> check.highest(replay.asset(unit.path())::net))
                .sum();
        double[] provided = provided(reserve, direction);
        for (int t = 0; t < provided.length; t++) {
            check.atLeast(provided[t], direction.of(reserve).at(t), size + provided[t], direction.word(), t);
        }
        for (Zone zone : system.zones()) {
            double[] left = atHand(reserve, direction, zone);
            for (int t = 0; !reserve.covers(zone.name()) && t < left.length; t++) {
                check.atLeast(left[t], 0, size, "what " + zone.name() + " can lend", t);
            }
        }
        for (Line line : system.lines()) {
            double[] mw = dispatch.passing(reserve.name(), direction, line.name());
            double[] flow = replay.network().flow(line.name());
            for (int t = 0; t < mw.length; t++) {
                double called = flow[t] + direction.sign() * mw[t];
                check.holds(reserve.overLines() || mw[t] == 0, "over_lines", t, mw[t], 0);
                check.atMost(called, line.capacity().at(t), size, line.name() + "'s capacity", t);
                check.atMost(-called, line.reverseCapacity().at(t), size, line.name() + "'s reverse_capacity", t);
            }
        }
    }
}
