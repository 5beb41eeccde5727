package org.flexfolio.runtime.redispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.flexfolio.runtime.Cases.assertAllClose;
import static org.flexfolio.runtime.Cases.each;
import static org.flexfolio.runtime.redispatch.Systems.assertFigure;
import static org.flexfolio.runtime.redispatch.Systems.at;
import static org.flexfolio.runtime.redispatch.Systems.column;
import static org.flexfolio.runtime.redispatch.Systems.gas;
import static org.flexfolio.runtime.redispatch.Systems.of;
import static org.flexfolio.runtime.redispatch.Systems.over;
import static org.flexfolio.runtime.redispatch.Systems.peaker;
import static org.flexfolio.runtime.redispatch.Systems.run;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.Cases;
import org.flexfolio.runtime.clearing.Clearing;
import org.flexfolio.runtime.export.ModelExport;
import org.flexfolio.runtime.model.Ageing;
import org.flexfolio.runtime.model.AncillaryMarket;
import org.flexfolio.runtime.model.Consistency;
import org.flexfolio.runtime.model.Finance;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.InvalidModelException;
import org.flexfolio.runtime.model.Line;
import org.flexfolio.runtime.model.Linear;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.model.Wind;
import org.flexfolio.runtime.model.Zone;
import org.flexfolio.runtime.results.SystemResult;
import org.flexfolio.runtime.solve.ShortfallException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RedispatchTest {
    private static final Zone HALF_LOADED = Zone.named("A").demand(50).add(gas());
    private static final Storage EMPTY =
            Storage.named("B").power(10).capacity(10).socInitial(0).socFinalFree();

    /** Zero but at the given hours, each followed by its value. */
    private static Signal only(int hours, double... pairs) {
        double[] values = new double[hours];
        for (int place = 0; place < pairs.length; place += 2) {
            values[(int) pairs[place]] = pairs[place + 1];
        }
        return Signal.of(values);
    }

    @Test
    void aShortageIsBoughtAtTheUpPriceAndASurplusSoldAtTheDownPrice() {
        SystemResult result = run(over(2, of(HALF_LOADED.imbalance(each(-10, 30)))));
        assertFigure(result, "markets.M.cost", 10 * 80 - 30 * 20);
        assertFigure(result, "system.cost", 100 * 50 + 200);
        assertFigure(result, "assets.Gas.down_mwh", 30);
        assertAllClose(column(result, "A.price [EUR/MWh]"), 80, 20);
        assertThat(at(result, "status").getAsString()).isEqualTo("optimal");
    }

    @Test
    void aUnitOnItsSchedulePricesOneMoreMwhAtItsUpPrice() {
        SystemResult result =
                run(over(2, of(HALF_LOADED.imbalance(each(10, -10)).add(EMPTY))));
        assertAllClose(column(result, "A.price [EUR/MWh]"), 80, 80);
    }

    @Test
    void aStoreWhoseWearIsFreeCyclesNoMoreThanItsSavingNeeds() {
        double[] imbalance = new double[48];
        Arrays.setAll(imbalance, t -> t % 24 < 12 ? 10 : -10);
        Storage store = Storage.named("B").power(10).capacity(20);
        SystemResult result =
                run(over(48, of(HALF_LOADED.imbalance(each(imbalance)).add(store))));
        assertFigure(result, "markets.M.saving", 2 * 10 * (80 - 20));
        assertFigure(result, "assets.B.cycles", 2 * 0.5);
    }

    @Test
    void aSweptScheduleOrVolumeMustFitItsPlant() {
        for (Generator plant : List.of(gas().schedule(101), gas().volumeMax(10).volumeInitial(11))) {
            assertThatThrownBy(
                            () -> Consistency.check(over(1, of(Zone.named("A").add(plant)))))
                    .isInstanceOf(InvalidModelException.class);
        }
    }

    @Test
    void theDayAheadScheduleCostsWhatTheEnergyMarketAloneDoes() {
        PowerSystem system = of(
                        Zone.named("A").demand(each(40, 60, 60, 20)).add(gas().ramp(40)),
                        Zone.named("B").demand(each(10, 50, 20, 10)).add(peaker().minUp(2)))
                .add(Line.named("L").between("A", "B").capacity(25));
        Scenario scenario = over(4, system);
        double cleared = Clearing.of(scenario.slice(0, 4), Cases.WINDOWS, share -> {})
                .replay()
                .systemCost();
        SystemResult result = run(scenario);
        assertFigure(result, "system.day_ahead_cost", cleared);
        assertFigure(result, "markets.M.cost", 0);
    }

    @Test
    void aGivenScheduleThatOverloadsALineIsMovedOnBothSides() {
        PowerSystem system = of(
                        Zone.named("A").add(gas().schedule(60)),
                        Zone.named("B").demand(60).add(peaker().schedule(0)))
                .add(Line.named("L").between("A", "B").capacity(40));
        SystemResult result = run(over(1, system));
        assertFigure(result, "markets.M.cost", 20 * 200 + 500 - 20 * 20);
        assertFigure(result, "markets.M.added_starts", 1);
    }

    @Test
    void unitsWithoutAScheduleAreClearedAroundThoseWithOne() {
        SystemResult result = run(over(1, of(HALF_LOADED.add(peaker().schedule(20)))));
        assertFigure(result, "assets.Gas.scheduled_mwh", 30);
        assertFigure(result, "system.day_ahead_cost", 30 * 50 + 20 * 100 + 500);
    }

    @Test
    void aStartThatIsOnlyBroughtForwardIsNotPaid() {
        Zone zone = Zone.named("A").demand(each(100, 120)).imbalance(each(-10, 0));
        SystemResult result = run(over(2, of(zone.add(gas()).add(peaker()))));
        assertFigure(result, "markets.M.cost", 10 * 200);
        assertFigure(result, "markets.M.added_starts", 0);
    }

    @Test
    void aCurtailedPlantIsMadeGoodForItsSubsidy() {
        Zone zone = HALF_LOADED.imbalance(30).add(Wind.named("W").available(40).subsidy(7));
        assertFigure(run(over(1, of(zone))), "markets.M.cost", -10 * 20 + 20 * 7);
    }

    @Test
    void hydroMovesUpOnlyAsFarAsItsWaterGoesAndSpillsWhatDoesNotFit() {
        Generator dam = Generator.named("Dam")
                .capacity(30)
                .cost(60)
                .downPrice(10)
                .inflow(each(20, 0, 0))
                .volumeMin(5)
                .volumeMax(20)
                .volumeInitial(10)
                .schedule(0);
        SystemResult result =
                run(over(3, of(HALF_LOADED.imbalance(each(0, -10, -10)).add(dam))));
        assertFigure(result, "markets.M.cost", 15 * 60 + 5 * 80);
        assertFigure(result, "assets.Dam.spilled_mwh", 10);
        assertFigure(result, "assets.Dam.final_volume_mwh", 5);
    }

    @Test
    void storageSavesTheSpreadLessItsWear() {
        Storage store = EMPTY.add(Ageing.named("B").cycleLife(5000).replacementCost(100_000));
        SystemResult result =
                run(over(2, of(HALF_LOADED.imbalance(each(10, -10)).add(store))));
        assertFigure(result, "markets.M.cost_without_storage", 600);
        assertFigure(result, "markets.M.gross_saving", 600);
        assertFigure(result, "markets.M.wear", 200);
        assertFigure(result, "markets.M.return_on_wear", 3);
        assertFigure(result, "system.cost_without_storage", 5600);
        assertFigure(result, "system.cost", 5200);
        assertFigure(result, "profit", 400);
    }

    @Test
    void financeValuesTheSaving() {
        Zone zone = HALF_LOADED.imbalance(each(10, -10)).add(EMPTY.capex(1e6));
        Finance twoYears = Finance.named("finance").lifetime(2 * 8760).discountRate(0);
        assertFigure(run(over(2, of(zone)).finance(twoYears)), "finance.npv", 2 * 4380 * 600 - 1e6);
    }

    @Test
    void aRuleHoldsInTheRedispatchAndNotDayAhead() {
        Scenario scenario = over(1, of(HALF_LOADED.add(peaker())))
                .require(Linear.output("A.Peaker").atLeast(Linear.of(15)));
        SystemResult result = run(scenario);
        assertFigure(result, "assets.Peaker.scheduled_mwh", 0);
        assertFigure(result, "markets.M.cost", 15 * 200 + 500 - 15 * 20);
    }

    @Test
    void chargeAndFadeAreCarriedIntoTheNextDay() {
        // It is paid to take the surplus. Half a cycle of its one then costs a tenth of its capacity and charge.
        Storage store = EMPTY.add(Ageing.named("B").cycleLife(1).fadeApplied());
        Zone zone = Zone.named("A")
                .demand(50)
                .imbalance(only(25, 23, 10, 24, -10))
                .add(gas().downPrice(-5))
                .add(store);
        SystemResult result = run(over(25, of(zone)));
        assertFigure(result, "assets.B.discharged_mwh", 9);
        assertFigure(result, "markets.M.cost", 80);
        assertThat(at(result, "status").getAsString()).isEqualTo("simulated");
    }

    @Test
    void aMinimumTimeAndAVolumeAreCarriedIntoTheNextDay() {
        Generator dam = Generator.named("Dam")
                .capacity(5)
                .cost(60)
                .downPrice(0)
                .volumeMax(5)
                .volumeInitial(5)
                .schedule(0);
        Zone zone = Zone.named("A").demand(100).imbalance(only(25, 23, -25, 24, -15));
        SystemResult result = run(over(25, of(zone.add(gas()).add(dam).add(peaker().minUp(2)))));
        assertFigure(result, "markets.M.cost", 5 * 60 + 500 + (20 + 15) * 200);
        SystemResult calm =
                run(over(25, of(zone.imbalance(only(25, 23, -20)).add(gas()).add(peaker().minUp(2)))));
        assertFigure(calm, "markets.M.cost", 500 + (20 + 10) * 200 - 10 * 20);
    }

    @Test
    void aLongerWindowSeesTheNextDay() {
        Zone zone = HALF_LOADED.imbalance(only(25, 23, 10, 24, -10)).add(EMPTY);
        assertFigure(run(over(25, of(zone))), "markets.M.saving", 0);
        assertFigure(run(over(25, of(zone)).window(30).commit(24)), "markets.M.saving", 600);
    }

    @Test
    void aDayEndsAtLocalMidnightWheneverThePeriodStarts() {
        Zone zone = HALF_LOADED.imbalance(each(10, -10)).add(EMPTY);
        Scenario late = Scenario.of("S", Cases.grid(25, Cases.HOUR).slice(23, 25), Cases.HERE)
                .system(of(zone))
                .add(AncillaryMarket.named("M"));
        assertFigure(run(late), "markets.M.saving", 0);
    }

    @Test
    void anOutageBuysBackWhatWasSold() {
        Zone zone = Zone.named("A").demand(50).add(gas().capacity(each(100, 30)).schedule(50));
        assertFigure(run(over(2, of(zone.add(peaker())))), "markets.M.cost", 500 + 20 * 200 - 20 * 20);
    }

    @Test
    void demandThatCannotBeMetNamesItsZoneTimeAndShortfall() {
        assertThatThrownBy(() -> run(over(27, of(HALF_LOADED.imbalance(only(27, 25, -62.5))))))
                .isInstanceOf(ShortfallException.class)
                .hasMessage("zone A is 12.5 MW short of its demand at 2024-01-02T01:00");
        assertThatThrownBy(() -> run(over(2, of(HALF_LOADED.demand(each(50, 130))))))
                .hasMessage("day-ahead, zone A is 30 MW short of its demand at 2024-01-01T01:00");
        assertThatThrownBy(() -> run(over(1, of(HALF_LOADED.imbalance(57)))))
                .hasMessage("zone A has a surplus of 7 MW that nothing can take at 2024-01-01T00:00");
    }

    @Test
    void aVolumeThatTheInflowCannotReachIsNamed() {
        Generator dam =
                Generator.named("Dam").capacity(5).inflow(2).volumeMax(50).volumeInitial(10);
        assertThatThrownBy(() -> run(over(2, of(HALF_LOADED.add(dam.volumeMin(each(0, 20)))))))
                .hasMessage("A.Dam is 6 MWh short of its volume_min at 2024-01-01T01:00");
    }

    @Test
    void itHasNoOneModelToExport(@TempDir Path folder) {
        assertThatThrownBy(() -> ModelExport.write(over(1, of(HALF_LOADED)), folder.resolve("m.lp")))
                .hasMessageContaining("no one model to export");
    }

    @Test
    void demandMayGoUnservedAtItsPrice() {
        SystemResult result = run(over(1, of(HALF_LOADED.imbalance(-60).unservedPrice(3000))));
        assertFigure(result, "markets.M.cost", 50 * 80 + 10 * 3000);
    }

    @Test
    void aSystemThatNeedsItsStorageHasNoSaving() {
        SystemResult result = run(over(1, of(HALF_LOADED.imbalance(-55).add(EMPTY.socInitial(1)))));
        assertThat(at(result, "markets.M.saving").isJsonNull()).isTrue();
        assertThat(result.warnings()).extracting(Fault::code).containsExactly("no-comparison");
        assertThat(result.warnings().get(0).message()).contains("5 MW short");
    }

    @Test
    void aDownPriceAboveTheUpPriceIsRefused() {
        Zone zone = Zone.named("A").demand(50).add(gas().downPrice(each(20, 90)));
        assertThatThrownBy(() -> run(over(2, of(zone))))
                .isInstanceOf(InvalidModelException.class)
                .hasMessageContaining("up_price less down_price at 2024-01-01T01:00");
    }
}
