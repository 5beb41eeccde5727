package org.flexfolio.runtime.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.flexfolio.runtime.Cases.assertAllClose;
import static org.flexfolio.runtime.Cases.assertClose;
import static org.flexfolio.runtime.Cases.each;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.Cases;
import org.flexfolio.runtime.launch.Runs;
import org.flexfolio.runtime.model.Ageing;
import org.flexfolio.runtime.model.Asset;
import org.flexfolio.runtime.model.AuctionMarket;
import org.flexfolio.runtime.model.Finance;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Line;
import org.flexfolio.runtime.model.Linear;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.model.Wind;
import org.flexfolio.runtime.model.Zone;
import org.flexfolio.runtime.replay.NetworkRun;
import org.flexfolio.runtime.replay.Replay;
import org.flexfolio.runtime.results.Findings;
import org.flexfolio.runtime.results.Result;
import org.flexfolio.runtime.results.SystemResult;
import org.flexfolio.runtime.schedule.Schedule;
import org.flexfolio.runtime.solve.ShortfallException;
import org.junit.jupiter.api.Test;

class EnergyMarketTest {
    private static final Generator CHEAP =
            Generator.named("Cheap").capacity(100).cost(10);
    private static final Generator DEAR = Generator.named("Dear").capacity(500).cost(80);

    private static Zone zone(String name, Signal demand, Asset... units) {
        Zone zone = Zone.named(name).demand(demand);
        for (Asset unit : units) {
            zone = zone.add(unit);
        }
        return zone;
    }

    private static PowerSystem alone(Signal demand, Asset... units) {
        return PowerSystem.named("X").add(zone("A", demand, units));
    }

    private static PowerSystem two(Line line, Signal south) {
        return PowerSystem.named("X")
                .add(zone("A", Signal.of(0), CHEAP))
                .add(zone("B", south, DEAR))
                .add(line);
    }

    private static Line line(String from, String to, double mw) {
        return Line.named(from + to).between(from, to).capacity(mw);
    }

    private static Scenario over(int hours, PowerSystem system) {
        return Scenario.of("S", Cases.grid(hours, Cases.HOUR), Cases.HERE)
                .system(system)
                .gap(0);
    }

    private static double[] prices(Scenario scenario, String zone) {
        return Cases.solve(scenario).network().price(zone);
    }

    private static JsonObject summary(Scenario scenario) {
        return new SystemResult(scenario, EnergyMarket.run(scenario, Cases.WINDOWS, share -> {}), 0, List.of())
                .summary();
    }

    private static double figure(JsonObject summary, String path) {
        JsonElement found = summary;
        for (String key : path.split("\\.")) {
            found = found.getAsJsonObject().get(key);
        }
        return found.getAsDouble();
    }

    @Test
    void aPlantThatIsJustFullLeavesThePriceToTheNext() {
        PowerSystem system = alone(each(50, 100, 150), CHEAP, DEAR);
        assertAllClose(prices(over(3, system), "A"), 10, 80, 80);
        assertAllClose(prices(over(3, system.pricingDearestRunning()), "A"), 10, 10, 80);
    }

    @Test
    void aPriceIsPerMwhWhateverTheStep() {
        Scenario quarters = Scenario.of("S", Cases.grid(4, Cases.QUARTER), Cases.HERE)
                .system(alone(each(50, 50, 50, 150), CHEAP, DEAR));
        assertAllClose(prices(quarters, "A"), 10, 10, 10, 80);
    }

    @Test
    void aRampMakesEarlierDemandWorthPayingFor() {
        assertAllClose(prices(over(2, alone(each(20, 90), CHEAP.ramp(30), DEAR)), "A"), -60, 80);
    }

    @Test
    void aPlantAtItsMinimumSetsOnlyTheDearestRunningPrice() {
        PowerSystem system = alone(
                each(120, 90, 50), CHEAP, DEAR.minOutput(40).startCost(500).minUp(2));
        JsonObject summary = summary(over(3, system));
        assertClose(figure(summary, "system.cost"), 500 + 80 * 80 + 10 * 180);
        assertClose(figure(summary, "system.starts"), 500);
        assertClose(figure(summary, "assets.Dear.profit"), -500 - 70 * 80);
        assertAllClose(prices(over(3, system), "A"), 10, 10, 10);
        assertAllClose(prices(over(3, system.pricingDearestRunning()), "A"), 80, 80, 10);
    }

