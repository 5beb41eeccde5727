package org.flexfolio.runtime.explain;

import java.time.Duration;
import java.util.Random;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Period;
import org.flexfolio.runtime.Cases;
import org.flexfolio.runtime.model.Cluster;
import org.flexfolio.runtime.model.DayAheadMarket;
import org.flexfolio.runtime.model.FcrMarket;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Linear;
import org.flexfolio.runtime.model.Load;
import org.flexfolio.runtime.model.Requirement;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Solar;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.model.Total;

/** Small seeded scenarios with tight limits, of which about half have no schedule. */
public final class RandomModels {
    private final Random random;
    private final int steps;

    private RandomModels(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        steps = 3 + random.nextInt(8);
    }

    public static Scenario of(long seed) {
        return new RandomModels(seed).scenario();
    }

    private boolean oneIn(int cases) {
        return random.nextInt(cases) == 0;
    }

    private double tenths(double low, double high) {
        return Math.rint(10 * random.nextDouble(low, high)) / 10;
    }

    private Signal series(double low, double high) {
        return Signal.of(
                IntStream.range(0, steps).mapToDouble(t -> tenths(low, high)).toArray());
    }

    private Scenario scenario() {
        Duration step = Duration.ofHours(oneIn(3) ? 6 : 1);
        Cluster grid = Cluster.named("G").importLimit(tenths(0.6, 2.5)).add(store("B", step.toHours()));
        grid = oneIn(2) ? grid.exportLimit(tenths(0, 1.5)) : grid;
        grid = oneIn(4) ? grid : grid.add(Load.named("L").demand(series(-0.3, 2.2)));
        grid = oneIn(3) ? grid.add(Solar.named("PV").available(series(0, 2.5)).curtailable(oneIn(3))) : grid;
        grid = oneIn(5) ? grid.add(store("C", step.toHours())) : grid;
        if (oneIn(4)) {
            grid = grid.add(Generator.named("Gas")
                    .capacity(2)
                    .cost(60)
                    .minOutput(tenths(1, 2))
                    .minUp(step.toHours() * random.nextInt(4))
                    .minDown(step.toHours() * random.nextInt(4)));
        }
        Scenario scenario = Cases.scenario(Cases.grid(steps, step), grid)
                .add(DayAheadMarket.named("Spot").price(series(-20, 100)));
        if (oneIn(6)) {
            scenario = scenario.add(FcrMarket.named("Fcr")
                    .price(10)
                    .block(2.0 * step.toHours())
                    .bidStep(0.1)
                    .energyReserve(1)
                    .bid(tenths(0.1, 0.7)));
        }
        for (int rules = random.nextInt(3); rules > 0; rules--) {
            scenario = scenario.require(rule(step.toHours()));
        }
        return scenario;
    }

    private Storage store(String name, long hours) {
        Storage store = Storage.named(name).power(tenths(0.3, 1.5)).capacity(hours * tenths(0.5, 4));
        store = oneIn(2) ? store.efficiency(0.81) : store;
        store = oneIn(3) ? store.socMin(0.2) : store;
        store = oneIn(3) ? store.socMax(0.8) : store;
        store = oneIn(2) ? store.socInitial(tenths(0.2, 0.8)) : store;
        store = oneIn(3) ? store.socFinalFree() : oneIn(2) ? store.socFinal(tenths(0.2, 0.8)) : store;
        store = oneIn(4) ? store.dailyCycles(tenths(0.3, 3)) : store;
        return oneIn(6) ? store.ramp(tenths(0.3, 1) / hours) : store;
    }

    private Requirement rule(long hours) {
        Signal sometimes = series(0, 1).atLeast(0.7);
        return switch (random.nextInt(5)) {
            case 0 -> Linear.soc("G.B").atLeast(Linear.of(tenths(0.4, 1))).when(sometimes);
            case 1 -> Linear.imports("G").atMost(Linear.of(tenths(0, 1))).when(sometimes);
            case 2 -> Linear.charge("G.B").equalTo(Linear.of(tenths(0, 0.6))).when(sometimes);
            case 3 ->
                Linear.imports("G")
                        .total()
                        .atMost(Total.of(hours * tenths(2, 8)))
                        .per(Period.DAY);
            default -> Linear.discharge("G.B").total().atLeast(Total.of(hours * tenths(0.5, 3)));
        };
    }
}
