package org.flexfolio.runtime.limits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.flexfolio.runtime.Cases.assertClose;
import static org.flexfolio.runtime.Cases.battery;
import static org.flexfolio.runtime.Cases.each;
import static org.flexfolio.runtime.Cases.spot;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Period;
import org.flexfolio.runtime.Cases;
import org.flexfolio.runtime.model.Cluster;
import org.flexfolio.runtime.model.DayAheadMarket;
import org.flexfolio.runtime.model.FcrMarket;
import org.flexfolio.runtime.model.Linear;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Sources;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.model.Total;
import org.flexfolio.runtime.results.Result;
import org.flexfolio.runtime.solve.Method;
import org.flexfolio.runtime.solve.SolverChoice;
import org.junit.jupiter.api.Test;

class LimitsTest {
    private static final Method AUTO = new Method(SolverChoice.AUTO, 1, false);

    private static Map<String, JsonObject> limits(Scenario scenario, Extent extent) {
        Map<String, JsonObject> byName = new LinkedHashMap<>();
        Result result = Result.of(scenario, AUTO);
        LimitedResult.of(result, result.choice(), scenario, Sources.NONE, AUTO, extent)
                .summary()
                .getAsJsonArray("limits")
                .forEach(limit ->
                        byName.put(limit.getAsJsonObject().get("name").getAsString(), limit.getAsJsonObject()));
        return byName;
    }

    private static void assertLimit(JsonObject limit, String binds, double step, double gain) {
        assertThat(limit.get("binding") + " of " + limit.get("of") + " "
                        + limit.get("per").getAsString())
                .isEqualTo(binds);
        assertClose(limit.get("step").getAsDouble(), step);
        assertClose(limit.get("gain").getAsDouble(), gain);
    }

    @Test
    void twoLimitsThatBindTogetherEarnNothingAlone() {
        Map<String, JsonObject> limits = limits(spot(battery().capacity(1), 10, 50), Extent.AUTO);
        assertLimit(limits.get("B.power"), "2 of 2 step", 1, 0);
        assertLimit(limits.get("B.capacity"), "1 of 2 step", 1, 0);
    }

    @Test
    void theGainEndsWhereTheNextLimitBinds() {
        Map<String, JsonObject> limits =
                limits(spot(Cluster.named("G").exportLimit(1).add(battery().power(1.25)), 10, 50), Extent.AUTO);
        assertLimit(limits.get("G.export_limit"), "1 of 2 step", 1, 0.25 * 40);
        assertThat(limits.get("G.export_limit").get("first_binding").getAsString())
                .isEqualTo("2024-01-01T01:00Z");
        assertLimit(limits.get("B.power"), "0 of 2 step", 1, 0);
    }

    @Test
    void aSmallLimitMovesByASmallStep() {
        assertLimit(
                limits(spot(battery().power(0.005), 10, 50), Extent.AUTO).get("B.power"), "2 of 2 step", 0.001, 0.04);
    }

    @Test
    void aPowerThatIsNeverReachedMayStillKeepABidSmall() {
        Scenario scenario = spot(battery().power(2).capacity(8).socInitial(0.5), 0, 0, 0, 0)
                .mapStores(store -> store.member().wearCost(1))
                .add(FcrMarket.named("Fcr").price(10));
        assertLimit(limits(scenario, Extent.AUTO).get("B.power"), "0 of 4 step", 1, 40);
    }

    @Test
    void whatAReserveHoldsCountsAsUsed() {
        Scenario scenario = spot(
                        Cluster.named("G")
                                .exportLimit(1)
                                .add(battery().power(1.25).socInitial(0.5).wearCost(1)),
                        0,
                        0,
                        0,
                        0)
                .add(FcrMarket.named("Fcr").price(10));
        Map<String, JsonObject> limits = limits(scenario, Extent.AUTO);
        assertLimit(limits.get("B.power"), "4 of 4 step", 1, 0);
        assertLimit(limits.get("G.export_limit"), "4 of 4 step", 1, 0);
    }

