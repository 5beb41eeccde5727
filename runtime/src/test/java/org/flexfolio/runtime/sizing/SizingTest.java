package org.flexfolio.runtime.sizing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexfolio.runtime.Cases.HOUR;
import static org.flexfolio.runtime.Cases.assertClose;
import static org.flexfolio.runtime.Cases.battery;
import static org.flexfolio.runtime.Cases.each;
import static org.flexfolio.runtime.Cases.grid;
import static org.flexfolio.runtime.Cases.run;
import static org.flexfolio.runtime.Cases.scenario;
import static org.flexfolio.runtime.Cases.spot;

import java.time.Duration;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.model.Ageing;
import org.flexfolio.runtime.model.Cluster;
import org.flexfolio.runtime.model.FcrMarket;
import org.flexfolio.runtime.model.Finance;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Sizing;
import org.flexfolio.runtime.model.Solar;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.results.Result;
import org.junit.jupiter.api.Test;

/** The day is repeated for one undiscounted year, so a daily margin of 1 is worth 365. */
class SizingTest {
    private static final Finance A_YEAR =
            Finance.named("finance").lifetime(Finance.HOURS_A_YEAR).discountRate(0);
    private static final Duration SIX_HOURS = Duration.ofHours(6);

    private static Result choose(double high, DoubleFunction<Scenario> model) {
        Function<Map<String, Double>, Scenario> sized =
                sizes -> model.apply(sizes.get("x")).finance(A_YEAR);
        return run(sized.apply(Map.of("x", high)).sizing(Sizing.over(sized).add("x", 0, high)));
    }

    private static void assertChosen(Result result, String status, double size, double dailyValue) {
        assertThat(result.status()).isEqualTo(status);
        assertClose(result.choice().sizes().get("x"), size);
        assertClose(result.appraisal().orElseThrow().netPresentValue(), 365 * dailyValue);
    }

    private static Storage store(double mwh) {
        return battery().capacity(mwh).capex(365 * 50 * mwh);
    }

    @Test
    void capacityGrowsWhileItPays() {
        assertChosen(choose(20, mwh -> spot(SIX_HOURS, store(mwh), 0, 30, 60, 100)), "optimal", 6, 600 - 300);
    }

    @Test
    void theEndStatesAndTheBandFollowTheCapacity() {
        assertChosen(
                choose(
                        40,
                        mwh -> spot(
                                SIX_HOURS,
                                store(mwh)
                                        .capex(365 * 10 * mwh)
                                        .socInitial(0.5)
                                        .socMin(0.25)
                                        .socMax(0.75),
                                100,
                                0,
                                0,
                                100)),
                "optimal",
                24,
                1200 - 240);
    }

    @Test
    void whatIsComputedFromASizeFollowsIt() {
        assertChosen(
                choose(
                        5,
                        mw -> spot(
                                SIX_HOURS,
                                Cluster.named("G")
                                        .importLimit(2)
                                        .add(store(6 * mw).power(mw)),
                                0,
                                100,
                                100,
                                100)),
                "optimal",
                2,
                1200 - 600);
    }

    @Test
    void aPlantAndAConnectionCanBeSized() {
        Signal sun = each(0, 1, 0.5, 0);
        assertChosen(
                choose(
                        9,
                        mw -> spot(
                                SIX_HOURS,
                                Cluster.named("G")
                                        .exportLimit(2)
                                        .add(Solar.named("Pv")
                                                .rated(mw)
                                                .available(sun.times(mw))
                                                .capex(365 * 20 * mw)),
                                10,
                                10,
                                10,
                                10)),
                "optimal",
                4,
                240 - 80);
        assertChosen(
                choose(
                        9,
                        mw -> spot(
                                SIX_HOURS,
                                Cluster.named("G")
                                        .exportLimit(mw)
                                        .capex(365 * 100 * mw)
                                        .add(Solar.named("Pv").available(sun.times(4))),
                                10,
                                10,
                                10,
                                10)),
                "optimal",
                2,
                240 - 200);
    }

    @Test
    void aReserveBidNeedsItsRating() {
        assertChosen(
                choose(
                        4.5,
                        mw -> scenario(
                                        grid(24, HOUR),
                                        Storage.named("B").power(mw).capacity(9).capex(365 * 24 * mw))
                                .add(FcrMarket.named("F").price(10))),
                "optimal",
                3.75,
                720 - 90);
    }

    @Test
    void aRequiredLifespanAsksForALargerStore() {
        Ageing lasting = Ageing.named("ageing").cycleLife(365).minLifespan(2 * Finance.HOURS_A_YEAR);
        assertChosen(
                choose(
                        20,
                        mwh -> spot(SIX_HOURS, store(mwh).capex(365 * 20 * mwh).add(lasting), 0, 100, 100, 100)),
                "optimal",
                12,
                600 - 240);
    }

    @Test
    void whatIsNotLinearIsSearchedAndNotCalledOptimal() {
        Result worn = choose(16, mwh -> spot(SIX_HOURS, store(mwh).wearCost(5), 0, 30, 60, 100));
        assertChosen(worn, "feasible", 6, 300);
        assertThat(worn.outcome().gap()).isEmpty();
        assertThat(worn.warnings()).extracting(Fault::code).contains("searched");
        assertChosen(
                choose(16, mwh -> spot(SIX_HOURS, store(mwh).capex(365 * 10 * mwh * mwh), 0, 30, 60, 100)),
                "feasible",
                5,
                250);
    }

    @Test
    void theSearchTradesOneSizeAgainstAnother() {
        // Together the stores must take 8 MWh, so neither can shrink alone; the cheap one should take it all.
        Function<Map<String, Double>, Scenario> sized = sizes -> scenario(
                        grid(2, SIX_HOURS),
                        Cluster.named("G")
                                .exportLimit(each(0, 9))
                                .add(Solar.named("Pv")
                                        .available(each(7.99 / 6, 0))
                                        .curtailable(false))
                                .add(spare("Cheap", sizes.get("x"), 10))
                                .add(spare("Dear", sizes.get("y"), 20)))
                .finance(A_YEAR);
        Result result = run(sized.apply(Map.of("x", 16.0, "y", 16.0))
                .sizing(Sizing.over(sized).add("x", 0, 16).add("y", 0, 16)));
        assertThat(result.choice().sizes()).containsEntry("x", 8.0).containsEntry("y", 0.0);
        assertThat(result.warnings()).extracting(Fault::code).contains("searched");
    }

    private static Storage spare(String name, double mwh, double price) {
        return Storage.named(name)
                .power(9)
                .capacity(mwh)
                .socInitial(0)
                .wearCost(1)
                .capex(price * mwh);
    }
}
