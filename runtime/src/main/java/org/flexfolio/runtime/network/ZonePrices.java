package org.flexfolio.runtime.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.model.Asset;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Renewable;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Zone;
import org.flexfolio.runtime.network.Links.Link;
import org.flexfolio.runtime.schedule.Schedule;

/** Turns the duals of the zones' balances into the prices of the system's rule. */
public final class ZonePrices {
    /** Less than this is a solver's rounding. */
    private static final double RUNNING_MW = 1e-6;

    /** Something that supplies a zone at a cost. */
    private record Supply(int zone, double[] mw, Signal cost) {}

    private ZonePrices() {}

    /** The schedule's prices must be the duals. They stay where no plant runs, as when storage alone supplies a zone. */
    public static void settle(Scenario scenario, Schedule schedule) {
        PowerSystem system = scenario.system().orElseThrow();
        for (Zone zone : system.zones()) {
            double[] price = schedule.price(zone.name());
            Signal demand = zone.totalDemand();
            // One more MWh of demand can always go unserved, also where all of it does already.
            zone.unservedPrice()
                    .ifPresent(cap ->
                            Arrays.setAll(price, t -> demand.at(t) < 0 ? price[t] : Math.min(price[t], cap.at(t))));
        }
        if (system.pricing() == PowerSystem.Pricing.DEAREST_RUNNING) {
            dearestRunning(system, schedule, scenario.grid().steps());
        }
    }

    /** Notes in a schedule how much more the project sells for in an equally cheap one. Both have their prices. */
    public static void noteTie(Scenario scenario, Schedule schedule, Schedule other) {
        PowerSystem system = scenario.system().orElseThrow();
        double[] shift = schedule.tieShift();
        for (Placed<Asset> unit : system.project()) {
            String zone = system.zoneOf(unit.path()).name();
            for (int t = 0; t < shift.length; t++) {
                shift[t] += scenario.grid().hours(t)
                        * (sales(other, zone, unit.path(), t) - sales(schedule, zone, unit.path(), t));
            }
        }
    }

    private static double sales(Schedule schedule, String zone, String path, int t) {
        return schedule.price(zone)[t]
                * (schedule.output(path)[t] + schedule.discharge(path)[t] - schedule.charge(path)[t]);
    }

    private static void dearestRunning(PowerSystem system, Schedule schedule, int steps) {
        List<double[]> prices =
                system.zones().stream().map(zone -> schedule.price(zone.name())).toList();
        List<Link> links = Links.of(system, schedule);
        List<Supply> supplies = supplies(system, schedule);
        double[] dearest = new double[prices.size()];
        for (int step = 0; step < steps; step++) {
            int t = step;
            int[] area = Links.areas(prices.size(), links.stream().filter(link -> !link.isFull(t)));
            Arrays.fill(dearest, Double.NEGATIVE_INFINITY);
            for (Supply supply : supplies) {
                if (supply.mw()[t] > RUNNING_MW) {
                    dearest[area[supply.zone()]] =
                            Math.max(dearest[area[supply.zone()]], supply.cost().at(t));
                }
            }
            for (int zone = 0; zone < area.length; zone++) {
                if (Double.isFinite(dearest[area[zone]])) {
                    prices.get(zone)[t] = dearest[area[zone]];
                }
            }
        }
    }

    private static List<Supply> supplies(PowerSystem system, Schedule schedule) {
        List<Supply> supplies = new ArrayList<>();
        List<Zone> zones = system.zones();
        for (int place = 0; place < zones.size(); place++) {
            Zone zone = zones.get(place);
            if (zone.unservedPrice().isPresent()) {
                supplies.add(new Supply(
                        place,
                        schedule.unserved(zone.name()),
                        zone.unservedPrice().get()));
            }
            for (Placed<Asset> unit : zone.assets()) {
                if (unit.member() instanceof Generator plant) {
                    supplies.add(new Supply(place, schedule.output(unit.path()), plant.cost()));
                } else if (unit.member() instanceof Renewable plant) {
                    supplies.add(new Supply(
                            place, schedule.output(unit.path()), plant.subsidy().negated()));
                }
            }
        }
        return supplies;
    }
}
