package org.flexfolio.runtime.dynamic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.market.Prices;
import org.flexfolio.runtime.model.Asset;
import org.flexfolio.runtime.model.Cluster;
import org.flexfolio.runtime.model.Connection;
import org.flexfolio.runtime.model.Load;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Renewable;
import org.flexfolio.runtime.schedule.Schedule;
import org.jspecify.annotations.Nullable;

/** A connection without its store: what it earns for the store's power, once solar and wind are put to their best use. */
final class Meter {
    /** The share of the powers at hand by which rounding may miss a limit. */
    private static final double ROUNDING = 1e-12;

    private record Plant(String path, Signal available, double rated, boolean curtailable, Signal subsidy) {
        double most(int t) {
            return Math.min(available.at(t), rated);
        }

        double least(int t) {
            return curtailable ? 0 : most(t);
        }
    }

    private final Store store;
    private final Prices prices;
    private final Signal importFee;
    private final Signal exportFee;
    private final Signal importLimit;
    private final Signal exportLimit;
    private final List<Plant> plants = new ArrayList<>();
    private Signal demand = Signal.of(0);

    Meter(Connection connection, Store store, Prices prices) {
        this.store = store;
        this.prices = prices;
        Cluster terms = connection.terms();
        importFee = terms.importFee();
        exportFee = terms.exportFee();
        importLimit = terms.importLimit();
        exportLimit = terms.exportLimit();
        for (Placed<Asset> placed : connection.assets()) {
            if (placed.member() instanceof Load load) {
                demand = demand.plus(load.demand());
            } else if (placed.member() instanceof Renewable plant) {
                plants.add(new Plant(
                        placed.path(), plant.available(), plant.rated(), plant.curtailable(), plant.subsidy()));
            }
        }
    }

    /** The money for each change in the stored energy over some hours of a step's data: the best of these curves. */
    List<Curve> moves(int t, double hours, Held held) {
        List<Curve> moves = new ArrayList<>(2);
        double mostIn = store.chargePower().at(t) - held.down();
        double mostOut = store.dischargePower().at(t) - held.up();
        double slack = slack(t);
        double rating =
                Math.min(store.chargePower().at(t), store.dischargePower().at(t));
        if (Math.min(Math.min(mostIn, mostOut), rating - held.rating()) < -slack
                || Math.min(importLimit.at(t) - held.down(), exportLimit.at(t) - held.up()) < -slack) {
            return moves;
        }
        for (Curve exchange : exchanges(t, held)) {
            Curve earned = withPlants(exchange, t).shifted(demand.at(t), 0);
            Curve out = earned.within(0, Math.max(0, mostOut), slack);
            Curve in = earned.within(Math.min(0, -mostIn), 0, slack);
            double wear = store.wearCost().at(t) + store.lifeCost() / store.outward();
            addJoined(
                    moves,
                    out == null ? null : out.mapped(-hours / store.outward(), hours, -wear),
                    in == null ? null : in.mapped(-hours * store.inward(), hours, store.lifeCost() * store.inward()));
        }
        return moves;
    }

    private static void addJoined(List<Curve> curves, @Nullable Curve first, @Nullable Curve second) {
        Curve both = first == null ? second : second == null ? first : first.joined(second);
        if (both != null) {
            curves.add(both);
        } else if (first != null && second != null) {
            curves.add(first);
            curves.add(second);
        }
    }

    private double slack(int t) {
        double size = store.chargePower().at(t) + store.dischargePower().at(t) + Math.abs(demand.at(t));
        for (Plant plant : plants) {
            size += plant.most(t);
        }
        return ROUNDING * size;
    }

    /** The money an hour for each MW that is fed into the grid. */
    private List<Curve> exchanges(int t, Held held) {
        double size = slack(t) / ROUNDING;
        List<Curve> exchanges = new ArrayList<>(2);
        addJoined(
                exchanges,
                Curve.line(
                        Math.min(0, Math.max(-size, held.down() - importLimit.at(t))),
                        0,
                        prices.buy().at(t) + importFee.at(t)),
                Curve.line(
                        0,
                        Math.min(size, exportLimit.at(t) - held.up()),
                        prices.sell().at(t) - exportFee.at(t)));
        return exchanges;
    }

    private Curve withPlants(Curve exchange, int t) {
        Curve earned = exchange;
        for (Plant plant : plants) {
            earned = earned.before(
                    Curve.line(plant.least(t), plant.most(t), plant.subsidy().at(t)));
        }
        return earned;
    }

    /** Writes the plants' best outputs beside the store's MW. Where it makes no difference, they run. */
    void dispatch(int from, int until, double feed, Held held, Schedule schedule) {
        if (plants.isEmpty()) {
            return;
        }
        double net = feed - demand.at(from);
        Curve exchange = bestExchange(from, net, held);
        List<Plant> byMerit = new ArrayList<>(plants);
        byMerit.sort(Comparator.comparingDouble(plant -> -plant.subsidy().at(from)));
        for (Plant plant : byMerit) {
            net += plant.least(from);
        }
        for (Plant plant : byMerit) {
            double least = plant.least(from);
            double wanted = least + exchange.peak(plant.subsidy().at(from), true) - net;
            double output = Math.max(least, Math.min(plant.most(from), wanted));
            net += output - least;
            Arrays.fill(schedule.output(plant.path()), from, until, output);
        }
    }

    private Curve bestExchange(int t, double net, Held held) {
        List<Curve> exchanges = exchanges(t, held);
        if (exchanges.size() == 1) {
            return exchanges.get(0);
        }
        Curve importing = withPlants(exchanges.get(0), t);
        Curve exporting = withPlants(exchanges.get(1), t);
        boolean imports = net < exporting.low() || (net <= importing.high() && importing.at(net) > exporting.at(net));
        return exchanges.get(imports ? 0 : 1);
    }
}
