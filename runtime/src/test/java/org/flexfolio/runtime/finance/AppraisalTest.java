package org.flexfolio.runtime.finance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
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
import java.util.Map;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.runtime.model.Ageing;
import org.flexfolio.runtime.model.CashFlow;
import org.flexfolio.runtime.model.Cluster;
import org.flexfolio.runtime.model.DayAheadMarket;
import org.flexfolio.runtime.model.FcrMarket;
import org.flexfolio.runtime.model.Finance;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Solar;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.results.Result;
import org.junit.jupiter.api.Test;

class AppraisalTest {
    private static final double YEAR = Finance.HOURS_A_YEAR;
    private static final Finance THREE_YEARS =
            Finance.named("finance").lifetime(3 * YEAR).discountRate(0.1);
    private static final Storage STORE = battery().capacity(1).capex(60_000);

    /** One cycle a day, bought at 20 and sold at 120: 36,500 a year. */
    private static Scenario daily(Storage store) {
        return spot(Duration.ofHours(12), store, 20, 120);
    }

    private static Appraisal appraise(Scenario scenario) {
        return run(scenario).appraisal().orElseThrow();
    }

    private static double[] flows(Scenario scenario) {
        return appraise(scenario).returns().flows();
    }

    @Test
    void vanEcksOptionAHasHisValue() {
        Cluster grid = Cluster.named("G")
                .capex(250_000)
                .opex(75_100 / YEAR)
                .add(Storage.named("B").power(10).capacity(10).capex(5e6).opex(1e5 / YEAR));
        Finance terms = Finance.named("finance")
                .lifetime(15 * YEAR)
                .discountRate(0.05)
                .add(CashFlow.named("Energy").yearlyAmount(-98_500 / YEAR))
                .add(CashFlow.named("Upgrade").amount(-673_100).inYear(8));
        Appraisal appraisal = appraise(scenario(grid(24, HOUR), grid)
                .add(FcrMarket.named("F").price(13.78).bid(8))
                .finance(terms));
        assertThat(appraisal.netPresentValue()).isCloseTo(1_478_000, within(500.0));
        assertThat(appraisal.returns().internalRates())
                .singleElement()
                .satisfies(rate -> assertThat(rate).isCloseTo(0.0897, within(5e-5)));
    }

    @Test
    void wearIsNoCashAndAShortPeriodIsScaledWithAWarning() {
        Result result = run(daily(STORE.wearCost(30).opex(500 / YEAR)).finance(THREE_YEARS));
        assertAllClose(result.appraisal().orElseThrow().returns().flows(), -60_000, 36_000, 36_000, 36_000);
        assertThat(result.warnings()).extracting(Fault::code).containsExactly("scaled");
        assertThat(result.tables().get("cash_flows.csv").lines().limit(3))
                .containsExactly(
                        "year,capex [EUR],Spot.revenue [EUR],subsidies [EUR],fees [EUR],generation [EUR],opex [EUR],renewal [EUR],net [EUR],cumulative [EUR],discounted [EUR],remaining_capacity [%]",
                        "0,-60000,0,0,0,0,0,0,-60000,-60000,-60000,100",
                        "1,0,36500,0,0,0,-500,0,36000,-24000,32727.2727273,100");
    }

    @Test
    void aWholeCalendarYearIsTakenAsItIs() {
        Result leap =
                run(scenario(grid(366, Duration.ofDays(1)), Solar.named("Pv").available(1))
                        .add(DayAheadMarket.named("S").price(1))
                        .finance(THREE_YEARS));
        assertClose(leap.appraisal().orElseThrow().returns().flows()[1], 366 * 24);
        assertThat(leap.warnings()).isEmpty();
    }

    @Test
    void indexAndInflationMultiply() {
        Scenario indexed = scenario(grid(2, Duration.ofHours(12)), STORE)
                .add(DayAheadMarket.named("S").price(each(20, 120)).priceIndex(1, 0.5));
        assertAllClose(
                flows(indexed.finance(THREE_YEARS.inflation(0.1))), -60_000, 36_500, 18_250 * 1.1, 18_250 * 1.21);
    }

    @Test
    void aCashFlowMayRecurOrStartLate() {
        Finance terms = THREE_YEARS
                .add(CashFlow.named("A").amount(-5).inYear(1).every(2 * YEAR))
                .add(CashFlow.named("B").yearlyAmount(100 / YEAR).inYear(2));
        assertAllClose(flows(scenario(grid(1, HOUR)).finance(terms)), 0, -5, 100, 95);
    }

    @Test
    void theLevelisedCostHoldsCapexAndCharging() {
        assertClose(
                appraise(daily(STORE).finance(THREE_YEARS.discountRate(0)))
                        .levelisedCost()
                        .orElseThrow(),
                60_000.0 / (3 * 365) + 20);
    }

    @Test
    void fadeIsMadeUpForOrWarnedOf() {
        Scenario fading = daily(STORE.add(Ageing.named("ageing").cycleLife(500)));
        assertThat(appraise(fading.finance(THREE_YEARS)).wornOut()).isEqualTo(Map.of("B", 2));
        assertAllClose(
                flows(fading.finance(THREE_YEARS.renewalUpgrade())),
                -60_000,
                36_500,
                36_500 - 60_000 * 3 * 0.146,
                36_500);
        assertAllClose(flows(fading.finance(THREE_YEARS.renewalReplace())), -60_000, 36_500, -23_500, -23_500);
        assertAllClose(
                flows(fading.finance(THREE_YEARS.yearsSimulated())),
                -60_000,
                36_500,
                36_500 * 0.854,
                36_500 * 0.854 * 0.854);
    }

    @Test
    void everyInternalRateIsFound() {
        assertThat(new Returns(new double[] {-50, -100, 600, 300, -100})
                        .internalRates().stream().map(rate -> Math.round(rate * 1e4)))
                .containsExactly(-7689L, 18_544L);
        assertThat(new Returns(new double[] {-50, -1, 0}).internalRates()).isEmpty();
        assertThat(new Returns(new double[] {0, 0}).internalRates()).isEmpty();
        double[] century = new double[101];
        Arrays.setAll(century, year -> year == 0 ? -100 : year == 100 ? 107 : 7);
        assertAllClose(
                new Returns(century)
                        .internalRates().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray(),
                0.07);
    }

    @Test
    void paybackIsWhenTheSumStaysPositive() {
        assertClose(new Returns(new double[] {-100, 80, 80}).paybackYears().orElseThrow(), 1.25);
        assertClose(
                new Returns(new double[] {-100, 150, -100, 100}).paybackYears().orElseThrow(), 2.5);
        assertThat(new Returns(new double[] {-100, 150, -100}).paybackYears()).isEmpty();
    }
}
