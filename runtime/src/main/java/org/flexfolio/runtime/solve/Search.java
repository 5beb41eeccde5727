package org.flexfolio.runtime.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.flexfolio.runtime.formulation.Clash;
import org.flexfolio.runtime.formulation.SpanModel;
import org.flexfolio.runtime.program.Limits;
import org.flexfolio.runtime.program.Program;
import org.flexfolio.runtime.program.Solution;
import org.flexfolio.runtime.program.SolverException;
import org.jspecify.annotations.Nullable;

/**
 * Solves one span with every rule kept. Its program has integers only where they have proved needed, so it is a
 * relaxation: where its solution flows both ways, the search tries the stronger way alone, and if that costs too much
 * it adds integers there and starts again.
 */
final class Search {
    /** After this many rounds of chasing clashes from slot to slot, all slots are dealt with at once. */
    private static final int PATIENT_ROUNDS = 6;

    private static final int FEWEST_BLOCKS = 8;

    /** A point that keeps every rule. */
    record Find(SpanModel model, double[] values, double objective, double noise) {
        double profit() {
            return model.program().objective(values);
        }
    }

    /**
     * How a search ended.
     *
     * @param bound minus infinity if the span is infeasible
     * @param finished false if it ran out of nodes or time
     */
    record Result(Optional<Find> best, double bound, boolean finished) {
        boolean isInfeasible() {
            return bound == Double.NEGATIVE_INFINITY;
        }
    }

    private final Job job;
    private final Limits limits;
    private @Nullable Find best;

    private Search(Job job, Limits limits) {
        this.job = job;
        this.limits = limits;
    }

    /** With no nodes allowed, the first point that keeps every rule will do. */
    static Result run(Job job, int from, int until, Function<SpanModel, Program> posed, Limits limits) {
        return new Search(job, limits).run(from, until, posed);
    }

    private Result run(int from, int until, Function<SpanModel, Program> posed) {
        double bound = Double.POSITIVE_INFINITY;
        for (int round = 1; ; round++) {
            SpanModel model = job.formulation().model(from, until);
            Program program = posed.apply(model);
            Solution solution = solve(model, program);
            if (solution.isInfeasible() && best != null) {
                throw new SolverException("the solver calls a problem infeasible for which it had found a schedule");
            }
            bound = Math.min(bound, solution.bound());
            boolean finished = solution.status() != Solution.Status.STOPPED;
            if (!solution.isFound()) {
                return new Result(Optional.ofNullable(best), bound, finished);
            }
            List<Clash> clashes = model.clashes(solution.values());
            offer(model, program, withoutClashes(model, program, solution));
            boolean closed = best != null
                    && bound - best.objective() <= Math.max(limits.tolerance(best.objective()), best.noise());
            if (closed || clashes.isEmpty() || (best != null && limits.nodes() == 0)) {
                return new Result(Optional.ofNullable(best), bound, closed || (finished && clashes.isEmpty()));
            }
            (round < PATIENT_ROUNDS ? clashes : model.possibleClashes())
                    .forEach(clash -> job.formulation().suspect(clash.slot()));
        }
    }

    /** Blocks grow with the nodes allowed, until they would be too few to be worth it. */
    private Solution solve(SpanModel model, Program program) {
        double growth = Math.max(1, Math.sqrt((double) limits.nodes() / Piece.FIRST_NODES));
        double length = Math.max(job.grain(), job.timeline().reach()) * growth;
        return program.hasIntegers() && model.mesh().slots().size() >= FEWEST_BLOCKS * length
                ? Blocks.solve(job, model, program, (int) length, limits)
                : job.solvers().solve(program, limits);
    }

    private void offer(SpanModel model, Program program, Solution solution) {
        if (solution.isFound() && (best == null || solution.objective() > best.objective())) {
            best = new Find(model, solution.values(), solution.objective(), program.noise(solution.values()));
        }
    }

    private Solution withoutClashes(SpanModel model, Program program, Solution found) {
        Solution solution = found;
        Program narrowed = program.withIntegersAt(found.values());
        for (int round = 1;
                solution.isFound() && !model.clashes(solution.values()).isEmpty();
                round++) {
            double[] upper = narrowed.columns().upper().clone();
            for (Clash clash : round < PATIENT_ROUNDS ? model.clashes(solution.values()) : model.possibleClashes()) {
                upper[clash.weaker(solution.values())] = 0;
            }
            narrowed = narrowed.between(narrowed.columns().lower(), upper);
            solution =
                    job.solvers().solve(narrowed, Limits.exact(limits.deadline().withGrace()));
        }
        return solution;
    }
}
