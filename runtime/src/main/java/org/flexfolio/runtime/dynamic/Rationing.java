package org.flexfolio.runtime.dynamic;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.flexfolio.runtime.dynamic.Problem.Budget;
import org.flexfolio.runtime.program.Deadline;
import org.flexfolio.runtime.program.Program;
import org.flexfolio.runtime.program.Solution;

/**
 * Keeps cycle limits by putting a toll on each. At any tolls, the {@link Recursion}'s profit plus the worth of the unused
 * cycles is a bound; the {@link Blend} of its trajectories is a schedule, and its duals are the next tolls.
 */
final class Rationing {
    private static final int MOST_ROUNDS = 60;

    /** The blend's time grows with the square of the budgets, and that of windows does not. */
    private static final int MOST_BUDGETS = 600;

    private static final int BISECTIONS = 6;

    /** As a share of the mean price. */
    private static final double FIRST_TOLL = 0.1;

    /** The share of the wanted gap that it aims for, and the share that it settles for. */
    private static final double AIM = 0.1;

    private static final double ENOUGH = 0.7;

    /** @param loss proven: no schedule earns more than this much more */
    record Found(Trajectory trajectory, double loss) {}

    private final Problem problem;
    private final List<Budget> budgets;
    private final Function<Program, Solution> linear;
    private final Deadline deadline;
    private double bound = Double.POSITIVE_INFINITY;

    Rationing(Problem problem, Function<Program, Solution> linear, Deadline deadline) {
        this.problem = problem;
        this.linear = linear;
        this.deadline = deadline;
        budgets = problem.budgets();
    }

    /** Empty unless it is proven within the gap. */
    Optional<Found> solve(double gap) {
        Optional<Trajectory> free = at(new double[budgets.size()]);
        if (free.isEmpty() || budgets.stream().allMatch(budget -> unused(free.get(), budget) >= 0)) {
            return free.map(best -> new Found(best, 0));
        }
        // A mean of whole bids is no whole bid.
        if (problem.bids().offers() > 1 || budgets.size() > MOST_BUDGETS) {
            return Optional.empty();
        }
        Blend blend = new Blend(problem);
        blend.add(free.get());
        DoubleSummaryStatistics prices = problem.marginalPrices();
        double[] prohibitive = new double[budgets.size()];
        Arrays.fill(prohibitive, 2 * prices.getMax() + 1);
        at(prohibitive).ifPresent(blend::add);
        bracket(blend, free.get(), FIRST_TOLL * prices.getAverage());
        return refine(blend, gap, free.get().noise());
    }

    /** Bisects each toll as if the others stood still. Without trajectories near the best, the blend's duals swing widely. */
    private void bracket(Blend blend, Trajectory free, double first) {
        double[] tolls = new double[budgets.size()];
        double[] low = new double[tolls.length];
        double[] high = new double[tolls.length];
        Arrays.fill(high, Double.POSITIVE_INFINITY);
        Trajectory latest = free;
        for (int round = 0; round < BISECTIONS; round++) {
            for (int b = 0; b < tolls.length; b++) {
                (unused(latest, budgets.get(b)) < 0 ? low : high)[b] = tolls[b];
                tolls[b] = Double.isFinite(high[b]) ? (low[b] + high[b]) / 2 : Math.max(first, 3 * low[b]);
            }
            latest = at(tolls).orElse(latest);
            blend.add(latest);
        }
    }

    private Optional<Found> refine(Blend blend, double gap, double noise) {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Solution master = linear.apply(blend.program());
            if (master.status() != Solution.Status.SOLVED) {
                break;
            }
            double allowed = gap * Math.abs(master.objective());
            boolean close = bound - master.objective() <= AIM * allowed + noise;
            if (close || !at(master.duals()).filter(blend::add).isPresent()) {
                Trajectory mean = blend.mean(master.values());
                double loss = bound - mean.profit() > noise ? bound - mean.profit() : 0;
                return loss <= ENOUGH * allowed ? Optional.of(new Found(mean, loss)) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    /** The best trajectory at a toll for each budget, which also lowers the bound. */
    private Optional<Trajectory> at(double[] tolls) {
        double[] byStep = new double[problem.grid().steps()];
        for (int b = 0; b < budgets.size(); b++) {
            for (int t = budgets.get(b).from(); t < budgets.get(b).until(); t++) {
                byStep[t] += Math.max(0, tolls[b]);
            }
        }
        Optional<Trajectory> best = Recursion.solve(problem, t -> byStep[t], deadline);
        best.ifPresent(taken -> {
            double value = taken.profit();
            for (int b = 0; b < budgets.size(); b++) {
                value += Math.max(0, tolls[b]) * unused(taken, budgets.get(b));
            }
            bound = Math.min(bound, value);
        });
        return best;
    }

    private static double unused(Trajectory taken, Budget budget) {
        return budget.mwh() - taken.throughput(budget.from(), budget.until());
    }
}
