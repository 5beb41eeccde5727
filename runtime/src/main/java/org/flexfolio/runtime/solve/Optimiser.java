package org.flexfolio.runtime.solve;

import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import org.flexfolio.runtime.formulation.Formulation;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.program.Deadline;
import org.flexfolio.runtime.program.Limits;
import org.flexfolio.runtime.program.SolverException;
import org.flexfolio.runtime.schedule.Schedule;

/** Finds a scenario's most profitable schedule. */
public final class Optimiser {
    /** The windows' share of the progress; the proof has the rest. */
    private static final double ROLLING = 0.7;

    private final Scenario scenario;
    private final Method method;
    private final Solvers solvers;
    private final DoubleConsumer progress;
    private final Deadline deadline;
    private final Schedule schedule;

    Optimiser(Scenario scenario, Method method, Solvers solvers, DoubleConsumer progress) {
        this.scenario = scenario;
        this.method = method;
        this.solvers = solvers;
        this.progress = progress;
        deadline = Deadline.in(scenario.timeLimit() * 3600);
        schedule = new Schedule(scenario);
    }

    /**
     * Solves a scenario. The schedule has not been replayed yet.
     *
     * @param progress is told a number from 0 to 1 now and then, on any thread
     * @throws InfeasibleException if there is no schedule
     * @throws OutOfTimeException if none was found in time
     * @throws SolverException if a solver failed
     */
    public static Outcome solve(Scenario scenario, Method method, DoubleConsumer progress) {
        scenario.check();
        return new Optimiser(scenario, method, Solvers.of(method.solver()), progress).solve();
    }

    /** Loads the native library that will be needed first. If it cannot be, solving says so later. */
    public static void warmUp(SolverChoice choice) {
        Solvers.of(choice).load();
    }

    Outcome solve() {
        Proof proof = method.onePiece() ? inOnePiece() : inWindows();
        if (!Double.isFinite(proof.profit())) {
            throw deadline.hasPassed()
                    ? new OutOfTimeException()
                    : new SolverException("the solver neither found a schedule nor proved that there is none");
        }
        OptionalDouble gap = Double.isFinite(proof.gap()) ? OptionalDouble.of(proof.gap()) : OptionalDouble.empty();
        return new Outcome(schedule, proof.profit(), gap, proof.isComplete(), solvers.used());
    }

    private Job job(Formulation formulation) {
        return new Job(formulation, solvers, schedule, deadline, method.grain());
    }

    private Proof inOnePiece() {
        Job job = job(Formulation.plain(scenario));
        Piece whole = new Piece(
                job,
                Cut.open(0),
                Cut.open(scenario.grid().steps()),
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY);
        // A hair inside the gap, so that a solver that stops right at its own measure of it has also met ours.
        double gap = scenario.gap() * 0.999;
        whole.schedule(new Limits(gap * Proof.LEAST_PROFIT, gap, Long.MAX_VALUE, deadline));
        return new Proof(List.of(List.of(whole)), scenario.gap());
    }

    private Proof inWindows() {
        List<Formulation> parts = Formulation.independent(scenario);
        double steps = (double) parts.size() * scenario.grid().steps();
        AtomicLong passed = new AtomicLong();
        IntConsumer advanced = count -> progress.accept(ROLLING * (double) passed.addAndGet(count) / steps);
        try (Workers workers = new Workers(method.threads())) {
            List<List<Piece>> chains = workers.map(parts, part -> new RollingWindows(job(part), advanced).solve());
            Proof proof = new Proof(chains, scenario.gap());
            proof.pursue(workers, deadline, near -> progress.accept(ROLLING + (1 - ROLLING) * near));
            return proof;
        }
    }
}