    @Test
    void aFullLinePartsThePricesAndEarnsTheirDifference() {
        Scenario scenario = over(2, two(line("B", "A", 5).reverseCapacity(60), each(40, 90)));
        assertAllClose(Cases.solve(scenario).network().flow("BA"), -40, -60);
        assertAllClose(prices(scenario, "B"), 10, 80);
        JsonObject summary = summary(scenario);
        assertClose(figure(summary, "lines.BA.congestion_rent"), 60 * 70);
        assertClose(figure(summary, "lines.BA.congested_hours"), 1);
        assertClose(figure(summary, "zones.A.net_export_mwh"), 100);
    }

    @Test
    void noPowerGoesAroundARing() {
        PowerSystem ring = two(line("A", "B", 50), each(30, 70))
                .add(Zone.named("C"))
                .add(line("B", "C", 50))
                .add(line("C", "A", 50))
                .pricingDearestRunning();
        NetworkRun network = Cases.solve(over(2, ring)).network();
        assertAllClose(network.flow("AB"), 30, 50);
        assertAllClose(network.flow("CA"), 0, -20);
        assertAllClose(network.price("C"), 10, 10);
    }

    @Test
    void aRuleCanCapAFlow() {
        Scenario scenario = over(1, two(line("A", "B", 60), each(50)))
                .require(Linear.flow("AB").atMost(Linear.of(20)));
        assertClose(Cases.solve(scenario).systemCost(), 20 * 10 + 30 * 80);
        assertAllClose(prices(scenario, "B"), 80);
    }

    @Test
    void unservedLoadCostsItsPriceAndSetsIt() {
        PowerSystem system =
                PowerSystem.named("X").add(zone("A", each(50, 130), CHEAP).unservedPrice(3000));
        assertClose(figure(summary(over(2, system)), "system.cost"), 1500 + 30 * 3000);
        assertAllClose(prices(over(2, system), "A"), 10, 3000);
        assertAllClose(prices(over(2, system.pricingDearestRunning()), "A"), 10, 3000);
    }

    @Test
    void storageThatFlattensThePricesEarnsNothing() {
        Storage small = Storage.named("S").power(10).capacity(100).socInitial(0).chargeEfficiency(0.8);
        assertClose(
                figure(summary(over(2, alone(each(20, 130), CHEAP, DEAR, small))), "assets.S.profit"),
                8 * 80 - 10 * 10);
        Scenario large = over(2, alone(each(20, 130), CHEAP, DEAR, small.power(100)));
        assertAllClose(prices(large, "A"), 10, 12.5);
        assertClose(figure(summary(large), "profit"), 0);
    }

    @Test
    void aStoreBurnsNoSubsidisedWind() {
        Storage full = Storage.named("S")
                .power(100)
                .capacity(10)
                .socInitial(1)
                .efficiency(0.25)
                .socFinalFree();
        Scenario scenario =
                over(1, alone(each(20), Wind.named("W").available(30).subsidy(25), DEAR, full));
        assertClose(Cases.solve(scenario).subsidies(), 20 * 25);
        assertAllClose(prices(scenario, "A"), -25);
    }

    @Test
    void aShortfallNamesItsZoneItsTimeAndItsSize() {
        assertThatThrownBy(() -> Cases.run(over(4, two(line("A", "B", 60), each(0, 0, 575.5, 600)))))
                .isInstanceOfSatisfying(
                        ShortfallException.class,
                        found -> assertThat(found.hint()).startsWith("2 steps"))
                .hasMessage("zone B is 15.5 MW short of its demand at 2024-01-01T02:00");
    }

    @Test
    void aZoneThatCanSupplyItselfIsNotBlamed() {
        Zone rich = zone("Rich", each(90), CHEAP);
        Zone poor = zone("Poor", each(40));
        for (List<Zone> order : List.of(List.of(rich, poor), List.of(poor, rich))) {
            PowerSystem system =
                    PowerSystem.named("X").add(order.get(0)).add(order.get(1)).add(line("Rich", "Poor", 500));
            assertThatThrownBy(() -> Cases.run(over(1, system))).hasMessageStartingWith("zone Poor is 30 MW short");
        }
    }

