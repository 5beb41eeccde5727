package org.flexfolio.runtime.homes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.flexfolio.runtime.Cases.HOUR;
import static org.flexfolio.runtime.Cases.QUARTER;
import static org.flexfolio.runtime.Cases.assertAllClose;
import static org.flexfolio.runtime.Cases.assertClose;
import static org.flexfolio.runtime.Cases.each;
import static org.flexfolio.runtime.Cases.grid;
import static org.flexfolio.runtime.Cases.run;
import static org.flexfolio.runtime.Cases.scenario;

import java.util.Random;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.model.Cluster;
import org.flexfolio.runtime.model.Home;
import org.flexfolio.runtime.model.ImbalanceMarket;
import org.flexfolio.runtime.model.InvalidModelException;
import org.flexfolio.runtime.model.Load;
import org.flexfolio.runtime.model.Member;
import org.flexfolio.runtime.model.Portfolio;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Site;
import org.flexfolio.runtime.model.Solar;
import org.flexfolio.runtime.model.StepTable;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.replay.Breach;
import org.flexfolio.runtime.replay.RenewableRun;
import org.flexfolio.runtime.replay.Replay;
import org.flexfolio.runtime.replay.StorageRun;
import org.junit.jupiter.api.Test;

class HomesRunTest {
    private static Storage store(String name, double mw, double mwh) {
        return Storage.named(name).power(mw).capacity(mwh).controlSelfConsumption();
    }

    private static Site home(String name, Storage store, double... surplus) {
        return Site.named(name)
                .add(Load.named("Use").demand(each(surplus).negated()))
                .add(store);
    }

    private static ImbalanceMarket group(double... imbalance) {
        return ImbalanceMarket.named("G").price(100).strategyCompensate().groupImbalance(each(imbalance));
    }

    private static double[] net(Replay replay, String path) {
        return IntStream.range(0, replay.scenario().grid().steps())
                .mapToDouble(replay.asset(path)::net)
                .toArray();
    }

    @Test
    void storesTakeTheSurplusInTheOrderWritten() {
        Site home = home("H", store("A", 1, 2), 3, 3, -1.5).add(store("B", 5, 8).socInitial(0));
        Replay replay = run(scenario(grid(3, HOUR), home)).replay();
        assertAllClose(net(replay, "H.A"), -1, 0, 1);
        assertAllClose(net(replay, "H.B"), -2, -3, 0.5);
    }

    @Test
    void potentialAndRepercussionAreMoisls() {
        Scenario pooled =
                scenario(grid(2, HOUR), home("H", store("B", 3, 4), 1, -2)).add(group(-1, 0));
        HomesRun homes = run(pooled).replay().homes();
        Potential potential = homes.compensation().orElseThrow().potential();
        assertAllClose(potential.staticUp(), 1 + 2, 3 - 2);
        assertAllClose(potential.staticDown(), 2 - 1, 2 + 1);
        assertAllClose(potential.used(), 3, 0);
        assertAllClose(potential.repercussion(), 0, -2);
        assertClose(homes.homes().get(0).grossSaving(), 300);
        assertClose(homes.homes().get(0).repercussion(), -200);
    }

    @Test
    void aNeedIsSharedByPotentialAndLessenedByTheRepercussion() {
        Scenario pooled = scenario(grid(2, HOUR), home("H", store("B", 9, 2), 0, -1), home("K", store("B", 9, 6), 0, 0))
                .add(group(-2, 2).compensationNeeded());
        Replay replay = run(pooled).replay();
        assertClose(net(replay, "H.B")[0], 0.5);
        assertClose(net(replay, "K.B")[0], 1.5);
        Compensation help = replay.homes().compensation().orElseThrow();
        assertAllClose(help.potential().repercussion(), 0, -0.5);
        assertAllClose(help.potential().used(), 2, -1.5);
    }

    @Test
    void aHomeKeepsTheLimitsOfItsOwnConnection() {
        Cluster home = Cluster.named("C")
                .exportLimit(1)
                .importLimit(0.5)
                .add(Solar.named("Pv").available(each(5, 0, 0)))
                .add(store("B", 2, 10));
        Replay replay = run(scenario(grid(3, HOUR), home).add(group(-9, -9, 9))).replay();
        assertAllClose(net(replay, "C.B"), -2, 1, -0.5);
        assertClose(((RenewableRun) replay.asset("C.Pv")).curtailed(0), 2);
        assertThat(replay.breaches()).isEmpty();
    }

    @Test
    void aSharedLimitIsReportedWhereTheRuleBreaksIt() {
        Cluster street = Cluster.named("C")
                .importLimit(1)
                .add(home("H", store("B", 1, 0), -1))
                .add(home("K", store("B", 1, 0), -1));
        assertThat(run(scenario(grid(1, HOUR), street)).replay().breaches())
                .extracting(Breach::rule)
                .containsExactly("import_limit");
        assertThatThrownBy(() -> run(scenario(grid(1, HOUR), street).add(group(1))))
                .isInstanceOf(InvalidModelException.class);
    }

