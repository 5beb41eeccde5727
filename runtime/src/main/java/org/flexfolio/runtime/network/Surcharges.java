package org.flexfolio.runtime.network;

import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.model.Asset;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Line;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Renewable;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Solar;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.model.Wind;
import org.flexfolio.runtime.model.Zone;
import org.flexfolio.runtime.schedule.Schedule;

/**
 * Small additions to a system's costs, which leave one of its equally cheap dispatches as the cheapest. They follow no
 * pattern, since any pattern would leave ties of its own.
 */
public final class Surcharges {
    private final Scenario scenario;
    private final PowerSystem system;
    private final TimeGrid grid;
    private final double most;
    private final boolean reversed;

    /**
     * @param share the largest addition, as a share of the dearest generator's mean cost
     * @param reversed whether each tie goes the other way
     */
    public Surcharges(Scenario scenario, double share, boolean reversed) {
        this.scenario = scenario;
        this.reversed = reversed;
        system = scenario.system().orElseThrow();
        int steps = scenario.grid().steps();
        grid = scenario.grid();
        most = share
                * system.units(Generator.class).stream()
                        .mapToDouble(plant -> IntStream.range(0, steps)
                                        .mapToDouble(plant.member().cost()::at)
                                        .map(Math::abs)
                                        .sum()
                                / steps)
                        .reduce(1, Math::max);
    }

    /** From 0 to 1, and always the same for the same arguments. */
    public static double draw(int owner, int step) {
        return new SplittableRandom(((long) owner << Integer.SIZE) + step).nextDouble();
    }

    /** The scenario with the higher costs. */
    public Scenario added() {
        return scenario.system(system.mapUnits(this::added)
                .mapLines(line -> line.tilt(on(line)))
                .mapZones(zone -> zone.unservedPrice()
                        .map(price -> zone.unservedPrice(price.plus(on(zone.name(), price))))
                        .orElse(zone)));
    }

    private Asset added(Placed<Asset> unit) {
        Asset asset = unit.member();
        Signal extra = on(unit);
        if (asset instanceof Generator plant) {
            return plant.cost(plant.cost().plus(extra));
        } else if (asset instanceof Solar plant) {
            return plant.subsidy(plant.subsidy().minus(extra));
        } else if (asset instanceof Wind plant) {
            return plant.subsidy(plant.subsidy().minus(extra));
        }
        return asset instanceof Storage store ? store.wearCost(store.wearCost().plus(extra)) : asset;
    }

    /** What they add to a schedule's cost. */
    public double paidIn(Schedule schedule) {
        double paid = 0;
        for (Placed<Asset> unit : system.units(Asset.class)) {
            paid += paid(
                    on(unit),
                    unit.member() instanceof Storage ? schedule.discharge(unit.path()) : schedule.output(unit.path()));
        }
        for (Zone zone : system.zones()) {
            paid += zone.unservedPrice()
                    .map(price -> paid(on(zone.name(), price), schedule.unserved(zone.name())))
                    .orElse(0.0);
        }
        for (Line line : system.lines()) {
            paid += paid(on(line), schedule.flow(line.name()));
        }
        return paid;
    }

    private double paid(Signal perMwh, double[] mw) {
        return IntStream.range(0, mw.length)
                .mapToDouble(t -> perMwh.at(t) * mw[t] * grid.hours(t))
                .sum();
    }

    /** A store pays more than the others differ by, so that they alone never make it trade. */
    private Signal on(Placed<Asset> unit) {
        String zone = system.zoneOf(unit.path()).name();
        if (unit.member() instanceof Generator plant) {
            return on(zone, plant.cost());
        } else if (unit.member() instanceof Renewable plant) {
            return on(zone, plant.subsidy().negated());
        }
        return Signal.of(
                unit.member() instanceof Storage ? (2 + draw(unit.path().hashCode(), 0)) * most : 0);
    }

    /** Stores in different zones can swap their hours of charging, which fills other lines. */
    private Signal on(Line line) {
        return on(line.name(), Signal.of(0))
                .minus(Signal.of(most / 2))
                .over(system.zones().size());
    }

    /** Plants of one zone and one cost stay tied, as either sets the same price. */
    private Signal on(String place, Signal cost) {
        return Signal.of(IntStream.range(0, grid.steps())
                .mapToDouble(t -> draw(Objects.hash(place, cost.at(t) + 0.0), t))
                .map(share -> most * (reversed ? 1 - share : share))
                .toArray());
    }
}
