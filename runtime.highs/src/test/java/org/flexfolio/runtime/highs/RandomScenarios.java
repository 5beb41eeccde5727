package org.flexfolio.runtime.highs;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Period;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.model.Ageing;
import org.flexfolio.runtime.model.Cluster;
import org.flexfolio.runtime.model.DayAheadMarket;
import org.flexfolio.runtime.model.FixedPriceMarket;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Linear;
import org.flexfolio.runtime.model.Load;
import org.flexfolio.runtime.model.Portfolio;
import org.flexfolio.runtime.model.Requirement;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Site;
import org.flexfolio.runtime.model.Solar;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.model.Total;

/** Small portfolios that use every feature, from a seed. Prices come in runs, and often are negative. */
final class RandomScenarios {
    private static final int[] STEP_MINUTES = {15, 60, 60, 120, 240, 360};
    private static final double[] SIZES_MW = {0.003, 1, 1, 1500};

    private final SplittableRandom random;
    private final TimeGrid grid;
    private final int run;
    private final double mw;
    private final List<Linear> powers = new ArrayList<>();
    private final List<Linear> socs = new ArrayList<>();
    private int named;

    private RandomScenarios(long seed, int mostSteps) {
        random = new SplittableRandom(seed);
        Duration step = Duration.ofMinutes(STEP_MINUTES[random.nextInt(STEP_MINUTES.length)]);
        // Four days before a month, a week and summer time all begin.
        LocalDateTime from = LocalDateTime.of(2024, 3, 28 + random.nextInt(4), 0, 0);
        ZoneId zone = ZoneId.of(step.toMinutes() > 60 && chance(0.5) ? "UTC" : "Europe/Amsterdam");
        LocalDateTime until = from.plus(step.multipliedBy(1 + random.nextInt(mostSteps)));
        grid = TimeGrid.of(
                from,
                until.getDayOfMonth() == 31 && until.getHour() == 2 ? until.plus(step.multipliedBy(4)) : until,
                zone,
                step);
        run = chance(0.5) ? 1 : 2 + random.nextInt(3);
        mw = SIZES_MW[random.nextInt(SIZES_MW.length)];
    }

    static Scenario of(long seed, int mostSteps) {
        return new RandomScenarios(seed, mostSteps).scenario();
    }

    /** With random markets of every kind in the place of the one. */
    static RandomMarkets stacked(long seed, int mostSteps) {
        RandomScenarios dice = new RandomScenarios(seed, mostSteps);
        Scenario plain = dice.scenario();
        return new RandomMarkets(
                dice,
                Scenario.of("S", dice.grid, plain.origin())
                        .portfolio(plain.portfolio())
                        .requirements(plain.requirements()),
                dice.mw);
    }

    /** One store without a ramp behind one meter, with all that the dynamic programme takes. */
    static Scenario lone(long seed, int mostSteps) {
        return new RandomScenarios(seed, mostSteps).lone();
    }

    private Scenario lone() {
        Storage store = unramped("");
        store = maybe(
                0.2, store, s -> s.add(Ageing.named("ageing").cycleLife(4000).replacementCost(between(0, 2e5))));
        Cluster cluster = Cluster.named(name()).add(store);
        while (chance(0.4)) {
            cluster = cluster.add(solar(""));
        }
        Scenario scenario = Scenario.of("S", grid, Origin.at("random.folio", 1))
                .portfolio(Portfolio.named("P").add(metered(loaded(cluster))));
        scenario = scenario.add(
                chance(0.8)
                        ? DayAheadMarket.named("Spot").price(series(chance(0.7) ? -60 : 0, 150))
                        : FixedPriceMarket.named("Retail")
                                .buyPrice(varying(0, 200))
                                .sellPrice(varying(-20, 120)));
        return new RandomMarkets(this, scenario, mw).uncalledReserves().scenario();
    }

    private Scenario scenario() {
        Portfolio portfolio = Portfolio.named("P");
        for (int n = chance(0.75) ? 1 : 2; n > 0; n--) {
            portfolio = portfolio.add(chance(0.8) ? cluster() : storage(""));
        }
        Scenario scenario = Scenario.of("S", grid, Origin.at("random.folio", 1)).portfolio(portfolio);
        if (chance(0.75)) {
            scenario = scenario.add(DayAheadMarket.named("Spot").price(series(chance(0.7) ? -60 : 0, 150)));
        } else if (chance(0.8)) {
            scenario = scenario.add(
                    FixedPriceMarket.named("Retail").buyPrice(varying(40, 300)).sellPrice(varying(-20, 80)));
        }
        while (!powers.isEmpty() && chance(0.3)) {
            scenario = scenario.require(requirement());
        }
        return scenario;
    }

    private Cluster cluster() {
        Cluster cluster = Cluster.named(name());
        String prefix = cluster.name() + ".";
        powers.add(Linear.imports(cluster.name()));
        powers.add(Linear.exports(cluster.name()));
        cluster = maybe(0.9, cluster, c -> c.add(storage(prefix)));
        cluster = maybe(0.15, cluster, c -> c.add(Site.named("Site").add(storage(prefix + "Site."))));
        cluster = maybe(0.4, cluster, c -> c.add(solar(prefix)));
        cluster = maybe(0.2, loaded(cluster), c -> c.add(generator(prefix)));
        return maybe(0.15, metered(cluster), c -> c.monthlyPeakFee(between(0, 400)));
    }

