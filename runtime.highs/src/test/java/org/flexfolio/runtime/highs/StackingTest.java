package org.flexfolio.runtime.highs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.flexfolio.runtime.highs.AgreementTest.attempt;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.flexfolio.runtime.clearing.Clearing;
import org.flexfolio.runtime.formulation.Stage;
import org.flexfolio.runtime.model.Linear;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Sizing;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.results.Result;
import org.flexfolio.runtime.solve.InfeasibleException;
import org.flexfolio.runtime.solve.Method;
import org.flexfolio.runtime.solve.Optimiser;
import org.flexfolio.runtime.solve.Outcome;
import org.flexfolio.runtime.solve.SolverChoice;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random portfolios on random stacks of markets. Every stage of every result here has passed the replay. */
class StackingTest {
    private static final Method BASELINE = new Method(SolverChoice.HIGHS, 1, true);
    private static final Method WINDOWS = new Method(SolverChoice.LP_SOLVE, 2, false, 2);

    static LongStream seeds() {
        return LongStream.range(Long.getLong("seeds.from", 0), Long.getLong("seeds.until", 60));
    }

    private static Optional<Double> optimum(Stage stage, Method method) {
        try (Optimiser optimiser = new Optimiser(stage.situation().scenario(), method)) {
            Outcome outcome = optimiser.solve(stage, share -> {});
            assertThat(outcome.optimal()).isTrue();
            return Optional.of(outcome.profit());
        } catch (InfeasibleException infeasible) {
            return Optional.empty();
        }
    }

    /** The baseline gets a binary for every store at every step, so it rests on no shortcut. */
    private static void assertAgree(Scenario scenario) {
        Stage stage;
        try {
            stage = Clearing.firstStage(scenario.gap(1e-7), BASELINE);
        } catch (InfeasibleException infeasible) {
            return;
        }
        Scenario cautious = stage.situation().scenario();
        for (Placed<Storage> store : scenario.portfolio().stores()) {
            cautious = cautious.require(Linear.charge(store.path()).atLeast(Linear.of(0)));
        }
        Optional<Double> wanted = optimum(
                Stage.of(stage.situation().with(cautious), stage.earlier(), stage.steady())
                        .aimingAt(stage.aim()),
                BASELINE);
        for (Method method : List.of(WINDOWS, BASELINE)) {
            Optional<Double> found = optimum(stage, method);
            assertThat(found.isPresent()).isEqualTo(wanted.isPresent());
            found.ifPresent(profit ->
                    assertThat(profit).isCloseTo(wanted.get(), within(1e-6 * Math.abs(profit) + 1e-6)));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void reservesInWindowsAgreeWithOnePiece(long seed) {
        assertAgree(RandomScenarios.stacked(seed, 16).anyFirst().reserves(0.7).scenario());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void steadyProductsInWindowsAgreeWithOnePiece(long seed) {
        assertAgree(RandomScenarios.stacked(100_000 + seed, 16)
                .dayAhead()
                .anyLater()
                .reserves(0.4)
                .scenario());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void imbalanceInWindowsAgreesWithOnePiece(long seed) {
        assertAgree(RandomScenarios.stacked(200_000 + seed, 14)
                .imbalance()
                .reserves(0.3)
                .scenario());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void peaksInWindowsAgreeWithOnePiece(long seed) {
        assertAgree(RandomScenarios.stacked(300_000 + seed, 14)
                .anyFirst()
                .reserves(0.2)
                .objective()
                .scenario());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void detailedStoresInWindowsAgreeWithOnePiece(long seed) {
        assertAgree(RandomScenarios.stacked(700_000 + seed, 7)
                .anyFirst()
                .reserves(0.2)
                .detailed()
                .scenario());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void detailedStoresPassTheReplayInAnyStack(long seed) {
        assertSameOnAnyThreads(RandomScenarios.stacked(800_000 + seed, 7)
                .dayAhead()
                .maybe(0.4, RandomMarkets::anyLater)
                .reserves(0.2)
                .detailed()
                .maybe(0.3, RandomMarkets::fading)
                .maybe(0.3, RandomMarkets::windows)
                .maybe(0.2, markets -> markets.uncertain(false))
                .scenario());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noFixedSizeBeatsTheChosenOne(long seed) {
        Function<Map<String, Double>, Scenario> model = RandomScenarios.stacked(900_000 + seed, 10)
                .anyFirst()
                .reserves(0.3)
                .sized();
        Sizing sizing = Sizing.over(model).add("power", 0, 2).add("energy", 0.2, 2);
        Optional<Result> chosen = attempt(model.apply(sizing.at(1, 1)).sizing(sizing), WINDOWS);
        double best = chosen.map(result -> result.appraisal().orElseThrow().netPresentValue())
                .orElse(Double.NEGATIVE_INFINITY);
        SplittableRandom random = new SplittableRandom(seed);
        for (int trial = 0;
                trial < 4
                        && chosen.flatMap(result -> result.choice().searched()).isEmpty();
                trial++) {
            attempt(model.apply(sizing.at(random.nextDouble(), random.nextDouble())), BASELINE)
                    .filter(fixed -> fixed.outcome().isSound())
                    .ifPresent(
                            fixed -> assertThat(fixed.appraisal().orElseThrow().netPresentValue() - 1e-3)
                                    .isLessThanOrEqualTo(best > 0 ? best * (1 + 2e-6) : best * (1 - 2e-6)));
        }
    }

    private static void assertSameOnAnyThreads(Scenario scenario) {
        Optional<Result> one = attempt(scenario, new Method(SolverChoice.AUTO, 1, false, 3));
        Optional<Result> many = attempt(scenario, new Method(SolverChoice.AUTO, 4, false, 3));
        assertThat(many.map(result -> result.replay().profit()))
                .isEqualTo(one.map(result -> result.replay().profit()));
        assertThat(many.map(result -> result.outcome().outcomes()))
                .isEqualTo(one.map(result -> result.outcome().outcomes()));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anyStackPassesTheReplayAndIgnoresTheThreads(long seed) {
        assertSameOnAnyThreads(RandomScenarios.stacked(400_000 + seed, 14)
                .maybe(0.7, RandomMarkets::dayAhead)
                .maybe(0.7, RandomMarkets::anyLater)
                .reserves(0.4)
                .maybe(0.15, RandomMarkets::objective)
                .maybe(0.4, RandomMarkets::windows)
                .maybe(0.3, markets -> markets.uncertain(false))
                .scenario());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void oneBidForAllOutcomesPassesTheReplayAndIgnoresTheThreads(long seed) {
        assertSameOnAnyThreads(RandomScenarios.stacked(500_000 + seed, 6)
                .dayAhead()
                .imbalance()
                .reserves(0.3)
                .maybe(0.2, RandomMarkets::windows)
                .uncertain(true)
                .scenario());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void limitedForesightEarnsNoMoreThanPerfect(long seed) {
        Scenario scenario = RandomScenarios.stacked(600_000 + seed, 20)
                .anyFirst()
                .windows()
                .scenario()
                .gap(1e-7);
        attempt(scenario, WINDOWS).ifPresent(result -> {
            double perfect = result.outcome().perfectProfit().orElseThrow();
            assertThat(result.replay().profit()).isLessThanOrEqualTo(perfect + 1e-6 * Math.abs(perfect) + 1e-6);
        });
    }
}
