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
 * A linear program in lp_solve, solved again and again with other bounds. lp_solve is not taken at its word: an optimum
 * must keep the rows and be proven by its duals, and infeasibility must be proven by the duals of the elastic program.
 */
final class Relaxation implements AutoCloseable {
    private static final int VARIANTS = 3;
    private static final double FEASIBLE = 1e-8;
    private static final double PROVEN_IN_NOISES = 100;
    /** Far above the duals of a scaled program. */
    private static final double PENALTY = 1 << 20;

    private final Simplex simplex;
    private final Deadline deadline;
    private final Watchdog watchdog;
    private Program loaded;
    private Simplex.Tableau tableau;

    Relaxation(Simplex simplex, Program program, Deadline deadline, Watchdog watchdog) {
        this.simplex = simplex;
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
        loaded = loaded.between(lower, upper);
        Optional<Solution> answer = optimum(tableau, loaded).filter(this::isAccurate);
        for (int variant = 0; answer.isEmpty() && variant < VARIANTS; variant++) {
            answer = afresh(variant);
        }
        if (answer.isEmpty() && !isOverdue()) {
            throw new SolverException("lp_solve found no accurate answer to a problem of "
                    + loaded.rows().count() + " rows");
        }
        return answer.orElse(Solution.stopped(Double.POSITIVE_INFINITY));
    }

    private Optional<Solution> afresh(int variant) {
        int columns = loaded.columns().count();
        Optional<Solution> breach = once(Elastic.of(loaded, new double[columns], 1), variant);
        if (breach.isPresent() && breach.get().bound() < -Program.PRECISION) {
            return Optional.of(Solution.infeasible());
        }
        Simplex.Tableau fresh = simplex.open(loaded, variant);
        tableau.close();
        tableau = fresh;
        return optimum(tableau, loaded)
                .filter(this::isAccurate)
                .or(() -> once(Elastic.of(loaded, loaded.gain(), PENALTY), variant)
                        .map(bent -> Duality.certified(loaded, Arrays.copyOf(bent.values(), columns), bent.duals()))
                        .filter(this::isAccurate));
    }

    private Optional<Solution> once(Program program, int variant) {
        try (Simplex.Tableau fresh = simplex.open(program, variant)) {
            return optimum(fresh, program);
        }
    }

    private Optional<Solution> optimum(Simplex.Tableau holder, Program program) {
        if (isOverdue()) {
            return Optional.empty();
        }
        double[] values = new double[program.columns().count()];
        double[] duals = new double[program.rows().count()];
        double seconds = Math.max(1, Math.ceil(Math.min(patience(), deadline.secondsLeft())));
        watchdog.expectWithin(seconds);
        return holder.solve((long) seconds, values, duals)
                ? Optional.of(Duality.certified(program, values, duals))
                : Optional.empty();
    }

    private boolean isAccurate(Solution solution) {
        double size = 0;
        for (double value : solution.values()) {
            size = Math.max(size, Math.abs(value));
        }
        return loaded.infeasibility(solution.values()) <= FEASIBLE + 1e-12 * size
                && solution.bound() - solution.objective() <= PROVEN_IN_NOISES * loaded.noise(solution.values());
    }

    private boolean isOverdue() {
        return deadline.hasPassed() || Thread.currentThread().isInterrupted();
    }

    /** Seconds after which it must be cycling: some hundred times what its quadratic effort needs. */
    private double patience() {
        return 10 + 1e-5 * loaded.rows().count() * loaded.rows().count();
    }

    @Override
    public void close() {
        tableau.close();
    }
}
