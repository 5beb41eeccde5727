package org.flexfolio.runtime.redispatch;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.flexfolio.runtime.formulation.Label;
import org.flexfolio.runtime.formulation.SpanModel;
import org.flexfolio.runtime.program.Deadline;
import org.flexfolio.runtime.program.Limits;
import org.flexfolio.runtime.program.Program;
import org.flexfolio.runtime.program.Solution;
import org.flexfolio.runtime.program.SolverException;
import org.flexfolio.runtime.solve.Programs;

/**
 * Solves a window. In a large system the relaxation leaves few generators partly on, so the search first keeps all others as
 * they are there. The relaxation's bound often proves that result; only otherwise is the whole program searched.
 */
final class CommitmentSearch {
    /** With fewer integers, the whole search is quick. */
    private static final int FEWEST_INTEGERS = 400;

    private static final double WHOLE = 1e-6;
    private static final long NEARBY_NODES = 100;

    /** A gap is a share of the cost, or of this much money if that is more. */
    private static final double LEAST_COST = 1;

    private final Programs solver;
    private final double gap;
    private final boolean onePiece;

    CommitmentSearch(Programs solver, double gap, boolean onePiece) {
        this.solver = solver;
        this.gap = gap;
        this.onePiece = onePiece;
    }

    /** The proven share by which a solution's cost may lie above the least. */
    static double gap(Program program, Solution solution) {
        double loss = solution.bound() - solution.objective();
        return loss <= program.noise(solution.values())
                ? 0
                : loss / Math.max(LEAST_COST, Math.abs(solution.objective()));
    }

    /** A solution that is found has the duals of the program with its integers fixed. */
    Solution solve(SpanModel model, Deadline deadline) {
        Program program = model.program();
        long integers = IntStream.range(0, program.columns().count())
                .filter(j -> program.columns().integer()[j])
                .count();
        Solution best = onePiece || integers < FEWEST_INTEGERS ? whole(program, deadline) : inStages(model, deadline);
        if (!best.isFound() || integers == 0) {
            return best;
        }
        Solution priced = solver.solve(program.withIntegersAt(best.values()), Limits.exact(Deadline.never()));
        if (!priced.isFound()) {
            throw new SolverException("the solver calls a problem infeasible for which it had found a schedule");
        }
        return new Solution(
                best.status(),
                priced.values(),
                priced.duals(),
                priced.objective(),
                Math.max(best.bound(), priced.objective()));
    }

    /** A solution that {@link #solve} has found, with its {@link Ties} broken. */
    Solution decided(SpanModel model, Solution found) {
        return Ties.broken(solver, model, found);
    }

    /** A hair inside the gap, so that a solver that stops right at its own measure of it has also met ours. */
    private Solution whole(Program program, Deadline deadline) {
        return solver.solve(program, new Limits(0.999 * gap * LEAST_COST, 0.999 * gap, Long.MAX_VALUE, deadline));
    }

    private Solution inStages(SpanModel model, Deadline deadline) {
        Program program = model.program();
        Solution relaxed = solver.solve(program.relaxed(), Limits.exact(deadline));
        if (!relaxed.isFound()) {
            return relaxed;
        }
        Solution near = solver.solve(nearby(model, relaxed.values()), new Limits(0, gap / 2, NEARBY_NODES, deadline));
        Solution first = bounded(near, relaxed.bound());
        if (first.isFound() && gap(program, first) <= gap) {
            return first;
        }
        Solution searched = whole(program, deadline);
        if (!first.isFound()) {
            return searched.isFound() ? bounded(searched, Math.min(relaxed.bound(), searched.bound())) : searched;
        }
        if (searched.isInfeasible()) {
            throw new SolverException("the solver calls a problem infeasible for which it had found a schedule");
        }
        return bounded(
                searched.objective() > first.objective() ? searched : first,
                Math.min(relaxed.bound(), searched.bound()));
    }

    private static Solution bounded(Solution found, double bound) {
        return new Solution(found.status(), found.values(), found.duals(), found.objective(), bound);
    }

    /** The program in which each generator that is wholly on or off at every step of the relaxation stays so. */
    private static Program nearby(SpanModel model, double[] relaxed) {
        Program program = model.program();
        Set<Label> undecided = new HashSet<>();
        for (int j = 0; j < relaxed.length; j++) {
            if (program.columns().integer()[j] && Math.abs(relaxed[j] - Math.rint(relaxed[j])) > WHOLE) {
                undecided.add(model.column(j).variable().label());
            }
        }
        double[] lower = program.columns().lower().clone();
        double[] upper = program.columns().upper().clone();
        for (int j = 0; j < relaxed.length; j++) {
            Label label = model.column(j).variable().label();
            if (label.name().equals("on") && !undecided.contains(label)) {
                lower[j] = Math.rint(relaxed[j]);
                upper[j] = lower[j];
            }
        }
        return program.between(lower, upper);
    }
}
