package org.flexfolio.runtime.redispatch;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.formulation.Amount;
import org.flexfolio.runtime.formulation.Label;
import org.flexfolio.runtime.formulation.OpenSheet;
import org.flexfolio.runtime.model.Asset;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.OperatingReserve;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.model.Zone;

/** The reserve that each unit can hold: within its bands, its spare power, and its energy (Rossi 36 to 40). */
final class MarginRows {
    private record Holding(Service service, String unit) {}

    private final OpenSheet sheet;
    private final PowerSystem system;
    private final TimeGrid grid;
    private final WaterRows water;
    private final double reserveHours;
    private final Map<Holding, Amount[]> holdings = new HashMap<>();

    MarginRows(OpenSheet sheet, PowerSystem system, TimeGrid grid, WaterRows water, double reserveHours) {
        this.sheet = sheet;
        this.system = system;
        this.grid = grid;
        this.water = water;
        this.reserveHours = reserveHours;
        for (Zone zone : system.zones()) {
            for (Placed<Asset> unit : zone.assets()) {
                Arrays.stream(Direction.values()).forEach(direction -> write(zone, unit, direction));
            }
        }
    }

    private void write(Zone zone, Placed<Asset> unit, Direction direction) {
        Service secondary = new Service(OperatingReserve.Kind.SECONDARY, direction);
        Service tertiary = new Service(OperatingReserve.Kind.TERTIARY, direction);
        boolean first = secondary.isOpenTo(unit.member(), zone.name(), system);
        boolean second = tertiary.isOpenTo(unit.member(), zone.name(), system);
        boolean whole = second && offersAllItsRoom(unit.member(), tertiary);
        Amount fast = first ? banded(secondary, unit) : Amount.NONE;
        Amount both = second && !whole ? fast.plus(banded(tertiary, unit)) : fast;
        for (int t = 0; (first || (second && !whole)) && t < grid.steps(); t++) {
            sheet.row(label("margin", direction, unit), t)
                    .plus(both)
                    .minus(room(unit, direction, t))
                    .atMost(0);
            keepEnergy(unit, direction, both, t);
        }
        if (whole) {
            // Most units are of this kind, and need neither a column nor a row.
            holdings.put(
                    new Holding(tertiary, unit.path()),
                    IntStream.range(0, grid.steps())
                            .mapToObj(t -> room(unit, direction, t).minus(fast))
                            .toArray(Amount[]::new));
        }
    }

    private boolean offersAllItsRoom(Asset unit, Service tertiary) {
        Signal band = tertiary.band(unit);
        return unit instanceof Generator plant
                && plant.reservoir().isEmpty()
                && IntStream.range(0, grid.steps())
                        .allMatch(t -> band.at(t) >= plant.capacity().at(t) - plant.minOutput());
    }

    private Amount banded(Service service, Placed<Asset> unit) {
        Signal band = unit.member() instanceof Generator plant
                ? service.band(plant).min(plant.capacity())
                : service.band(unit.member());
        Amount held = sheet.variable(new Label(service.key(), unit.path()), t -> 0, band::at);
        if (unit.member() instanceof Generator plant && plant.isCommitted()) {
            for (int t = 0; t < grid.steps(); t++) {
                sheet.row(new Label(service.key() + "_band", unit.path()), t)
                        .plus(held)
                        .minus(sheet.running(unit.path()).times(band.at(t)))
                        .atMost(0);
            }
        }
        Amount[] each = new Amount[grid.steps()];
        Arrays.fill(each, held);
        holdings.put(new Holding(service, unit.path()), each);
        return held;
    }

    /** The MW by which it could still move. */
    private Amount room(Placed<Asset> unit, Direction direction, int t) {
        Amount limit = unit.member() instanceof Generator plant
                ? sheet.running(unit.path())
                        .times(direction == Direction.UP ? plant.capacity().at(t) : -plant.minOutput())
                : sheet.power(unit.path(), direction.sign(), t);
        return limit.minus(sheet.injection(unit.path()).times(direction.sign()));
    }

    /** Where efficiency changes with the C-rate, a call is taken to come at the least helpful one. */
    private void keepEnergy(Placed<Asset> unit, Direction direction, Amount held, int t) {
        Label label = label("energy", direction, unit);
        if (unit.member() instanceof Storage store) {
            Amount stored = sheet.stored(unit.path());
            if (direction == Direction.UP) {
                double drawn =
                        reserveHours / store.cells().dischargeEfficiency().least();
                sheet.row(label, t)
                        .plus(stored)
                        .minus(held.times(drawn))
                        .atLeast(store.socMin().at(t) * store.capacity());
            } else {
                double added = reserveHours * store.cells().chargeEfficiency().most();
                sheet.row(label, t)
                        .plus(stored)
                        .plus(held.times(added))
                        .atMost(store.socMax().at(t) * store.capacity());
            }
        } else if (direction == Direction.UP
                && unit.member() instanceof Generator plant
                && plant.reservoir().isPresent()) {
            sheet.row(label, t)
                    .plus(water.usable(unit.path()))
                    .minus(held.times(reserveHours))
                    .atLeast(0);
        }
    }

    private static Label label(String name, Direction direction, Placed<Asset> unit) {
        return new Label(name + "_" + direction.word(), unit.path());
    }

    /** Adds what a zone's units hold to a row. */
    void addHeld(OpenSheet.Row row, Service service, Zone zone, int t) {
        for (Placed<Asset> unit : zone.assets()) {
            Amount[] held = holdings.get(new Holding(service, unit.path()));
            if (held != null) {
                row.plus(held[t]);
            }
        }
    }

    void record(ToDoubleBiFunction<Amount, Integer> value, Dispatch dispatch) {
        holdings.forEach((holding, held) -> Arrays.setAll(
                dispatch.held(holding.service(), holding.unit()), t -> Math.max(0, value.applyAsDouble(held[t], t))));
    }
}
