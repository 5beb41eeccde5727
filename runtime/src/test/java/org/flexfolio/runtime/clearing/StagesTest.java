package org.flexfolio.runtime.clearing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexfolio.runtime.Cases.MINUTE;
import static org.flexfolio.runtime.Cases.QUARTER;
import static org.flexfolio.runtime.Cases.assertAllClose;
import static org.flexfolio.runtime.Cases.assertClose;
import static org.flexfolio.runtime.Cases.assertProfit;
import static org.flexfolio.runtime.Cases.battery;
import static org.flexfolio.runtime.Cases.each;
import static org.flexfolio.runtime.Cases.grid;
import static org.flexfolio.runtime.Cases.run;
import static org.flexfolio.runtime.Cases.scenario;
import static org.flexfolio.runtime.Cases.solve;
import static org.flexfolio.runtime.Cases.spot;

import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.flexfolio.runtime.model.AfrrMarket;
import org.flexfolio.runtime.model.Cluster;
import org.flexfolio.runtime.model.DayAheadMarket;
import org.flexfolio.runtime.model.FcrMarket;
import org.flexfolio.runtime.model.ImbalanceMarket;
import org.flexfolio.runtime.model.IntradayMarket;
import org.flexfolio.runtime.model.Load;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Solar;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.replay.ConnectionRun;
import org.flexfolio.runtime.replay.Replay;
import org.flexfolio.runtime.results.Result;
import org.junit.jupiter.api.Test;

class StagesTest {
    private static final DayAheadMarket HOURLY =
            DayAheadMarket.named("Spot").price(50).product(1);
    private static final ImbalanceMarket DUAL =
            ImbalanceMarket.named("Imb").longPrice(20).shortPrice(100);
    private static final Load SHOP = Load.named("L").demand(each(0, 1, 1, 2));

    private static double[] revenues(Replay replay) {
        return replay.venues().stream()
                .mapToDouble(run -> Arrays.stream(run.revenue()).sum())
                .toArray();
    }

    @Test
    void intradayMovesTheHourlyPositionToTheBestQuarters() {
        Scenario scenario = scenario(grid(8, QUARTER), battery().power(2).capacity(1))
                .add(IntradayMarket.named("Id").price(each(50, 40, 30, 20, 80, 70, 60, 50)))
                .add(HOURLY.price(each(40, 40, 40, 40, 60, 60, 60, 60)));
        Replay replay = solve(scenario);
        assertAllClose(replay.venues().get(0).sold(), -1, -1, -1, -1, 1, 1, 1, 1);
        assertAllClose(revenues(replay), 20, 20);
    }

    @Test
    void dayAheadDoesNotSeeALaterPrice() {
        Scenario scenario =
                spot(battery(), 50, 51).add(IntradayMarket.named("Id").price(each(500, 0)));
        assertAllClose(revenues(solve(scenario)), 1, 500);
    }

    @Test
    void imbalanceIsNettedOverEachPeriod() {
        Scenario scenario = scenario(grid(4, QUARTER), SHOP).add(HOURLY);
        assertAllClose(revenues(solve(scenario.add(DUAL))), -50, 5 - 25);
        assertAllClose(revenues(solve(scenario.add(DUAL.period(1)))), -50, 0);
    }

    @Test
    void imbalanceIsNettedOverThePortfolio() {
        Scenario scenario = scenario(
                grid(1, QUARTER),
                Cluster.named("A").add(Load.named("L").demand(3)),
                Cluster.named("C").add(Solar.named("Pv").available(4)));
        assertProfit(scenario.add(DUAL.strategyPerfect()), 5);
    }

    @Test
    void aLongPriceAboveTheShortOneIsNotEarnedBothWaysAtOnce() {
        ImbalanceMarket inverted = DUAL.longPrice(100).shortPrice(20).strategyPerfect();
        assertProfit(scenario(grid(1, QUARTER), battery().socInitial(0.5)).add(inverted), 0);
        assertProfit(scenario(grid(15, MINUTE), battery().socInitial(0.5)).add(inverted), 0);
        assertProfit(scenario(grid(4, QUARTER), battery().socInitial(0.5)).add(inverted), 2 * 80 * 0.25);
    }

    @Test
    void settlingAloneLeavesAStoreAtRest() {
        Result result = run(scenario(
                        grid(4, QUARTER),
                        battery().socInitial(0.5).socFinalFree(),
                        Solar.named("Pv").available(1))
                .add(DUAL));
        assertAllClose(result.outcome().schedule().discharge("B"), 0, 0, 0, 0);
        assertClose(result.replay().profit(), 20);
    }

    @Test
    void aReactionDepartsFromThePlanInOneDirection() {
        ImbalanceMarket react = ImbalanceMarket.named("Imb")
                .price(each(500, 500))
                .period(1)
                .lag(0)
                .strategyReact();
        Scenario planned = spot(battery().socInitial(0.5).socFinalFree(), -10, 80);
        assertAllClose(revenues(solve(planned.add(react.systemImbalance(5)))), 90, 0);
        assertAllClose(revenues(solve(planned.add(react.systemImbalance(-5)))), 90, 500);
    }

    @Test
    void containmentEnergyIsPaidAsImbalanceAndRestorationEnergyIsNot() {
        Scenario trading = spot(Storage.named("B").power(2).capacity(10).socFinalFree(), -1)
                .add(DUAL.period(1));
        assertAllClose(
                revenues(solve(trading.add(FcrMarket.named("F").price(0).bid(1).frequency(49.9)))), 1, 10);
        assertAllClose(revenues(solve(trading.add(AfrrMarket.named("A").upBid(1).upActivation(0.5)))), 2, 0);
    }

    @Test
    void amongEqualPeaksTheMostProfitableIsTaken() {
        Cluster grid =
                Cluster.named("G").add(Load.named("L").demand(each(0, 0, 3, 0))).add(battery());
        Result result = run(spot(grid, 90, 10, 5, 200).objectivePeak());
        assertAllClose(result.outcome().schedule().charge("G.B"), 1, 1, 0, 0);
        assertClose(result.replay().profit(), -100 - 10 + 200);
        assertThat(result.status()).isEqualTo("optimal");
    }

    @Test
    void aPeakMayCountForEachDay() {
        Cluster grid = Cluster.named("G")
                .add(Load.named("L").demand(each(0, 4, 0, 1)))
                .add(battery().capacity(12));
        Scenario days = spot(Duration.ofHours(12), grid, 10, 10, 20, 10).objectivePeak();
        assertClose(solve(days).meter("G").imports(3), 1);
        assertClose(solve(days.objectivePeriodDay()).meter("G").imports(3), 0.5);
    }

    @Test
    void levellingFillsValleysToo() {
        Cluster grid = Cluster.named("G")
                .add(Load.named("L").demand(each(1, 3, 2, 1)))
                .add(battery().power(2).capacity(4).socInitial(0.5));
        ConnectionRun meter = solve(spot(grid, 9, 1, 5, 7).objectiveLevelling()).meter("G");
        assertAllClose(IntStream.range(0, 4).mapToDouble(meter::imports).toArray(), 1.75, 1.75, 1.75, 1.75);
    }
}
