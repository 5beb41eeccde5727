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
import org.flexfolio.runtime.model.Cluster;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Solar;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.replay.Replay;
import org.flexfolio.runtime.replay.StorageRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StorageTest {
    private static final Duration QUARTER = Duration.ofMinutes(15);

    @Test
    void roundTripEfficiencyIsSplitBetweenTheWays() {
        Scenario scenario = spot(battery().efficiency(0.81), 100, 200);
        assertProfit(scenario, 0.81 * 200 - 100);
        assertThat(((StorageRun) solve(scenario).asset("B")).soc()[0]).isCloseTo(0.45, within(1e-9));
    }

    @Test
    void aOneWayValueWinsWhateverTheOrder() {
        assertProfit(spot(battery().chargeEfficiency(1).efficiency(0.81), 100, 200), 0.9 * 200 - 100);
        assertProfit(spot(battery().dischargePower(0.25).power(1), 100, 200), 25);
    }

    @Test
    void aFullStoreCannotBurnEnergyAtANegativePrice() {
        assertProfit(spot(battery().efficiency(0.81).socInitial(1), -100), 0);
    }

    @Test
    void equalNegativeStepsAlternate() {
        // Two quarters charge 0.5 MWh, of which two others must return 0.4.
        assertProfit(spot(QUARTER, battery().efficiency(0.8).socInitial(1), -100, -100, -100, -100), 10);
    }

    @Test
    void alternatingPaysTheFeeOnEveryChargingStep() {
        Cluster grid =
                Cluster.named("G").importFee(10).add(battery().efficiency(0.8).socInitial(1));
        assertProfit(spot(QUARTER, grid, -100, -100, -100, -100), 10 - 0.5 * 10);
    }

    @Test
    void aStoreTooSmallToAlternateFreelyIsStillExact() {
        Storage small = battery().capacity(0.1).chargeEfficiency(0.5);
        assertProfit(spot(QUARTER, small, -100, -100, -100, -100, -100), 2 * (0.2 - 0.1) * 100);
    }

    @Test
    void burningCannotAbsorbSunThatMustRun() {
        Solar sun = Solar.named("Pv").available(0.1).curtailable(false);
        assertInfeasible(spot(
                Cluster.named("G")
                        .exportLimit(0)
                        .add(sun)
                        .add(battery().efficiency(0.5).socInitial(1)),
                50));
    }

    @Test
    void burningCannotEarnASubsidyBehindAnExportLimit() {
        Solar sun = Solar.named("Pv").available(2).subsidy(30);
        assertProfit(
                spot(
                        Cluster.named("G")
                                .exportLimit(1)
                                .add(sun)
                                .add(battery().efficiency(0.5).socInitial(1)),
                        50),
                80);
    }

    @Test
    void theBandAndTheEndStateHold() {
        assertProfit(spot(battery().socMin(0.1).socMax(0.4).socInitial(0.1), 100, 200), 60);
        assertProfit(spot(battery().socFinal(0.5), 100, 200), -100);
        assertProfit(spot(battery().socInitial(1).socFinalFree(), 100, 200), 300);
        assertInfeasible(spot(battery().capacity(10).socFinal(1), 10, 20));
        assertInfeasible(spot(battery().socMax(0.5).socFinal(0.6), 10, 20));
    }

    @Test
    void aBandThatRisesHoldsFromItsFirstStep() {
        Storage store = battery().socMin(each(0, 0.75, 0.75, 0.75)).socFinalFree();
        assertProfit(spot(store, 100, 10, 10, 10), -(0.5 * 100 + 10));
    }

    @Test
    void wearIsPaidOnWhatIsDischarged() {
        Replay replay = solve(spot(battery().chargeEfficiency(0.8).wearCost(30), 100, 200));
        assertThat(replay.wear()).isCloseTo(24, within(1e-9));
        assertThat(replay.revenue()).isCloseTo(60, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 24, 96})
    void aDaysLeakIsTheSameAtAnyStep(int steps) {
        Storage idle = battery().power(0).socInitial(1).socFinalFree().dailySelfDischarge(0.04);
        Replay replay = solve(scenario(grid(steps, Duration.ofDays(1).dividedBy(steps)), idle));
        assertThat(((StorageRun) replay.asset("B")).soc()[steps - 1]).isCloseTo(0.96, within(1e-12));
    }

    @Test
    void aPartOfAPeriodGetsItsShareOfTheCycles() {
        assertProfit(spot(battery().dailyCycles(3), 100, 200), 100 * 2 * 3 * 2 / 24.0);
        assertProfit(spot(battery().weeklyCycles(21), 100, 200), 100 * 2 * 21 * 2 / 168.0);
        assertProfit(spot(battery().yearlyCycles(366), 100, 200), 100 * 2 * 2 / 24.0);
    }

    @Test
    void cyclesDoNotCarryOverToTheNextDay() {
        assertProfit(spot(Duration.ofHours(12), battery().dailyCycles(0.5), 50, 50, 0, 100), 100);
    }

    @Test
    void theRampIsOnNetPower() {
        assertProfit(spot(battery().ramp(1), 100, 200), 50);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-6, 0.003, 1500, 1e6})
    void profitIsProportionalToSize(double mw) {
        Storage store = battery().power(2 * mw).capacity(4 * mw).chargeEfficiency(0.9);
        assertProfit(spot(store, 100, 50, 200, -100, 0, 200, 100, -100), mw * 9340 / 9);
    }

    @Test
    void aStoreWithoutCapacityDoesNothing() {
        assertProfit(spot(battery().capacity(0).efficiency(0.5).dailyCycles(1), -100, 200), 0);
    }
}
