package org.flexfolio.runtime.lpsolve;

import java.util.Arrays;
import java.util.Optional;
import org.flexfolio.runtime.program.Deadline;
import org.flexfolio.runtime.program.Duality;
import org.flexfolio.runtime.program.Program;
import org.flexfolio.runtime.program.Solution;
import org.flexfolio.runtime.program.SolverException;
import org.flexfolio.runtime.program.Watchdog;

/**
 * A linear program in lp_solve, solved again and again with other bounds. An optimum counts only if it keeps the rows
 * and its duals prove it; infeasibility only if two solves find it.
 */
final class Relaxation implements AutoCloseable {
    private static final int VARIANTS = 3;
    private static final double FEASIBLE = 1e-8;
    private static final double PROVEN_IN_NOISES = 100;

    private final Simplex simplex;
    private final Program program;
    private final Deadline deadline;
    private final Watchdog watchdog;
    private Program loaded;
    private Simplex.Tableau tableau;

    Relaxation(Simplex simplex, Program program, Deadline deadline, Watchdog watchdog) {
        this.simplex = simplex;
        this.program = program;
        this.deadline = deadline;
        this.watchdog = watchdog;
        loaded = program;
        tableau = simplex.open(program, 0);
    }

    /** The arrays must not change afterwards. */
    Solution solve(double[] lower, double[] upper) {
        for (int j = 0; j < lower.length; j++) {
            if (lower[j] != loaded.columns().lower()[j]
                    || upper[j] != loaded.columns().upper()[j]) {
                tableau.bound(j, lower[j], upper[j]);
            }
        }
        loaded = program.between(lower, upper);
        int refusals = 0;
        for (int attempt = 0; attempt <= VARIANTS; attempt++) {
            if (deadline.hasPassed() || Thread.currentThread().isInterrupted()) {
                return Solution.stopped(Double.POSITIVE_INFINITY);
            }
            if (attempt > 0) {
                Simplex.Tableau fresh = simplex.open(loaded, attempt % VARIANTS);
                tableau.close();
                tableau = fresh;
            }
            Optional<Solution> answer = attempt();
            if (answer.isPresent() && (answer.get().isFound() || ++refusals == 2)) {
                return answer.get();
            }
        }
        if (deadline.hasPassed()) {
            return Solution.stopped(Double.POSITIVE_INFINITY);
        }
        throw new SolverException("lp_solve found no accurate answer to a problem of "
                + program.rows().count() + " rows");
    }

    private Optional<Solution> attempt() {
        double[] values = new double[program.columns().count()];
        double[] duals = new double[program.rows().count()];
        long seconds = (long) Math.max(1, Math.ceil(Math.min(patience(), deadline.secondsLeft())));
        watchdog.expectWithin((double) seconds);
        Simplex.Ending ending = tableau.solve(seconds, values, duals);
        if (ending != Simplex.Ending.OPTIMAL) {
            return ending == Simplex.Ending.INFEASIBLE ? Optional.of(Solution.infeasible()) : Optional.empty();
        }
        Solution solution = Duality.certified(loaded, values, duals);
        double size = Arrays.stream(values).map(Math::abs).max().orElse(0);
        boolean accurate = loaded.infeasibility(values) <= FEASIBLE + 1e-12 * size
                && solution.bound() - solution.objective() <= PROVEN_IN_NOISES * loaded.noise(values);
        return accurate ? Optional.of(solution) : Optional.empty();
    }

    /** Seconds after which it must be cycling: some hundred times what its quadratic effort needs. */
    private double patience() {
        return 10 + 1e-5 * program.rows().count() * program.rows().count();
    }

    @Override
    public void close() {
        tableau.close();
    }
}
