package org.flexfolio.runtime.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.model.Asset;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Renewable;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.model.Zone;
import org.flexfolio.runtime.schedule.Schedule;

/** Clears a system in which each step of each zone stands alone, by running the cheapest plants first. */
public final class MeritOrder {
    private static final double NEGLIGIBLE_MW = 1e-9;

    /** A plant, or a zone's unserved load. */
    private record Bid(Signal cost, Signal least, Signal most, double[] mw) {}

    private MeritOrder() {}

    /** False if lines, storage, rules, ramps or commitments tie steps or zones. */
    public static boolean suffices(Scenario scenario) {
        PowerSystem system = scenario.system().orElseThrow();
        return system.lines().isEmpty()
                && scenario.requirements().isEmpty()
                && system.units(Storage.class).isEmpty()
                && system.units(Generator.class).stream()
                        .noneMatch(plant -> plant.member().isCommitted()
                                || Double.isFinite(plant.member().ramp()));
    }

    /** A schedule with its prices. Empty if a merit order does not suffice, or demand cannot be met. */
    public static Optional<Schedule> clear(Scenario scenario) {
        Schedule schedule = new Schedule(scenario);
        if (!suffices(scenario)
                || !scenario.system().orElseThrow().zones().stream().allMatch(zone -> clear(zone, schedule))) {
            return Optional.empty();
        }
        ZonePrices.settle(scenario, schedule);
        return Optional.of(schedule);
    }

    private static boolean clear(Zone zone, Schedule schedule) {
        List<Bid> bids = bids(zone, schedule);
        Signal demand = zone.totalDemand();
        double[] price = schedule.price(zone.name());
        for (int step = 0; step < price.length; step++) {
            int t = step;
            bids.sort(Comparator.comparingDouble(bid -> bid.cost().at(t)));
            double open = demand.at(t);
            for (Bid bid : bids) {
                open -= bid.least().at(t);
            }
            boolean priced = false;
            for (Bid bid : bids) {
                double room = bid.most().at(t) - bid.least().at(t);
                double taken = Math.max(0, Math.min(room, open));
                bid.mw()[t] = bid.least().at(t) + taken;
                open -= taken;
                // The first with room left would give one more MWh; if all are full, the last sets the price.
                if (!priced && room > NEGLIGIBLE_MW) {
                    price[t] = bid.cost().at(t);
                    priced = room - taken > NEGLIGIBLE_MW;
                }
            }
            if (Math.abs(open) > NEGLIGIBLE_MW) {
                return false;
            }
        }
        return true;
    }

    private static List<Bid> bids(Zone zone, Schedule schedule) {
        Signal none = Signal.of(0);
        List<Bid> bids = new ArrayList<>();
        for (Placed<Asset> unit : zone.assets()) {
            if (unit.member() instanceof Generator plant) {
                bids.add(new Bid(plant.cost(), none, plant.capacity(), schedule.output(unit.path())));
            } else if (unit.member() instanceof Renewable plant) {
                Signal most = plant.available().min(plant.rated());
                bids.add(new Bid(
                        plant.subsidy().negated(),
                        plant.curtailable() ? none : most,
                        most,
                        schedule.output(unit.path())));
            }
        }
        zone.unservedPrice()
                .ifPresent(price ->
                        bids.add(new Bid(price, none, zone.totalDemand().max(none), schedule.unserved(zone.name()))));
        return bids;
    }
}
