package org.flexfolio.runtime.highs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.flexfolio.runtime.model.Cluster;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Linear;
import org.flexfolio.runtime.model.Member;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Renewable;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.replay.BrokenRuleException;
import org.flexfolio.runtime.replay.Replay;
import org.flexfolio.runtime.results.Result;
import org.flexfolio.runtime.schedule.Schedule;
import org.flexfolio.runtime.solve.InfeasibleException;
import org.flexfolio.runtime.solve.Method;
import org.flexfolio.runtime.solve.SolverChoice;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each result here has passed the replay, which {@link Result#of} applies. */
class AgreementTest {
    static final Method BASELINE = new Method(SolverChoice.HIGHS, 1, true);
    private static final List<Method> OTHERS = List.of(
            new Method(SolverChoice.LP_SOLVE, 2, false, 1),
            new Method(SolverChoice.AUTO, 2, false, 3),
            new Method(SolverChoice.HIGHS, 2, false, 2));

    static LongStream seeds() {
        return LongStream.range(0, 120);
    }

    /** Empty if it is infeasible. */
    static Optional<Result> attempt(Scenario scenario, Method method) {
        try {
            return Optional.of(Result.of(scenario, method));
        } catch (InfeasibleException infeasible) {
            return Optional.empty();
        }
    }

    static void assertAgree(Optional<Result> found, Optional<Result> baseline) {
        assertThat(found.isPresent()).isEqualTo(baseline.isPresent());
        if (found.isPresent()) {
            assertThat(found.get().status()).isEqualTo("optimal");
            assertThat(found.get().replay().profit()).isLessThanOrEqualTo(bound(baseline.get()));
            assertThat(baseline.get().replay().profit()).isLessThanOrEqualTo(bound(found.get()));
        }
    }

    private static double bound(Result result) {
        double profit = result.replay().profit();
        return profit + (result.outcome().gap().orElseThrow() + 1e-7) * Math.max(Math.abs(profit), 0.01) + 1e-7;
    }

    /** A loose gap ends the proof early, which shows whether the bound that it stops on is true. */
    @ParameterizedTest
    @MethodSource("seeds")
    void windowsAgreeWithOnePiece(long seed) {
        Scenario scenario = RandomScenarios.of(seed, 24);
        Optional<Result> baseline = attempt(scenario.gap(1e-7), BASELINE);
        OTHERS.forEach(method -> assertAgree(attempt(scenario.gap(seed % 3 == 0 ? 0.02 : 1e-6), method), baseline));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void lpSolveAgreesWithHighsInOnePiece(long seed) {
        Scenario scenario = RandomScenarios.of(1000 + seed, 10).gap(1e-7);
        assertAgree(attempt(scenario, new Method(SolverChoice.LP_SOLVE, 1, true)), attempt(scenario, BASELINE));
    }

    /** Rules that hold anyway, but put a binary on every store and meter at every step and stop every shortcut. */
    @ParameterizedTest
    @MethodSource("seeds")
    void binariesEverywhereChangeNothing(long seed) {
        Scenario scenario = RandomScenarios.of(2000 + seed, 10).gap(1e-7);
        Scenario cautious = scenario;
        for (Placed<Member> placed : scenario.portfolio().everything()) {
            if (placed.member() instanceof Storage) {
                cautious = cautious.require(Linear.charge(placed.path()).atLeast(Linear.of(0)));
            } else if (placed.member() instanceof Cluster) {
                cautious = cautious.require(Linear.imports(placed.path()).atLeast(Linear.of(0)));
            }
        }
        assertAgree(attempt(scenario, OTHERS.get(1)), attempt(cautious, BASELINE));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noChangeToAnOptimumPassesTheReplayWithMoreProfit(long seed) {
        Scenario scenario = RandomScenarios.of(3000 + seed, 10).gap(1e-7);
        attempt(scenario, OTHERS.get(1)).ifPresent(best -> {
            SplittableRandom random = new SplittableRandom(seed);
            for (double[] powers : powers(scenario, best.outcome().schedule())) {
                double size = Arrays.stream(powers).max().orElseThrow();
                for (int t = 0; t < powers.length; t++) {
                    double original = powers[t];
                    powers[t] += size * (random.nextBoolean() ? 0.1 : -0.1);
                    assertThat(profitIfLegal(scenario, best.outcome().schedule()))
                            .isLessThanOrEqualTo(bound(best));
                    powers[t] = original;
                }
            }
        });
    }

    private static List<double[]> powers(Scenario scenario, Schedule schedule) {
        List<double[]> powers = new ArrayList<>();
        for (Placed<Member> placed : scenario.portfolio().everything()) {
            if (placed.member() instanceof Storage) {
                powers.addAll(List.of(schedule.charge(placed.path()), schedule.discharge(placed.path())));
            } else if (placed.member() instanceof Renewable || placed.member() instanceof Generator) {
                powers.add(schedule.output(placed.path()));
            }
        }
        return powers;
    }

    private static double profitIfLegal(Scenario scenario, Schedule schedule) {
        try {
            return new Replay(scenario, schedule).profit();
        } catch (BrokenRuleException broken) {
            return Double.NEGATIVE_INFINITY;
        }
    }
}
