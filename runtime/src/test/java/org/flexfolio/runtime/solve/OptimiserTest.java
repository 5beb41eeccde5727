package org.flexfolio.runtime.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.flexfolio.runtime.Cases.assertProfit;
import static org.flexfolio.runtime.Cases.battery;
import static org.flexfolio.runtime.Cases.each;
import static org.flexfolio.runtime.Cases.spot;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import org.flexfolio.runtime.Cases;
import org.flexfolio.runtime.formulation.Stage;
import org.flexfolio.runtime.lpsolve.LpSolveSolver;
import org.flexfolio.runtime.market.Products;
import org.flexfolio.runtime.market.Situation;
import org.flexfolio.runtime.model.Cluster;
import org.flexfolio.runtime.model.Load;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.program.Limits;
import org.flexfolio.runtime.program.Program;
import org.flexfolio.runtime.program.Solution;
import org.flexfolio.runtime.program.Solver;
import org.flexfolio.runtime.program.SolverException;
import org.flexfolio.runtime.results.Result;
import org.flexfolio.runtime.schedule.Schedule;
import org.junit.jupiter.api.Test;

class OptimiserTest {
    private static final Solver REAL = new LpSolveSolver();

    private record Stand(String name, BiFunction<Program, Limits, Solution> answer) implements Solver {
        @Override
        public void load() {}

        @Override
        public Solution solve(Program program, Limits limits) {
            return answer.apply(program, limits);
        }
    }

    private static Outcome with(Scenario scenario, Solver first, Solver second) {
        return with(scenario, new Solvers(first, second));
    }

    private static Outcome with(Scenario scenario, Solvers solvers) {
        try (Optimiser optimiser = new Optimiser(scenario, Cases.WINDOWS, solvers)) {
            return optimiser.solve(Stage.of(Situation.of(scenario), Optional.empty(), Products.STEPS), share -> {});
        }
    }

    private static double[] prices(int steps, double low) {
        return new SplittableRandom(1).doubles(steps, low, 100).map(Math::rint).toArray();
    }

    @Test
    void aWindowThatCannotSeeTheEndStateIsWidened() {
        double[] prices = new double[60];
        Arrays.setAll(prices, t -> 10 + t % 2);
        assertProfit(spot(battery().capacity(60).socFinal(1), prices), -630);
    }

    @Test
    void aSlowStoreWaitsForADistantPrice() {
        double[] prices = new double[80];
        Arrays.setAll(prices, t -> t);
        assertProfit(spot(battery().capacity(100), prices), 40 * 40);
    }

    @Test
    void infeasibilityIsPlacedInTime() {
        double[] demand = new double[200];
        demand[150] = 5;
        Cluster grid = Cluster.named("G")
                .importLimit(1)
                .add(battery())
                .add(Load.named("L").demand(each(demand)));
        assertThatThrownBy(() -> Result.of(spot(grid, prices(200, 0)), Cases.WINDOWS))
                .isInstanceOfSatisfying(InfeasibleException.class, where -> {
                    assertThat(where.from()).isBetween(100, 150);
                    assertThat(where.until()).isBetween(151, 200);
                });
    }

    @Test
    void theScheduleDoesNotDependOnTheThreads() {
        Scenario scenario = spot(battery().efficiency(0.8), prices(600, -60)).gap(1e-4);
        Schedule one = Result.of(scenario, new Method(SolverChoice.LP_SOLVE, 1, false, 4))
                .outcome()
                .schedule();
        Schedule many = Result.of(scenario, new Method(SolverChoice.LP_SOLVE, 5, false, 4))
                .outcome()
                .schedule();
        assertThat(many.charge("B")).isEqualTo(one.charge("B"));
        assertThat(many.discharge("B")).isEqualTo(one.discharge("B"));
    }

    @Test
    void windowsStaySmallHoweverLongThePeriod() {
        AtomicInteger largest = new AtomicInteger();
        Solver watched = new Stand("lp_solve", (program, limits) -> {
            largest.accumulateAndGet(program.rows().count(), Math::max);
            return REAL.solve(program, limits);
        });
        assertThat(with(spot(battery().efficiency(0.9), prices(5000, -10)).gap(1e-4), watched, null)
                        .optimal())
                .isTrue();
        assertThat(largest.get()).isLessThan(300);
    }

    @Test
    void theSecondSolverTakesOverWhenTheFirstFails() {
        Solver broken = new Stand("lp_solve", (program, limits) -> {
            throw new SolverException("stopped responding");
        });
        Solvers both = new Solvers(broken, new Stand("highs", REAL::solve));
        Outcome outcome = with(spot(battery(), 100, 200), both);
        assertThat(outcome.profit()).isEqualTo(100);
        assertThat(both.used()).isEqualTo("lp_solve+highs");
        assertThatThrownBy(() -> with(spot(battery(), 100, 200), broken, null)).isInstanceOf(SolverException.class);
    }

    @Test
    void aScheduleWithoutAProofIsNotOptimal() {
        Solver vague = new Stand("lp_solve", (program, limits) -> {
            Solution found = REAL.solve(program, limits);
            return program.hasIntegers()
                    ? new Solution(
                            Solution.Status.STOPPED,
                            found.values(),
                            found.duals(),
                            found.objective(),
                            Double.POSITIVE_INFINITY)
                    : found;
        });
        Outcome outcome = with(spot(battery().efficiency(0.8).socInitial(1), -100, -90, -80), vague, null);
        assertThat(outcome.optimal()).isFalse();
        assertThat(outcome.gap().orElseThrow()).isPositive();
    }

    @Test
    void noScheduleInTimeIsNotInfeasibility() {
        assertThatThrownBy(() -> Result.of(spot(battery(), prices(100, 0)).timeLimit(1e-13), Cases.WINDOWS))
                .isInstanceOf(OutOfTimeException.class);
    }
}