    private Cluster loaded(Cluster cluster) {
        return maybe(
                0.4,
                cluster,
                c -> c.add(Load.named(name()).demand(varying(-0.2, 1).times(mw))));
    }

    private Cluster metered(Cluster plain) {
        Cluster cluster = maybe(0.35, plain, c -> c.importLimit(varying(0.4, 2).times(mw)));
        cluster = maybe(0.35, cluster, c -> c.exportLimit(varying(0, 1.5).times(mw)));
        cluster = maybe(0.3, cluster, c -> c.importFee(varying(-4, 20)));
        return maybe(0.2, cluster, c -> c.exportFee(varying(-4, 20)));
    }

    private Storage storage(String prefix) {
        return maybe(0.12, unramped(prefix), s -> s.ramp(between(0, 1.5) * mw / grid.hours(0)));
    }

    private Storage unramped(String prefix) {
        Storage storage = Storage.named(name())
                .power(chance(0.1) ? series(0, 1.5).times(mw) : Signal.of(between(0, 1.5) * mw))
                .capacity(between(0, 5) * mw * Math.max(1, grid.hours(0)))
                .socInitial(between(0.2, 0.8));
        powers.add(Linear.charge(prefix + storage.name()));
        powers.add(Linear.discharge(prefix + storage.name()));
        socs.add(Linear.soc(prefix + storage.name()));
        storage = maybe(0.85, storage, s -> s.efficiency(between(0.5, 1)));
        storage = maybe(0.15, storage, s -> s.chargeEfficiency(between(0.7, 1)).dischargePower(between(0, 2) * mw));
        storage = maybe(0.3, storage, s -> s.socMin(varying(0, 0.3)).socMax(varying(0.7, 1)));
        storage = maybe(0.15, storage, s -> s.socFinal(between(0.2, 0.8)));
        storage = maybe(0.3, storage, Storage::socFinalFree);
        storage = maybe(0.15, storage, s -> s.dailySelfDischarge(between(0, 0.2)));
        storage = maybe(0.15, storage, s -> s.dailyCycles(between(0, 2)));
        storage = maybe(0.1, storage, s -> s.weeklyCycles(between(0, 8)));
        storage = maybe(0.05, storage, s -> s.yearlyCycles(between(0, 400)));
        return maybe(0.25, storage, s -> s.wearCost(varying(-2, 20)));
    }

    private Solar solar(String prefix) {
        Solar solar =
                Solar.named(name()).available(series(-1, 2).max(0).times(mw)).curtailable(chance(0.75));
        powers.add(Linear.output(prefix + solar.name()));
        solar = maybe(0.3, solar, s -> s.rated(between(0.5, 2) * mw));
        return maybe(0.3, solar, s -> s.subsidy(varying(-5, 60)));
    }

    private Generator generator(String prefix) {
        Generator plant =
                Generator.named(name()).capacity(varying(0.4, 2).times(mw)).cost(varying(0, 120));
        powers.add(Linear.output(prefix + plant.name()));
        plant = maybe(0.6, plant, g -> g.minOutput(between(0, 0.8) * mw));
        plant = maybe(0.5, plant, g -> g.startCost(between(0, 80) * mw));
        plant = maybe(0.4, plant, g -> g.minUp(between(0, 4) * grid.hours(0)));
        plant = maybe(0.4, plant, g -> g.minDown(between(0, 4) * grid.hours(0)));
        return maybe(0.4, plant, g -> g.ramp(between(0, 1) * mw / grid.hours(0)));
    }

    private Requirement requirement() {
        Linear power = chance(0.3) ? pick(powers).plus(pick(powers).times(between(-1, 1))) : pick(powers);
        Signal sometimes = series(0, 1).atLeast(0.7);
        Total energy = Total.of(between(0, 4) * mw * grid.hours(0));
        return switch (random.nextInt(socs.isEmpty() ? 6 : 8)) {
            case 0 -> power.atMost(Linear.of(varying(0.2, 1).times(mw)));
            case 1 -> power.atLeast(Linear.of(between(0, 0.3) * mw)).when(sometimes);
            case 2 -> power.total().atMost(energy).per(Period.DAY);
            case 3 -> power.total().atMost(energy).when(sometimes);
            case 4 -> power.total().atLeast(energy.over(2));
            case 5 -> power.total().equalTo(energy.over(8)).when(sometimes).per(Period.WEEK);
            case 6 -> pick(socs).atLeast(Linear.of(between(0.2, 0.7))).when(sometimes);
            default -> power.atMost(pick(socs).times(mw));
        };
    }

    private Linear pick(List<Linear> among) {
        return among.get(random.nextInt(among.size()));
    }

    private String name() {
        return (chance(0.1) ? "Één" : "N") + named++;
    }

    <T> T maybe(double probability, T block, UnaryOperator<T> change) {
        return chance(probability) ? change.apply(block) : block;
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    /** Often a round value or an end of the range, as ties and zeros are where solvers slip. */
    double between(double low, double high) {
        double share = chance(0.4) ? random.nextInt(11) / 10.0 : random.nextDouble();
        return low + (high - low) * share;
    }

    Signal varying(double low, double high) {
        return chance(0.3) ? series(low, high) : Signal.of(between(low, high));
    }

    Signal series(double low, double high) {
        double[] values = new double[grid.steps()];
        for (int t = 0; t < values.length; t++) {
            values[t] = t % run == 0 ? between(low, high) : values[t - 1];
        }
        return Signal.of(values);
    }
}
