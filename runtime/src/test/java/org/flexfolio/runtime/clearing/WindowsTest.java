package org.flexfolio.runtime.clearing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexfolio.runtime.Cases.HOUR;
import static org.flexfolio.runtime.Cases.assertAllClose;
import static org.flexfolio.runtime.Cases.assertClose;
import static org.flexfolio.runtime.Cases.battery;
import static org.flexfolio.runtime.Cases.each;
import static org.flexfolio.runtime.Cases.grid;
import static org.flexfolio.runtime.Cases.run;
import static org.flexfolio.runtime.Cases.scenario;
import static org.flexfolio.runtime.Cases.spot;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.model.Cluster;
import org.flexfolio.runtime.model.DayAheadMarket;
import org.flexfolio.runtime.model.Decision;
import org.flexfolio.runtime.model.FcrMarket;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Load;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.results.Result;
import org.flexfolio.runtime.schedule.Schedule;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WindowsTest {
    @Test
    void aWindowSeesOnlyItsOwnPrices() {
        Scenario rising = spot(battery().capacity(1), 10, 20, 30, 100).window(2);
        Result blocks = run(rising);
        assertClose(blocks.replay().profit(), 80);
        assertClose(blocks.outcome().perfectProfit().orElseThrow(), 90);
        assertThat(blocks.status()).isEqualTo("simulated");
        assertClose(run(rising.commit(1)).replay().profit(), 90);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void changingALaterPriceChangesNoEarlierDecision(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] prices =
                random.doubles(60, -3, 8).map(price -> 10 * Math.rint(price)).toArray();
        double[] other = prices.clone();
        Arrays.setAll(other, t -> t < 36 ? prices[t] : random.nextDouble(-500, 500));
        Storage store = battery()
                .power(3)
                .capacity(6)
                .socInitial(0.5)
                .efficiency(0.85)
                .dailyCycles(1.5)
                .ramp(4);
        Function<double[], Schedule> plan = each -> run(spot(store, each)
                        .add(FcrMarket.named("F").price(each(each).abs().over(4)))
                        .window(12)
                        .commit(4))
                .outcome()
                .schedule();
        Schedule one = plan.apply(prices);
        Schedule two = plan.apply(other);
        // The last window that ends by step 36 is carried out until step 28.
        for (Function<Schedule, double[]> decision : List.<Function<Schedule, double[]>>of(
                s -> s.charge("B"), s -> s.discharge("B"), s -> s.bid(new Decision(Decision.Kind.BID, "F")))) {
            assertThat(Arrays.copyOf(decision.apply(two), 28)).isEqualTo(Arrays.copyOf(decision.apply(one), 28));
        }
        assertThat(two.charge("B")).isNotEqualTo(one.charge("B"));
    }

    @Test
    void anUnspentCycleBudgetIsCarriedOn() {
        Scenario day = spot(Duration.ofHours(6), battery().capacity(1).dailyCycles(1), 50, 50, 0, 100)
                .window(12);
        assertClose(
                run(day.portfolio(day.portfolio()
                                .mapStores(store -> store.member().wearCost(1))))
                        .replay()
                        .profit(),
                99);
        assertClose(
                run(spot(Duration.ofHours(6), battery().capacity(1).dailyCycles(1), 0, 10, 0, 100)
                                .window(12))
                        .replay()
                        .profit(),
                55);
    }

    @Test
    void aRampHoldsAcrossWindows() {
        Result result =
                run(spot(battery().capacity(9).socInitial(1).socFinalFree().ramp(0.25), 100, -100)
                        .window(1));
        assertAllClose(result.outcome().schedule().discharge("B"), 1, 0.75);
    }

    @Test
    void aGeneratorKeepsItsMinimumTimeAndPaysOneStart() {
        Generator plant = Generator.named("G")
                .capacity(2)
                .cost(50)
                .minOutput(1)
                .startCost(30)
                .minUp(3);
        Result result = run(spot(plant, 100, 60, 0, 0).window(1));
        assertAllClose(result.outcome().schedule().output("G"), 2, 2, 1, 0);
    }

    @Test
    void aPeakThatIsPaidForIsUsedAgain() {
        Cluster grid = Cluster.named("G")
                .monthlyPeakFee(1000)
                .add(Load.named("L").demand(each(1, 1, 0, 0)))
                .add(battery());
        assertClose(run(spot(grid, 0, 0, 0, 100).window(2)).replay().profit(), -1000 + 100);
    }

    @Test
    void aPlanIsMadeOnTheForecastAndSettledOnThePrice() {
        Scenario misled = scenario(grid(2, HOUR), battery())
                .add(DayAheadMarket.named("Spot").price(each(60, 40)).forecast(each(10, 90)));
        Result result = run(misled);
        assertClose(result.replay().profit(), -20);
        assertClose(result.outcome().perfectProfit().orElseThrow(), 0);
        assertThat(result.status()).isEqualTo("simulated");
    }

    @Test
    void daysAreLocalDays() {
        TimeGrid autumn = TimeGrid.of("2024-10-27", "2024-10-29", "Europe/Amsterdam", HOUR);
        double[] prices = new double[49];
        prices[24] = 100;
        prices[25] = 500;
        Scenario scenario = scenario(autumn, battery())
                .add(DayAheadMarket.named("Spot").price(each(prices)))
                .window(24);
        assertClose(run(scenario).replay().profit(), 100);
    }
}
