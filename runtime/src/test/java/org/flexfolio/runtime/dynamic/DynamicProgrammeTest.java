package org.flexfolio.runtime.dynamic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexfolio.runtime.Cases.HOUR;
import static org.flexfolio.runtime.Cases.QUARTER;
import static org.flexfolio.runtime.Cases.assertAllClose;
import static org.flexfolio.runtime.Cases.assertClose;
import static org.flexfolio.runtime.Cases.battery;
import static org.flexfolio.runtime.Cases.each;
import static org.flexfolio.runtime.Cases.grid;
import static org.flexfolio.runtime.Cases.scenario;
import static org.flexfolio.runtime.Cases.spot;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.flexfolio.runtime.model.Cluster;
import org.flexfolio.runtime.model.DayAheadMarket;
import org.flexfolio.runtime.model.FcrMarket;
import org.flexfolio.runtime.model.Load;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.results.Result;
import org.flexfolio.runtime.solve.Method;
import org.flexfolio.runtime.solve.SolverChoice;
import org.junit.jupiter.api.Test;

class DynamicProgrammeTest {
    private static Result solved(Scenario scenario, String solver) {
        Result result = Result.of(scenario, new Method(SolverChoice.AUTO, 2, false));
        assertThat(result.outcome().solver()).isEqualTo(solver);
        assertThat(result.status()).isEqualTo("optimal");
        return result;
    }

    @Test
    void atNegativePricesItTakesTurnsInsteadOfBurning() {
        // Half of what is bought arrives, so two hours of charging pay for one of discharging.
        Result result = solved(spot(battery().chargeEfficiency(0.5), -10, -10, -10), "dynamic");
        assertClose(result.replay().profit(), 10);
        assertAllClose(result.outcome().schedule().discharge("B"), 0, 0, 1);
    }

    @Test
    void aStoreRestsWhereNothingIsGainedAndKeepsOnePowerAtOnePrice() {
        assertAllClose(
                solved(spot(battery().socInitial(0.5), 50, 50, 50), "dynamic")
                        .outcome()
                        .schedule()
                        .charge("B"),
                0,
                0,
                0);
        Result result = solved(spot(QUARTER, battery().capacity(0.25), 10, 10, 90, 90), "dynamic");
        assertAllClose(result.outcome().schedule().charge("B"), 0.5, 0.5, 0, 0);
    }

    @Test
    void aBidIsMadeInTheBlockWhereItPaysMoreThanTrading() {
        Scenario scenario = spot(battery().power(1.25).socInitial(0.5), 0, 100, 50, 50)
                .add(FcrMarket.named("Fcr").block(2).price(20));
        // Trading a MWh earns 100 in the first block; a MW of FCR earns 40, and leaves 0.25 MW for trading.
        assertClose(solved(scenario, "dynamic").replay().profit(), 100 + 0.25 * 50 + 40);
    }

    @Test
    void aCycleLimitIsKeptByATollAndProven() {
        Scenario scenario = spot(battery().capacity(1).dailyCycles(9), 0, 100, 0, 60);
        assertClose(solved(scenario, "dynamic+lp_solve").replay().profit(), 100 + 0.5 * 60);
    }

    @Test
    void otherConnectionsTakeTheGeneralPath() {
        Scenario scenario = scenario(
                        grid(2, HOUR),
                        Cluster.named("A").add(battery()),
                        Cluster.named("C").add(battery().ramp(1)))
                .add(DayAheadMarket.named("Spot").price(each(0, 100)));
        assertClose(solved(scenario, "dynamic+lp_solve").replay().profit(), 100 + 50);
    }

    @Test
    void theGapIsProvenWhereAnotherConnectionCancelsTheProfit() {
        double[] prices = new SplittableRandom(3).doubles(24 * 21, 0, 100).toArray();
        Cluster trader = Cluster.named("A").add(battery().efficiency(0.9).weeklyCycles(7));
        double earned = Result.of(spot(trader, prices), new Method(SolverChoice.LP_SOLVE, 1, false))
                .replay()
                .profit();
        double demand = (earned - 1) / Arrays.stream(prices).sum();
        Scenario scenario = scenario(
                        grid(prices.length, HOUR),
                        trader,
                        Cluster.named("C").add(Load.named("L").demand(demand)))
                .add(DayAheadMarket.named("Spot").price(each(prices)))
                .gap(0.05);
        assertClose(solved(scenario, "lp_solve").replay().profit(), 1);
    }
}
