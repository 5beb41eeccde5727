package org.flexfolio.runtime.formulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.flexfolio.runtime.Cases.assertInfeasible;
import static org.flexfolio.runtime.Cases.assertProfit;
import static org.flexfolio.runtime.Cases.battery;
import static org.flexfolio.runtime.Cases.each;
import static org.flexfolio.runtime.Cases.grid;
import static org.flexfolio.runtime.Cases.scenario;
import static org.flexfolio.runtime.Cases.solve;
import static org.flexfolio.runtime.Cases.spot;

import java.time.Duration;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.model.Cluster;
import org.flexfolio.runtime.model.DayAheadMarket;
import org.flexfolio.runtime.model.FixedPriceMarket;
import org.flexfolio.runtime.model.Load;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Site;
import org.flexfolio.runtime.model.Solar;
import org.flexfolio.runtime.model.Wind;
import org.flexfolio.runtime.replay.Replay;
import org.junit.jupiter.api.Test;

class ConnectionTest {
    private static final Cluster GRID = Cluster.named("G");

    @Test
    void limitsBindAndMayVary() {
        assertProfit(spot(GRID.importLimit(0.5).add(battery()), 100, 200), 50);
        assertProfit(spot(GRID.exportLimit(each(1, 0.25, 1)).add(battery()), 100, 300, 200), 75 + 150 - 100);
        assertInfeasible(spot(GRID.importLimit(1).add(Load.named("L").demand(2)), 100));
    }

    @Test
    void sunIsCurtailedUnlessItPaysOrMustRun() {
        Solar sun = Solar.named("Pv").available(each(3, 3)).rated(2);
        assertProfit(spot(sun, 50, -20), 100);
        assertProfit(spot(sun.subsidy(30), 50, -20), 160 + 20);
        assertProfit(spot(sun.curtailable(false), 50, -20), 60);
    }

    @Test
    void eachConnectionPaysItsOwnFees() {
        Cluster east = Cluster.named("East").exportFee(2).add(Wind.named("W").available(2));
        Cluster west = Cluster.named("West").importFee(5).add(Load.named("L").demand(2));
        Replay replay = solve(scenario(grid(2, Duration.ofHours(1)), east, west)
                .add(DayAheadMarket.named("Spot").price(50)));
        assertThat(replay.revenue()).isCloseTo(0, within(1e-9));
        assertThat(replay.fees()).isCloseTo(28, within(1e-9));
    }

    @Test
    void assetsOutsideClustersShareOneMeter() {
        Scenario scenario = scenario(
                grid(1, Duration.ofHours(1)),
                Load.named("L").demand(3),
                Site.named("Roof").add(Solar.named("Pv").available(2)));
        assertProfit(scenario.add(FixedPriceMarket.named("Retail").buyPrice(300).sellPrice(50)), -300);
    }

    @Test
    void aSellingPriceAboveTheBuyingPriceNeedsAStore() {
        Scenario scenario = scenario(grid(3, Duration.ofHours(1)), battery());
        assertProfit(scenario.add(FixedPriceMarket.named("Odd").buyPrice(10).sellPrice(50)), 40);
    }

    @Test
    void aNegativeFeeIsEarnedOnlyOnRealImport() {
        assertProfit(spot(GRID.importFee(-5).add(battery()), 100, 100, 100), 5);
    }

    @Test
    void eachMonthsPeakIsPaidInFull() {
        TimeGrid turn = TimeGrid.of("2024-01-31T22:00", "2024-02-01T01:00", "Europe/Amsterdam", Duration.ofHours(1));
        Cluster shop = GRID.monthlyPeakFee(100)
                .add(Load.named("L").demand(each(1, 3, 1)))
                .add(battery());
        assertProfit(scenario(turn, shop), -(2 + 1) * 100);
    }

    @Test
    void anEmptyPortfolioEarnsNothing() {
        assertProfit(scenario(grid(3, Duration.ofHours(1))), 0);
    }

    @Test
    void aDayLongStepLastsAsLongAsItsDay() {
        TimeGrid spring = TimeGrid.of("2024-03-30", "2024-04-01", "Europe/Amsterdam", Duration.ofDays(1));
        assertProfit(
                scenario(spring, Load.named("L").demand(1))
                        .add(DayAheadMarket.named("Spot").price(10)),
                -470);
    }
}
