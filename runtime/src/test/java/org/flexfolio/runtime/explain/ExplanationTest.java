package org.flexfolio.runtime.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexfolio.runtime.Cases.battery;
import static org.flexfolio.runtime.Cases.each;
import static org.flexfolio.runtime.Cases.spot;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.Cases;
import org.flexfolio.runtime.model.Cluster;
import org.flexfolio.runtime.model.FcrMarket;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Linear;
import org.flexfolio.runtime.model.Load;
import org.flexfolio.runtime.model.Member;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Solar;
import org.flexfolio.runtime.model.Sources;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.solve.InfeasibleException;
import org.junit.jupiter.api.Test;

/** Conflicts small enough to see by hand, explained with lp_solve alone. */
class ExplanationTest {
    private static final Cluster GRID = Cluster.named("G").importLimit(1);

    private static Explanation of(Scenario scenario) {
        InfeasibleException failure =
                RandomConflictsTest.failure(scenario, Cases.WINDOWS).orElseThrow();
        return Explanation.of(scenario, Sources.NONE, Cases.WINDOWS, failure).orElseThrow();
    }

    private static Scenario hours(int steps, Member member) {
        return spot(member, new double[steps]);
    }

    private static Load load(int steps, IntToDoubleFunction mw) {
        return Load.named("L")
                .demand(Signal.of(IntStream.range(0, steps).mapToDouble(mw).toArray()));
    }

    @Test
    void theFirstOfSeveralBadHoursIsNamedAndTheCureCoversTheWorst() {
        Explanation why = of(hours(400, GRID.add(battery()).add(load(400, t -> t == 230 ? 2.5 : t == 350 ? 3 : 0.5))));
        assertThat(why.cause())
                .isEqualTo(
                        "G.import_limit (1 MW) and B.power (1 MW) cannot cover L.demand (2.5 MW) at 2024-01-10 14:00");
        assertThat(why.advice()).contains("G.import_limit = 2 MW (1 MW more) would cure it", "L.demand at most 2 MW");
    }

    @Test
    void aLongPeakBlamesTheCapacityAndNotThePower() {
        Explanation why = of(hours(12, GRID.add(battery()).add(load(12, t -> t >= 5 && t < 8 ? 2 : 0))));
        assertThat(why.cause())
                .isEqualTo(
                        "G.import_limit (1 MW) and B.capacity (2 MWh) cannot cover L.demand (2 MW) at 2024-01-01 07:00,"
                                + " counting from 2024-01-01 05:00");
        assertThat(why.advice())
                .startsWith("G.import_limit = 1.334 MW (0.334 MW more)")
                .contains("B.capacity = 3 MWh");
    }

    @Test
    void aSeriesIsShownOverAllStepsOfTheConflict() {
        Storage store = battery().socMax(Signal.of(new double[] {0.2, 1})).socMin(Signal.of(new double[] {0, 0.9}));
        assertThat(of(hours(2, store.socFinalFree())).cause())
                .contains("B.soc_min (0 % to 90 %)", "B.soc_max (20 % to 100 %)");
    }

    @Test
    void theFewestAreNamedWhereTwoSetsConflict() {
        Scenario scenario =
                hours(2, battery().socMax(0.8)).require(Linear.soc("B").atLeast(Linear.of(0.9)));
        assertThat(of(scenario).cause()).startsWith("rule 1 cannot be met with B.soc_max (80 %) at");
    }

    @Test
    void aGeneratorThatCannotRunLowEnoughIsAConflictOfIntegersOnly() {
        Cluster island = Cluster.named("G").importLimit(0).exportLimit(0);
        Explanation why = of(hours(
                3, island.add(Generator.named("Gas").capacity(5).minOutput(2)).add(load(3, t -> 3 - t))));
        assertThat(why.cause()).contains("Gas.min_output (2 MW)", "G.export_limit (0 MW)", "at 2024-01-01 02:00");
        assertThat(why.advice()).contains("Gas.min_output = 1 MW");
    }

    @Test
    void aStoreCannotBurnASurplusByFlowingBothWays() {
        Storage full = battery().power(10).efficiency(0.5).socInitial(1).socFinalFree();
        Explanation why = of(hours(
                2,
                GRID.exportLimit(0)
                        .add(full)
                        .add(Solar.named("PV").available(each(0.1, 0.1)).curtailable(false))));
        assertThat(why.cause())
                .startsWith("PV.curtailable (false) cannot be met with")
                .contains("at 2024-01-01 00:00");
        assertThat(why.advice()).contains("G.export_limit = 0.1 MW");
    }

    @Test
    void aRuleBetweenTwoWholeBidsBlamesTheBidStep() {
        Scenario scenario = hours(4, battery().power(5).socInitial(0.5))
                .add(FcrMarket.named("Fcr").price(1).bidStep(1))
                .require(Linear.bid("Fcr").equalTo(Linear.of(0.5)));
        assertThat(of(scenario).cause()).startsWith("rule 1 cannot be met with Fcr.bid_step (1 MW)");
    }

    @Test
    void aWindowIsBlamedOnlyWhereForesightWouldHelp() {
        Storage store = battery().power(3).socFinalFree();
        Explanation shortSighted = of(spot(GRID.add(store).add(load(6, t -> t == 4 ? 3 : 0)), 9, 9, 9, 9, 9, 9)
                .window(2));
        assertThat(shortSighted.cause()).contains("window (2 h)", "at 2024-01-01 04:00");
        assertThat(shortSighted.advice()).contains("window = 6 h");
        Explanation hopeless = of(spot(GRID.add(store).add(load(6, t -> t == 4 ? 3.5 : 0)), 9, 9, 9, 9, 9, 9)
                .window(2));
        assertThat(hopeless.cause()).doesNotContain("window").contains("B.capacity");
    }

    @Test
    void aChangeThatOnlySettlesTheFirstConflictIsNotCalledACure() {
        Scenario scenario = hours(60, GRID.add(battery().capacity(10)).add(load(60, t -> t == 0 ? 1.5 : 0)))
                .require(Linear.charge("G.B")
                        .atLeast(Linear.of(5))
                        .when(load(60, t -> t == 50 ? 1 : 0).demand()));
        assertThat(of(scenario).advice())
                .contains("would settle this conflict, but another follows by 2024-01-03 02:00")
                .doesNotContain("cure");
    }

    @Test
    void aForecastThatCannotBeServedIsNamedAsOne() {
        Scenario scenario = hours(2, GRID.add(Load.named("L").demand(0.5).forecast(each(0.5, 2))));
        assertThat(of(scenario).cause()).contains("G.import_limit", "at 2024-01-01 01:00", "forecast");
        assertThat(of(scenario).advice()).isEqualTo("G.import_limit = 2 MW (1 MW more) would cure it");
    }
}
