package org.flexfolio.runtime.highs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.launch.Runs;
import org.flexfolio.runtime.model.Asset;
import org.flexfolio.runtime.model.AuctionMarket;
import org.flexfolio.runtime.model.DayAheadMarket;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Line;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Portfolio;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.model.Wind;
import org.flexfolio.runtime.model.Zone;
import org.flexfolio.runtime.network.MeritOrder;
import org.flexfolio.runtime.replay.Replay;
import org.flexfolio.runtime.results.Result;
import org.flexfolio.runtime.results.Section;
import org.flexfolio.runtime.results.SystemSections;
import org.flexfolio.runtime.schedule.Schedule;
import org.flexfolio.runtime.solve.Method;
import org.flexfolio.runtime.solve.SolverChoice;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random systems, each of whose results has passed the replay. */
class SystemAgreementTest {
    private static final int STEPS = 18;
    private static final Method WINDOWS = new Method(SolverChoice.LP_SOLVE, 2, false, 2);

    /** What a random system may have besides plants, loads and unserved load. */
    private enum Extent {
        NOTHING,
        LINEAR,
        INTEGERS
    }

    static LongStream seeds() {
        return LongStream.range(0, 12);
    }

    private static Signal series(Random random, int most) {
        return Signal.of(
                random.ints(STEPS, 0, most).mapToDouble(value -> 10.0 * value).toArray());
    }

    private static Zone zone(String name, Random random, Extent extent) {
        Zone zone = Zone.named(name).demand(series(random, 30)).unservedPrice(900);
        zone = zone.add(Wind.named("W")
                .available(series(random, 20))
                .subsidy(extent == Extent.LINEAR ? -1 : random.nextInt(2) * 20));
        for (int g = 0; g < 3; g++) {
            Generator plant = Generator.named("G" + g)
                    .capacity(40 + 10 * random.nextInt(8))
                    .cost(5 + random.nextInt(150));
            plant = extent != Extent.NOTHING && random.nextInt(3) == 0 ? plant.ramp(25) : plant;
            zone = zone.add(
                    extent == Extent.INTEGERS && g == 0
                            ? plant.minOutput(30).startCost(800).minUp(3).minDown(2)
                            : plant);
        }
        return extent == Extent.NOTHING
                ? zone
                : zone.add(Storage.named("S")
                        .power(30)
                        .capacity(30 * (1 + random.nextInt(9)))
                        .efficiency(extent == Extent.LINEAR ? 1 : 0.8)
                        .wearCost(random.nextInt(3)));
    }

    private static Scenario scenario(long seed, Extent extent) {
        Random random = new Random(7919 * seed);
        int zones = 1 + (int) (seed % (extent == Extent.INTEGERS ? 2 : 3));
        PowerSystem system = PowerSystem.named("X");
        for (int z = 0; z < zones; z++) {
            system = system.add(zone("Z" + z, random, extent));
            for (int other = 0; other < z && extent != Extent.NOTHING; other++) {
                system = system.add(Line.named("L" + other + z)
                        .between("Z" + other, "Z" + z)
                        .capacity(series(random, 8))
                        .reverseCapacity(40));
            }
        }
        LocalDateTime from = LocalDateTime.of(2024, 1, 1, 0, 0);
        TimeGrid grid = TimeGrid.of(from, from.plusMinutes(30 * STEPS), ZoneId.of("UTC"), Duration.ofMinutes(30));
        return Scenario.of("S", grid, Origin.at("random.folio", 1))
                .system(system)
                .gap(1e-6);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void windowsAgreeWithOnePiece(long seed) {
        Scenario scenario = scenario(seed, Extent.INTEGERS);
        AgreementTest.assertAgree(
                AgreementTest.attempt(scenario, new Method(SolverChoice.AUTO, 2, false, 4)),
                AgreementTest.attempt(scenario, AgreementTest.BASELINE));
    }

    /** That is what makes them the duals of the whole period, though they are read piece by piece. */
    @ParameterizedTest
    @MethodSource("seeds")
    void atShadowPricesNoUnitAndNoLineWouldDoOtherwise(long seed) {
        Scenario scenario = scenario(seed, Extent.LINEAR);
        PowerSystem system = scenario.system().orElseThrow();
        Replay replay = Result.of(scenario, WINDOWS).replay();
        SystemSections sections = new SystemSections(replay);
        List<Section> units = sections.all().stream()
                .filter(section -> section.group().equals("assets"))
                .toList();
        List<Placed<Asset>> assets = system.units(Asset.class);
        for (int u = 0; u < assets.size(); u++) {
            Signal price = Signal.of(
                    replay.network().price(system.zoneOf(assets.get(u).path()).name()));
            Scenario taker = scenario.portfolio(
                            Portfolio.named("P").add(assets.get(u).member()))
                    .add(DayAheadMarket.named("M").price(price))
                    .gap(0);
            assertThat(units.get(u).figure("profit"))
                    .as(assets.get(u).path())
                    .isCloseTo(Result.of(taker, WINDOWS).replay().profit(), within(1e-3));
        }
        for (Line line : system.lines()) {
            for (int t = 0; t < STEPS; t++) {
                double spread =
                        replay.network().price(line.to())[t] - replay.network().price(line.from())[t];
                double best = Math.max(
                        spread * line.capacity().at(t),
                        -spread * line.reverseCapacity().at(t));
                assertThat(spread * replay.network().flow(line.name())[t]).isCloseTo(best, within(1e-3));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theMeritOrderHasTheSolversPrices(long seed) {
        Scenario shadow = scenario(seed, Extent.NOTHING);
        Scenario scenario = seed % 2 == 0
                ? shadow
                : shadow.system(shadow.system().orElseThrow().pricingDearestRunning());
        Schedule sorted = MeritOrder.clear(scenario).orElseThrow();
        for (Method method : List.of(WINDOWS, AgreementTest.BASELINE)) {
            assertThat(Result.of(scenario, method).replay().network().price("Z0"))
                    .containsExactly(sorted.price("Z0"), within(1e-6));
        }
    }

    /** Round numbers make many ties. */
    @ParameterizedTest
    @MethodSource("seeds")
    void tiesGoTheSameWayWithEitherSolver(long seed) {
        Scenario scenario = scenario(seed, Extent.LINEAR);
        PowerSystem system = scenario.system().orElseThrow();
        assertSameProfit(scenario);
        assertSameProfit(scenario.system(system.pricingDearestRunning()));
        assertSameProfit(scenario.mapStores(store -> store.member().slices(3)));
        if (system.zones().size() == 1) {
            assertSameProfit(scenario.add(AuctionMarket.named("R").upDemand(5).downDemand(5)));
        }
    }

    private static void assertSameProfit(Scenario scenario) {
        assertThat(profit(scenario, new Method(SolverChoice.LP_SOLVE, 1, false, 3)))
                .isCloseTo(profit(scenario, new Method(SolverChoice.HIGHS, 1, true)), within(1e-3));
    }

    private static double profit(Scenario scenario, Method method) {
        return Runs.of(scenario, method).summary().get("profit").getAsDouble();
    }
}