    @Test
    void aSurplusIsNamedToo() {
        Scenario scenario =
                over(2, alone(each(30, 20), Wind.named("W").available(30).curtailable(false)));
        assertThatThrownBy(() -> Cases.run(scenario)).hasMessage("zone A has 10 MW too much at 2024-01-01T01:00");
    }

    @Test
    void windowsCarryCommitmentsOnAndKeepTheirPrices() {
        Scenario scenario = over(
                        3, alone(each(120, 90, 50), CHEAP, DEAR.minOutput(40).minUp(2)))
                .window(1);
        Result result = Cases.run(scenario);
        assertThat(result.status()).isEqualTo("simulated");
        assertClose(result.replay().systemCost(), 80 * 80 + 10 * 180);
        assertAllClose(result.replay().network().price("A"), 10, 10, 10);
    }

    @Test
    void eachSliceSeesThePricesThatThoseBeforeItLeft() {
        Storage store = Storage.named("S").power(80).capacity(80).socInitial(0).wearCost(1);
        PowerSystem system = alone(each(0, 130), CHEAP, DEAR, store.slices(4));
        JsonObject summary = summary(over(2, system));
        // Two slices of 20 MW end the dear plant's run, and leave the others no spread.
        assertThat(summary.get("status").getAsString()).isEqualTo("simulated");
        assertClose(figure(summary, "assets.S.discharged_mwh"), 40);
        assertClose(figure(summary, "assets.S.capacity_mwh"), 80);
        assertClose(figure(summary, "assets.S.cycles"), 0.5);
        assertClose(figure(summary, "system.cost"), 1300 + 40);
        assertThat(summary.getAsJsonObject("assets").getAsJsonObject("S").get("slice_profits"))
                .hasToString("[-20,-20,0,0]");
        assertClose(figure(summary(over(2, alone(each(0, 130), CHEAP, DEAR, store))), "system.cost"), 1300 + 30);
    }

    @Test
    void financeCountsTheStorageAndThePlantsWithACapex() {
        Storage store = Storage.named("S").power(10).capacity(10).socInitial(0).capex(1000);
        Finance year = Finance.named("finance").lifetime(Finance.HOURS_A_YEAR).discountRate(0);
        Scenario scenario = over(2, alone(each(20, 130), CHEAP, DEAR, store)).finance(year);
        assertClose(figure(summary(scenario), "finance.npv"), 700 * 4380 - 1000);
        Scenario withPlant =
                over(2, alone(each(20, 130), CHEAP.capex(500), DEAR, store)).finance(year);
        assertClose(figure(summary(withPlant), "finance.npv"), (700 + 7000) * 4380 - 1500);
    }

    @Test
    void aSlicedStoreIsWarnedOfOnce() {
        Storage store = Storage.named("S")
                .power(8)
                .capacity(8)
                .socInitial(1)
                .socFinalFree()
                .slices(4);
        Finance year = Finance.named("finance").lifetime(Finance.HOURS_A_YEAR).discountRate(0);
        Scenario scenario = over(2, alone(each(20, 130), CHEAP, DEAR, store)).finance(year);
        assertThat(EnergyMarket.run(scenario, Cases.WINDOWS, share -> {}).warnings())
                .filteredOn(warning -> warning.code().equals("drained"))
                .singleElement()
                .satisfies(warning -> assertThat(warning.message()).contains("A.S ends the period with 8.00 MWh less"));
    }

    @Test
    void theReplayRefusesAnImbalanceAndAnOverloadedLine() {
        Scenario scenario = over(1, two(line("A", "B", 60), each(70)));
        Schedule schedule = new Schedule(scenario);
        schedule.on("A.Cheap")[0] = true;
        schedule.output("A.Cheap")[0] = 70;
        assertThatThrownBy(() -> new Replay(scenario, schedule)).hasMessageContaining("A breaks its balance");
        schedule.flow("AB")[0] = 70;
        assertThatThrownBy(() -> new Replay(scenario, schedule)).hasMessageContaining("AB breaks capacity");
        schedule.output("A.Cheap")[0] = 60;
        schedule.flow("AB")[0] = 60;
        schedule.unserved("B")[0] = 10;
        assertThatThrownBy(() -> new Replay(scenario, schedule)).hasMessageContaining("B breaks its demand");
    }

