package org.flexfolio.runtime.auction;

import java.util.ArrayList;
import java.util.List;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.model.Asset;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Renewable;
import org.flexfolio.runtime.model.Zone;

/**
 * What offers energy at its cost: a generator, solar, wind, or leaving demand unserved.
 *
 * @param path the zone's name for unserved demand
 * @param ramp in MW an hour
 */
record Plant(String path, Signal cost, Signal least, Signal most, double ramp) {
    static List<Plant> of(Zone zone) {
        Signal none = Signal.of(0);
        double any = Double.POSITIVE_INFINITY;
        List<Plant> plants = new ArrayList<>();
        for (Placed<Asset> placed : zone.assets()) {
            if (placed.member() instanceof Generator plant) {
                plants.add(new Plant(placed.path(), plant.cost(), none, plant.capacity(), plant.ramp()));
            } else if (placed.member() instanceof Renewable plant) {
                Signal most = plant.available().min(plant.rated());
                plants.add(new Plant(
                        placed.path(), plant.subsidy().negated(), plant.curtailable() ? none : most, most, any));
            }
        }
        zone.unservedPrice()
                .ifPresent(price -> plants.add(
                        new Plant(zone.name(), price, none, zone.totalDemand().max(0), any)));
        return plants;
    }
}
