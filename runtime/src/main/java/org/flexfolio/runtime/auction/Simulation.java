package org.flexfolio.runtime.auction;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Period;
import org.flexfolio.data.time.Span;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.model.AuctionMarket;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Renewable;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.model.Zone;
import org.flexfolio.runtime.solve.Solvers;

/** The parties to a system's markets, and what has happened to them so far. The horizon moves a day at a time (6.3.1). */
final class Simulation {
    final Scenario scenario;
    final TimeGrid grid;
    final PowerSystem system;
    final Zone zone;
    final AuctionMarket market;
    final Solvers solver;
    final Signal demand;

    /** What solar and wind could give together. */
    final Signal weather;

    final List<Plant> plants;
    final List<Thermal> generators;
    final List<Fleet> fleets;
    final List<Product> products;

    /** What each plant sold day-ahead. */
    final double[][] position;

    /** Of each plant, after the intraday market and before any call. */
    final double[][] output;

    final double[] priceWithoutStorage;
    final double[] price;
    final double[] intradayPrice;

    Simulation(Scenario scenario, AuctionMarket market, Solvers solver) {
        this.scenario = scenario;
        this.market = market;
        this.solver = solver;
        grid = scenario.grid();
        system = scenario.system().orElseThrow();
        zone = system.zones().get(0);
        demand = zone.totalDemand();
        weather = system.units(Renewable.class).stream()
                .map(placed -> placed.member().available().min(placed.member().rated()))
                .reduce(Signal.of(0), Signal::plus);
        plants = Plant.of(zone);
        int steps = grid.steps();
        List<Thermal> thermal = system.units(Generator.class).stream()
                .map(placed -> new Thermal(placed, market, steps))
                .toList();
        List<Fleet> stores = system.units(Storage.class).stream()
                .map(placed -> new Fleet(placed, steps))
                .toList();
        generators = thermal;
        fleets = stores;
        products = List.of(
                new Product(Direction.UP, market, zone.name(), grid, thermal, stores),
                new Product(Direction.DOWN, market, zone.name(), grid, thermal, stores));
        position = new double[plants.size()][steps];
        output = new double[plants.size()][steps];
        priceWithoutStorage = new double[steps];
        price = new double[steps];
        intradayPrice = new double[steps];
    }

    void run(DoubleConsumer progress) {
        List<Span> days = grid.spans(Period.DAY);
        List<Span> blocks = market.block() > 0
                ? grid.blocks(Math.round(market.block() * 3600))
                : IntStream.range(0, grid.steps())
                        .mapToObj(t -> new Span(t, t + 1, 1))
                        .toList();
        int ahead = (int) Math.round(market.horizon() / 24);
        int next = 0;
        for (int day = 0; day < days.size(); day++) {
            List<Span> today = new ArrayList<>();
            while (next < blocks.size()
                    && blocks.get(next).from() < days.get(day).until()) {
                today.add(blocks.get(next++));
            }
            new Day(this, days.subList(day, Math.min(day + ahead, days.size()))).run(today);
            progress.accept((day + 1.0) / days.size());
        }
    }

    double sum(IntToDoubleFunction values) {
        return IntStream.range(0, grid.steps()).mapToDouble(values).sum();
    }

    /** Over time. */
    double mean(IntToDoubleFunction values) {
        return sum(t -> values.applyAsDouble(t) * grid.hours(t)) / grid.totalHours();
    }

    List<Provider> providers() {
        return Stream.<Provider>concat(generators.stream(), fleets.stream()).toList();
    }

    /** The place of the plant with this path. */
    int plant(String path) {
        return IntStream.range(0, plants.size())
                .filter(i -> plants.get(i).path().equals(path))
                .findFirst()
                .orElseThrow();
    }
}