    @Test
    void aStepInWhichNoMoreCanBeHadLeavesTheOtherPricesAlone() {
        assertAllClose(prices(over(3, alone(each(100, 600, 0), CHEAP, DEAR)), "A"), 80, 80, 10);
    }

    /** Selling 10 MWh in the first hour stops the dear plant there, and selling them in the second does not. */
    @Test
    void aRevenueThatRestsOnATieIsWarnedOf() {
        Storage full = Storage.named("S").power(10).capacity(10).socInitial(1).socFinal(0);
        Scenario tied = over(2, alone(each(110, 150), CHEAP, DEAR, full).pricingDearestRunning());
        Result result = Cases.run(tied);
        assertClose(figure(result.summary(), "system.cost"), 6000);
        assertThat(result.warnings()).singleElement().satisfies(warning -> {
            assertThat(warning.code()).isEqualTo("tied");
            assertThat(warning.message()).contains("100 EUR", "800 EUR");
        });
        Scenario clear = over(2, alone(each(130, 150), CHEAP, DEAR, full).pricingDearestRunning());
        assertThat(Cases.run(clear).warnings()).isEmpty();
        assertClose(figure(summary(clear), "revenue"), 800);
    }

    @Test
    void amongEqualPricesASliceBuysAtTheLowestLoadAndSellsAtTheHighest() {
        Storage sliced = Storage.named("S").power(10).capacity(10).socInitial(0).slices(1);
        JsonObject summary = summary(over(6, alone(each(95, 50, 95, 105, 150, 105), CHEAP, DEAR, sliced)));
        assertClose(figure(summary, "profit"), 700);
        assertClose(figure(summary, "assets.S.cycles"), 1);
    }

    /** Three of the four slices make one cycle each in four hours, and the last finds no spread. */
    @Test
    void aSlicedStoreLastsAsLongAsItsWholeUseAllows() {
        Storage sliced = Storage.named("S")
                .power(8)
                .capacity(8)
                .socInitial(0)
                .slices(4)
                .add(Ageing.named("ageing").cycleLife(5000));
        JsonObject summary = summary(over(4, alone(each(50, 50, 105, 50), CHEAP, DEAR, sliced)));
        assertClose(figure(summary, "assets.S.cycle_life"), 5000);
        assertClose(figure(summary, "assets.S.lifespan_years"), 5000 / 0.75 * 4 / 8760);
    }

    @Test
    void theJavaApiGivesTheFiguresOfTheCommandLine() {
        Storage sliced = Storage.named("S").power(20).capacity(20).socInitial(0).slices(1);
        Scenario scenario = over(2, alone(each(90, 150), CHEAP, DEAR, sliced));
        for (Findings found : List.of(Cases.run(scenario), Runs.of(scenario, Cases.WINDOWS))) {
            assertThat(found.summary().get("status").getAsString()).isEqualTo("simulated");
            assertClose(figure(found.summary(), "system.cost"), 5200);
            assertClose(figure(found.summary(), "profit"), 0);
        }
    }

    @Test
    void theJavaApiRefusesWhatItWouldIgnore() {
        Scenario auction = over(1, alone(each(50), CHEAP))
                .add(AuctionMarket.named("R").upDemand(1).downDemand(1));
        assertThatThrownBy(() -> Cases.run(auction)).hasMessageContaining("Runs.of");
        assertThat(Runs.of(auction, Cases.WINDOWS).summary().has("shortcuts")).isTrue();
        Storage shaving = Storage.named("S").power(1).capacity(1).servicePeakShaving();
        assertThatThrownBy(() -> Cases.run(over(1, alone(each(50), CHEAP, shaving))))
                .hasMessageContaining("A.S needs an auction");
    }
}
