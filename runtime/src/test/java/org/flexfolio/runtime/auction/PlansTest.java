package org.flexfolio.runtime.auction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.flexfolio.runtime.Cases.HOUR;
import static org.flexfolio.runtime.Cases.grid;
import static org.flexfolio.runtime.Cases.scenario;
import static org.flexfolio.runtime.Cases.spot;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.model.Load;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.replay.Replay;
import org.flexfolio.runtime.results.Result;
import org.flexfolio.runtime.solve.Method;
import org.flexfolio.runtime.solve.SolverChoice;
import org.junit.jupiter.api.Test;

/** The slices' own planners against the solver, on seeded random stores. */
class PlansTest {
    private static final int STEPS = 10;
    private static final double[] HOURS = same(1);

    private static double[] same(double value) {
        return IntStream.range(0, STEPS).mapToDouble(t -> value).toArray();
    }

    private static Storage store(Random random) {
        Storage store = Storage.named("B")
                .chargePower(1 + random.nextDouble())
                .dischargePower(1 + random.nextDouble())
                .capacity(0.5 + 6 * random.nextDouble())
                .efficiency(random.nextBoolean() ? 1 : 0.6 + 0.4 * random.nextDouble())
                .dailySelfDischarge(random.nextBoolean() ? 0 : 0.3)
                .socMin(0.1)
                .socMax(0.9)
                .socInitial(0.1 + 0.8 * random.nextDouble());
        return random.nextBoolean() ? store.socFinalFree() : store.socFinal(0.1 + 0.8 * random.nextDouble());
    }

    private static Replay solved(Scenario scenario) {
        return Result.of(scenario, new Method(SolverChoice.LP_SOLVE, 1, true)).replay();
    }

    private static void assertFollowed(Slice slice, double[] net) {
        OptionalDouble target = slice.target();
        for (int t = 0; t < STEPS; t++) {
            assertThat(slice.run(t, 1, net[t])).isCloseTo(net[t], within(1e-9));
        }
        target.ifPresent(mwh -> assertThat(slice.stored()).isCloseTo(mwh, within(1e-9)));
    }

    @Test
    void aPriceTakerEarnsTheOptimum() {
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            Storage store = store(random);
            double[] prices =
                    random.ints(STEPS, 0, 6).mapToDouble(level -> 35.0 * level).toArray();
            Slice slice = new Slice(store, STEPS);
            PriceTaker.Terms terms = new PriceTaker.Terms(
                    HOURS,
                    prices,
                    prices,
                    same(slice.tank().chargeMw()),
                    same(slice.tank().dischargeMw()));
            PriceTaker.Plan plan = PriceTaker.plan(slice.tank(), terms, slice.stored(), slice.target());
            assertThat(plan.profit()).isCloseTo(solved(spot(store, prices)).profit(), within(1e-5));
            assertFollowed(slice, plan.net());
        }
    }

    @Test
    void peakShavingFindsTheNarrowestBand() {
        Random random = new Random(2);
        for (int trial = 0; trial < 30; trial++) {
            Storage store = store(random);
            double[] load =
                    random.doubles(STEPS, 10, 11 + 4 * random.nextDouble()).toArray();
            Slice slice = new Slice(store, STEPS);
            double[] net = Levelling.plan(slice.tank(), load, HOURS, slice.stored(), slice.target());
            Replay best =
                    solved(scenario(grid(STEPS, HOUR), store, Load.named("L").demand(Signal.of(load)))
                            .objectiveLevelling());
            assertThat(spread(t -> load[t] - net[t]))
                    .isCloseTo(spread(t -> load[t] - best.asset("B").net(t)), within(1e-5));
            assertFollowed(slice, net);
        }
    }

    @Test
    void aTargetOutOfReachIsApproached() {
        Tank tank = new Tank(1, 1, 1, 1, 0, 100, 1);
        OptionalDouble full = OptionalDouble.of(100);
        PriceTaker.Terms terms = new PriceTaker.Terms(HOURS, HOURS, HOURS, HOURS, HOURS);
        assertThat(Arrays.stream(PriceTaker.plan(tank, terms, 0, full).net()).sum())
                .isCloseTo(-STEPS, within(1e-9));
        assertThat(Arrays.stream(Levelling.plan(tank, same(5), HOURS, 0, full)).sum())
                .isCloseTo(-STEPS, within(1e-9));
    }

    private static double spread(IntToDoubleFunction mw) {
        DoubleSummaryStatistics range =
                IntStream.range(0, STEPS).mapToDouble(mw).summaryStatistics();
        return range.getMax() - range.getMin();
    }
}
