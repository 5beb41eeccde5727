package org.flexfolio.runtime.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.flexfolio.runtime.Cases.HERE;
import static org.flexfolio.runtime.Cases.WINDOWS;
import static org.flexfolio.runtime.Cases.assertAllClose;
import static org.flexfolio.runtime.Cases.assertClose;
import static org.flexfolio.runtime.Cases.each;
import static org.flexfolio.runtime.auction.Systems.BASE;
import static org.flexfolio.runtime.auction.Systems.FLOW;
import static org.flexfolio.runtime.auction.Systems.PEAK;
import static org.flexfolio.runtime.auction.Systems.hours;
import static org.flexfolio.runtime.auction.Systems.mw;
import static org.flexfolio.runtime.auction.Systems.reserve;
import static org.flexfolio.runtime.auction.Systems.run;
import static org.flexfolio.runtime.auction.Systems.system;

import java.time.Duration;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.auction.Systems.Results;
import org.flexfolio.runtime.model.Ageing;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.InvalidModelException;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Solar;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.solve.ShortfallException;
import org.flexfolio.runtime.system.EnergyMarket;
import org.junit.jupiter.api.Test;

class WholesaleTest {
    private static Signal between(Random random, int steps, double least, double most) {
        return Signal.of(random.doubles(steps, least, most).toArray());
    }

    private static PowerSystem randomPlants(Random random, int steps) {
        return system(
                between(random, steps, 950, 1500),
                Generator.named("Slow")
                        .capacity(between(random, steps, 300, 400))
                        .cost(5)
                        .ramp(10 + 100 * random.nextDouble()),
                Generator.named("Mid")
                        .capacity(400)
                        .cost(between(random, steps, 20, 60))
                        .ramp(100 + 300 * random.nextDouble()),
                Solar.named("Sun").available(between(random, steps, 0, 900)).subsidy(3),
                PEAK);
    }

    @Test
    void withoutStorageADayClearsAsTheWholeSystemDoes() {
        Random random = new Random(3);
        for (int trial = 0; trial < 12; trial++) {
            Scenario plain = hours(24, randomPlants(random, 24)).gap(0);
            Results expected = new Results(EnergyMarket.run(plain, WINDOWS, share -> {}), 24);
            Results found = run(plain.add(reserve(0, 0)));
            assertThat(found.account().cost() - found.figure("system", "subsidies"))
                    .isCloseTo(expected.account().cost() - expected.figure("system", "subsidies"), within(1e-3));
        }
    }

    /** One more MWh in the first hour would let Base replace one of Peak's in the second. */
    @Test
    void bothPricingRulesHold() {
        PowerSystem ramping = system(each(100, 500), BASE.ramp(100), PEAK);
        assertAllClose(run(hours(2, ramping).add(reserve(0, 0))).column("Z.price"), -80, 100);
        assertAllClose(
                run(hours(2, ramping.pricingDearestRunning()).add(reserve(0, 0)))
                        .column("Z.price"),
                10,
                100);
    }

    /** The run is replayed, so this also finds any broken balance, ramp, state of charge or award. */
    @Test
    void allThatIsPaidIsReceivedInRandomSystems() {
        Random random = new Random(4);
        TimeGrid grid = TimeGrid.of("2024-03-30T06:00", "2024-04-02", "Europe/Amsterdam", Duration.ofMinutes(30));
        for (int trial = 0; trial < 8; trial++) {
            Storage store = FLOW.capacity(20 + 800 * random.nextDouble())
                    .socMin(0.1)
                    .dailySelfDischarge(0.2 * random.nextDouble())
                    .add(Ageing.named("Store")
                            .cycleLife(20)
                            .replacementCost(50)
                            .calendarFade(1e-4)
                            .fadeApplied());
            Storage shaver = Storage.named("Shaver")
                    .power(30)
                    .capacity(90)
                    .efficiency(0.9)
                    .servicePeakShaving();
            PowerSystem system = randomPlants(random, grid.steps())
                    .mapZones(zone -> zone.add(store.slices(7)).add(shaver));
            Results results = run(Scenario.of("S", grid, HERE)
                    .system(system)
                    .add(reserve(40, 60)
                            .block(trial % 2 == 0 ? 4 : 0.5)
                            .activationTime(0.02)
                            .upActivated(between(random, grid.steps(), 0, 40))
                            .downActivated(between(random, grid.steps(), 0, 60))));
            double profits = Stream.of("Slow", "Mid", "Sun", "Peak", "Store", "Shaver")
                    .mapToDouble(unit -> results.figure(unit, "profit"))
                    .sum();
            double paid = Stream.of("up_capacity_cost", "down_capacity_cost", "up_energy_cost", "down_energy_cost")
                            .mapToDouble(key -> results.figure("Afrr", key))
                            .sum()
                    + results.figure("system", "consumer_payment")
                    + results.figure("system", "subsidies");
            assertThat(profits + results.account().cost()).isCloseTo(paid, within(1e-2));
        }
    }

    /** The peak is on the third day: only a horizon that reaches it makes the slow store charge on the first. */
    @Test
    void theHorizonSaysHowEarlyStorageSeesAPeak() {
        double[] demand = new double[72];
        Arrays.setAll(demand, t -> t < 48 ? 500 : 1500);
        Storage slow = Storage.named("Store")
                .chargePower(1)
                .dischargePower(100)
                .capacity(1000)
                .socInitial(0);
        assertClose(run(reserve(0, 0), demand, BASE, PEAK, slow).account().profit(), 48 * 90);
        assertClose(
                run(reserve(0, 0).horizon(48), demand, BASE, PEAK, slow)
                        .account()
                        .profit(),
                24 * 90);
    }

    @Test
    void storageServesADemandBeyondThePlants() {
        Results results = run(reserve(0, 0), mw(950, 950, 1030), BASE, FLOW);
        assertClose(results.column("Store.day_ahead")[2], 30);
    }

    /** Buying 100 MW and selling 75 would need a fall of 175 MW; a quarter of that fits. */
    @Test
    void tradesThatThePlantsCannotFollowAreCut() {
        Results results =
                run(reserve(0, 0), mw(500, 500), BASE.cost(each(10, 100)).ramp(50), FLOW.slices(1));
        assertAllClose(results.column("Store.day_ahead"), -25, 18.75);
    }

    @Test
    void demandThatCannotBeMetIsAShortfallUnlessItHasAPrice() {
        assertThatThrownBy(() -> run(reserve(0, 0), mw(500, 1025), BASE))
                .isInstanceOf(ShortfallException.class)
                .hasMessageContainingAll("zone Z", "25 MW", "demand", "01:00");
        PowerSystem priced = system(each(500, 1025), BASE).mapZones(zone -> zone.unservedPrice(3000));
        Results results = run(hours(2, priced).add(reserve(0, 0)));
        assertAllClose(results.column("Z.price"), 10, 3000);
        assertClose(results.account().cost(), 15_000 + 25 * 3000);
    }

    @Test
    void whatWouldBeIgnoredIsRefused() {
        assertThatThrownBy(() -> run(reserve(0, 0), mw(500), BASE.minOutput(5)))
                .isInstanceOf(InvalidModelException.class);
        assertThatThrownBy(() -> run(reserve(0, 0), mw(500), BASE, FLOW.dailyCycles(1)))
                .isInstanceOf(InvalidModelException.class);
    }
}
