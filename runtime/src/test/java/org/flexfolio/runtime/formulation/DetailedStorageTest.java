package org.flexfolio.runtime.formulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.flexfolio.runtime.Cases.HOUR;
import static org.flexfolio.runtime.Cases.assertClose;
import static org.flexfolio.runtime.Cases.assertProfit;
import static org.flexfolio.runtime.Cases.battery;
import static org.flexfolio.runtime.Cases.grid;
import static org.flexfolio.runtime.Cases.run;
import static org.flexfolio.runtime.Cases.scenario;
import static org.flexfolio.runtime.Cases.solve;
import static org.flexfolio.runtime.Cases.spot;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Function;
import org.flexfolio.runtime.market.Products;
import org.flexfolio.runtime.market.Situation;
import org.flexfolio.runtime.model.AfrrMarket;
import org.flexfolio.runtime.model.Ageing;
import org.flexfolio.runtime.model.InvalidModelException;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.StepTable;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.replay.Replay;
import org.flexfolio.runtime.replay.StorageRun;
import org.junit.jupiter.api.Test;

class DetailedStorageTest {
    private static final Storage ROSSI =
            Storage.named("B").power(20).capacity(20).socInitial(0);
    private static final Ageing AGEING = Ageing.named("ageing");
    private static final Ageing BY_RATE =
            AGEING.cycleLife(StepTable.of(0.5, 5250, 1, 3500)).replacementCost(300_000);
    private static final Storage FULL =
            Storage.named("B").power(10).capacity(10).socInitial(1).socFinalFree();

    private static StorageRun store(Replay replay) {
        return (StorageRun) replay.asset("B");
    }

    private static boolean hasIntegers(Scenario scenario) {
        return Formulation.plain(Stage.of(Situation.of(scenario), Optional.empty(), Products.STEPS))
                .model(0, scenario.grid().steps())
                .program()
                .hasIntegers();
    }

    @Test
    void eachMwhThroughTheCellsUsesUpLife() {
        Storage flat = ROSSI.add(AGEING.cycleLife(4000).replacementCost(300_000));
        assertProfit(spot(flat, 0, 100), 2000 - 1500);
        assertProfit(spot(flat, 0, 70), 0);
    }

    @Test
    void theWholeStepWearsAtItsRate() {
        assertProfit(spot(ROSSI.add(BY_RATE), 0, 80), 800 - 20 * 150_000.0 / 5250);
        StorageRun slowInFastOut = store(solve(spot(ROSSI.add(BY_RATE), 0, 0, 100)));
        assertClose(slowInFastOut.wear(), 20 * 150_000.0 * (1.0 / 5250 + 1.0 / 3500));
        assertClose(slowInFastOut.cycleLife(), 4200);
        assertClose(slowInFastOut.lifespanHours(), 3 * 4200);
    }

    @Test
    void efficiencyFollowsTheRate() {
        Storage store = FULL.dischargeEfficiency(StepTable.of(0.5, 0.96, 1, 0.9));
        assertProfit(spot(store, 100), 900);
        assertProfit(spot(store, 100, 100), 960);
    }

    @Test
    void powerFollowsTheSocAtTheStartOfAStepUpToAndIncludingItsKey() {
        Storage store = FULL.dischargePower(StepTable.of(0.5, 2, 1, 10));
        assertProfit(spot(store.socInitial(0.5), 100), 200);
        assertProfit(spot(store.socInitial(0).chargePower(5), 0, 100), 200);
        assertProfit(spot(store.socInitial(0).chargePower(6), 0, 100), 600);
        assertProfit(spot(FULL.socInitial(0).chargePower(StepTable.of(0.4, 5, 1, 1)), -100, -90), 400 + 450);
    }

    @Test
    void aReserveNeedsThePowerThatTheSocAllows() {
        Storage store = FULL.socInitial(0.5).socFinal(0.5).dischargePower(StepTable.of(0.5, 2, 1, 10));
        assertProfit(scenario(grid(1, HOUR), store).add(AfrrMarket.named("A").upPrice(10)), 20);
    }

    @Test
    void chargingAfterADeepDischargeCosts() {
        Storage store = FULL.add(AGEING.depthCost(StepTable.of(0.2, 500, 1, 10)));
        assertProfit(spot(store, 100), 1000);
        assertThat(solve(spot(store, 100, 0, 100)).profit()).isCloseTo(1800 - 10, within(0.01));
        assertProfit(spot(store, 1000, 0, 1000), 20_000 - 500);
    }

    @Test
    void aTableThatChangesNothingNeedsNoBinary() {
        assertThat(hasIntegers(spot(ROSSI.add(BY_RATE), 10, 80))).isTrue();
        assertThat(hasIntegers(spot(ROSSI.power(10).add(BY_RATE), 10, 80))).isFalse();
        assertThat(hasIntegers(spot(ROSSI.add(BY_RATE.replacementCost(0)), 10, 80)))
                .isFalse();
        assertThat(hasIntegers(spot(
                        ROSSI.efficiency(StepTable.of(0.5, 0.9, 1, 0.9)).power(StepTable.of(0.5, 20, 1, 20)), 10, 80)))
                .isFalse();
    }

    @Test
    void aRequiredLifespanRationsTheCycles() {
        Storage store = battery().capacity(1).add(AGEING.cycleLife(1000).minLifespan(4000));
        assertProfit(spot(store, 0, 10, 0, 100), 100);
        assertProfit(spot(store.add(AGEING.calendarFade(0.1 / 4000)), 0, 10, 0, 100), 50);
    }

    @Test
    void fadeIsReportedOrAppliedAtMidnight() {
        Ageing brief = AGEING.cycleLife(2);
        Function<Ageing, Replay> days =
                ageing -> run(spot(Duration.ofHours(12), battery().capacity(1).add(ageing), 0, 100, 0, 100, 0, 100))
                        .replay();
        assertClose(days.apply(brief).profit(), 300);
        assertClose(store(days.apply(brief)).fade(), 0.3);
        assertClose(days.apply(brief.fadeApplied()).profit(), 100 + 90 + 81);
        assertClose(days.apply(AGEING.calendarFade(0.1 / 24).fadeApplied()).profit(), 100 + 90 + 80);
    }

    @Test
    void aTableMustRise() {
        assertThatThrownBy(() -> StepTable.of(1, 5, 0.5, 6)).isInstanceOf(InvalidModelException.class);
    }

    @Test
    void aLifespanThatRestAloneCannotReachIsRefused() {
        Storage store = battery().add(AGEING.calendarFade(1e-3).minLifespan(201));
        assertThatThrownBy(() -> spot(store, 1).check()).hasMessageContaining("calendar_fade alone");
    }
}