    @Test
    void rulesAndCycleLimitsCountTheirOwnPeriods() {
        Scenario scenario = spot(Duration.ofHours(12), battery().dailyCycles(1).socFinalFree(), 10, 50, 20, 20)
                .mapStores(store -> store.member().wearCost(1))
                .require(Linear.soc("B").atMost(Linear.of(0.5)).when(each(1, 0, 1, 0)))
                .require(Linear.discharge("B").total().atMost(Total.of(1)).per(Period.DAY));
        Map<String, JsonObject> limits = limits(scenario, Extent.AUTO);
        assertLimit(limits.get("rule 1"), "1 of 2 step", 1, 0.02 * (20 - 10 - 1));
        assertThat(limits.get("rule 1").get("unit").getAsString()).isEqualTo("%");
        assertLimit(limits.get("rule 2"), "1 of 2 day", 1, 0);
        assertLimit(limits.get("B.daily_cycles"), "0 of 2 day", 1, 0);
        Scenario onlySoc = scenario.requirements(scenario.requirements().subList(0, 1));
        assertLimit(limits(onlySoc, Extent.AUTO).get("rule 1"), "1 of 2 step", 1, 0.02 * 39);
    }

    @Test
    void aChangeThatLeavesNoScheduleHasANoteAndNoGain() {
        JsonObject capacity =
                limits(spot(battery().socFinal(1), 10, 20), Extent.AUTO).get("B.capacity");
        assertThat(capacity.get("gain").isJsonNull()).isTrue();
        assertThat(capacity.get("note").getAsString()).contains("no feasible schedule");
    }

    @Test
    void aLargeScenarioIsSolvedAgainOnlyWhenAsked() {
        Scenario large = Cases.scenario(Cases.grid(40_000, Cases.HOUR), battery())
                .add(DayAheadMarket.named("Spot")
                        .price(Signal.of(IntStream.range(0, 40_000)
                                .mapToDouble(t -> t < 20_000 ? 10 : 50)
                                .toArray())))
                .mapStores(store -> store.member().power(1e-4));
        JsonObject unasked = limits(large, Extent.AUTO).get("B.capacity");
        assertThat(unasked.get("gain").isJsonNull()).isTrue();
        assertThat(unasked.get("note").getAsString()).contains("--limits all");
        assertClose(
                limits(large.mapStores(store -> store.member().power(2e-4)), Extent.ALL)
                        .get("B.capacity")
                        .get("gain")
                        .getAsDouble(),
                40);
        assertThat(limits(spot(battery(), 1, 2), Extent.NONE)
                        .get("B.power")
                        .get("gain")
                        .isJsonNull())
                .isTrue();
    }

    @Test
    void underAWindowNoErrorIsClaimed() {
        JsonObject power =
                limits(spot(battery(), 10, 50, 10, 50).window(2), Extent.AUTO).get("B.power");
        assertLimit(power, "4 of 4 step", 1, 80);
        assertThat(power.get("gain_error").isJsonNull()).isTrue();
    }

    /** The moved model is built anew, and solved in one piece by lp_solve. */
    @Test
    void eachGainIsThatOfAModelWithTheLimitMoved() {
        List<String> names =
                List.of("G.import_limit", "G.export_limit", "B.power", "B.capacity", "B.daily_cycles", "rule 1");
        Method onePiece = new Method(SolverChoice.LP_SOLVE, 1, true);
        Set<String> earning = new HashSet<>();
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            double[] prices = random.doubles(12, -30, 120).toArray();
            double[] values = random.doubles(names.size(), 0.5, 2.5).toArray();
            boolean withBids = seed % 3 == 0;
            Function<double[], Scenario> model = at -> {
                Storage store = Storage.named("B")
                        .power(at[2])
                        .capacity(2 * at[3])
                        .efficiency(0.85)
                        .dailyCycles(at[4]);
                Scenario scenario = spot(
                                Cluster.named("G")
                                        .importLimit(at[0])
                                        .exportLimit(at[1])
                                        .add(store),
                                prices)
                        .require(Linear.discharge("G.B").total().atMost(Total.of(2 * at[5])));
                return withBids ? scenario.add(FcrMarket.named("Fcr").price(15).bidStep(0.5)) : scenario;
            };
            Map<String, JsonObject> limits = limits(model.apply(values).gap(1e-4), Extent.ALL);
            double profit = Result.of(model.apply(values), onePiece).replay().profit();
            for (int k = 0; k < names.size(); k++) {
                JsonObject limit = limits.get(names.get(k));
                double[] moved = values.clone();
                moved[k] += limit.get("step").getAsDouble() / (k == 3 || k == 5 ? 2 : 1);
                double gain = Result.of(model.apply(moved), onePiece).replay().profit() - profit;
                assertThat(limit.get("gain").getAsDouble())
                        .as("seed %d, %s", seed, names.get(k))
                        .isCloseTo(gain, within(limit.get("gain_error").getAsDouble() + 1e-6));
                if (gain > 0.1) {
                    earning.add(names.get(k));
                }
            }
        }
        assertThat(earning).containsAll(names);
    }
}
