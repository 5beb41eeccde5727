package org.flexfolio.runtime.operation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.market.Prices;
import org.flexfolio.runtime.market.Situation;
import org.flexfolio.runtime.market.Venue;
import org.flexfolio.runtime.model.Asset;
import org.flexfolio.runtime.model.Connection;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Load;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Renewable;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.schedule.Schedule;

/** Keeps one connection within its limits, as far as its assets allow, and curtails what would lose money. */
final class ConnectionControl {
    private final List<PlantLever> plants = new ArrayList<>();
    private final List<StoreLever> stores = new ArrayList<>();

    /** In the order in which they give way. */
    private final List<Lever> levers = new ArrayList<>();

    private final Signal importLimit;
    private final Signal exportLimit;
    private final Signal buy;
    private final Signal sell;
    private Signal demand = Signal.of(0);

    ConnectionControl(Connection connection, Situation situation, Schedule plan, Schedule schedule, boolean managed) {
        Prices prices = situation.venues().stream()
                .findFirst()
                .filter(venue -> !venue.isImbalance())
                .map(Venue::prices)
                .orElse(Prices.NONE);
        importLimit = connection.terms().importLimit();
        exportLimit = connection.terms().exportLimit();
        buy = prices.buy().plus(connection.terms().importFee());
        sell = prices.sell().minus(connection.terms().exportFee());
        for (Placed<Asset> placed : connection.assets()) {
            if (placed.member() instanceof Storage storage) {
                stores.add(new StoreLever(new Placed<>(placed.path(), storage), situation, plan, schedule, managed));
            } else if (placed.member() instanceof Renewable plant) {
                plants.add(new PlantLever(placed.path(), plant, schedule));
            } else if (placed.member() instanceof Generator plant) {
                plants.add(new PlantLever(placed.path(), plant, plan, schedule));
            } else {
                demand = demand.plus(((Load) placed.member()).demand());
            }
        }
        plants.stream()
                .filter(PlantLever::isRenewable)
                .sorted(Comparator.comparingDouble(plant -> plant.subsidy(0)))
                .forEach(levers::add);
        levers.addAll(stores);
        plants.stream().filter(plant -> !plant.isRenewable()).forEach(levers::add);
    }

    List<StoreLever> stores() {
        return stores;
    }

    double limit(int t, int direction) {
        return (direction > 0 ? exportLimit : importLimit).at(t);
    }

    void step(int t) {
        levers.forEach(lever -> lever.propose(t));
        for (PlantLever plant : plants) {
            if (plant.isRenewable() && sell.at(t) + plant.subsidy(t) < 0) {
                plant.move(buy.at(t) + plant.subsidy(t) < 0 ? -plant.mw : Math.min(0, -traded(t)));
            }
        }
        double most = exportLimit.at(t);
        double least = -importLimit.at(t);
        double called = 0;
        for (StoreLever store : stores) {
            most -= store.heldUp(t);
            least += store.heldDown(t);
            called += store.called(t);
        }
        double traded = traded(t);
        double excess = Lever.clamp(
                        traded,
                        Math.max(least, -importLimit.at(t) - called),
                        Math.min(most, exportLimit.at(t) - called))
                - traded;
        for (Lever lever : levers) {
            excess = lever.move(excess);
            lever.commit(t);
        }
    }

    private double traded(int t) {
        double traded = -demand.at(t);
        for (Lever lever : levers) {
            traded += lever.mw;
        }
        return traded;
    }
}