    /** The replay shares no code with the rule, and tells each limit that a store misses. */
    @Test
    void anyFleetKeepsItsLimitsAndNeverOvershootsANeed() {
        Random random = new Random(2016);
        for (int trial = 0; trial < 40; trial++) {
            int steps = 40;
            Member[] homes = IntStream.range(0, 3)
                    .mapToObj(home -> home(
                            "H" + home,
                            anyStore(random),
                            random.doubles(steps, -3, 3).toArray()))
                    .toArray(Member[]::new);
            double[] imbalance = random.doubles(steps, -4, 4).toArray();
            Scenario scenario = scenario(grid(steps, QUARTER), homes);
            assertThat(run(scenario.add(group(imbalance))).replay().breaches()).isEmpty();
            Replay needed =
                    run(scenario.add(group(imbalance).compensationNeeded())).replay();
            assertThat(needed.breaches()).isEmpty();
            double[] used =
                    needed.homes().compensation().orElseThrow().potential().used();
            for (int t = 0; t < steps; t++) {
                assertThat(-used[t] / imbalance[t]).isBetween(-1e-9, 1 + 1e-9);
            }
            assertThat(((StorageRun) needed.asset("H0.B")).cycles())
                    .isCloseTo(needed.homes().homes().get(0).cycles(), within(1e-9));
            Signal signal = each(imbalance);
            assertThat(Calls.needed(signal, scenario.portfolio(), scenario.grid(), 7, 2, done -> {}))
                    .containsExactly(Calls.needed(signal, scenario.portfolio(), scenario.grid(), steps, 1, done -> {}));
        }
    }

    @Test
    void plainAndDetailedHomesShareANeedExactlyOnAnyThreads() {
        Random random = new Random(7);
        int steps = 12;
        Member[] homes = IntStream.range(0, 600)
                .mapToObj(home -> home(
                        "H" + home,
                        store("B", 2, 1 + random.nextDouble())
                                .chargeEfficiency(0.8)
                                .dischargeEfficiency(0.95)
                                .socMin(0.1)
                                .dailySelfDischarge(home % 7 == 0 ? 0.1 : 0),
                        random.doubles(steps, -3, 3).toArray()))
                .toArray(Member[]::new);
        double[] imbalance = random.doubles(steps, -100, 100).toArray();
        Scenario scenario =
                scenario(grid(steps, QUARTER), homes).add(group(imbalance).compensationNeeded());
        Potential help = HomesRun.of(scenario, 1, done -> {})
                .compensation()
                .orElseThrow()
                .potential();
        for (int t = 0; t < steps; t++) {
            double direction = -Math.signum(imbalance[t]);
            double need = Math.abs(imbalance[t]) - Math.max(0, direction * help.repercussion()[t]);
            assertClose(help.used()[t], direction * Math.max(0, need));
        }
        assertThat(Calls.needed(each(imbalance), scenario.portfolio(), scenario.grid(), 5, 3, done -> {}))
                .containsExactly(Calls.needed(each(imbalance), scenario.portfolio(), scenario.grid(), 1, done -> {}));
    }

    @Test
    void thePlainHouseholdDoesWhatTheDetailedOneDoes() {
        Random random = new Random(5);
        Storage store = store("B", 2, 3)
                .chargePower(1.5)
                .chargeEfficiency(0.8)
                .dischargeEfficiency(0.95)
                .socMin(0.2)
                .socMax(0.9);
        Home home = Home.in(Portfolio.named("P")
                        .add(home("H", store, random.doubles(500, -3, 3).toArray())))
                .get(0);
        Household plain = Household.of(home, 500, true);
        Household detailed = new DetailedHousehold(home, 500, true);
        assertThat(plain).isInstanceOf(PlainHousehold.class);
        for (int t = 0; t < 500; t++) {
            double share = Math.max(-1, Math.min(1, random.nextInt(3) * random.nextGaussian()));
            double hours = t % 50 == 0 ? 1 : 0.25;
            assertAllClose(step(plain, t, hours, share), step(detailed, t, hours, share));
        }
    }

    private static double[] step(Household home, int t, double hours, double share) {
        home.open(t, hours);
        return new double[] {
            home.reference,
            home.selfish,
            home.staticUp,
            home.staticDown,
            home.up,
            home.down,
            home.close(share),
            home.throughputMwh(0)
        };
    }

    private static Storage anyStore(Random random) {
        Storage store = store("B", 1 + 2 * random.nextDouble(), 1 + random.nextDouble())
                .socMin(0.1)
                .socMax(0.9)
                .dailySelfDischarge(random.nextBoolean() ? 0.1 : 0);
        return switch (random.nextInt(4)) {
            case 0 -> store.efficiency(StepTable.of(0.5, 0.4, 9, 0.9));
            case 1 -> store.efficiency(StepTable.of(0.5, 0.95, 9, 0.6));
            case 2 -> store.power(StepTable.of(0.5, 2, 1, 0.5));
            default -> store.efficiency(0.81);
        };
    }
}
