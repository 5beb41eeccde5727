package org.flexfolio.runtime.solve;

import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import org.flexfolio.runtime.formulation.Formulation;
import org.flexfolio.runtime.formulation.Stage;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.program.Deadline;
import org.flexfolio.runtime.program.Limits;
import org.flexfolio.runtime.program.SolverException;
import org.flexfolio.runtime.schedule.Schedule;

/** Finds the best schedules of one scenario's stages, all within its time limit. */
public final class Optimiser implements AutoCloseable {
    /** The windows' share of the progress; the proof has the rest. */
    private static final double ROLLING = 0.7;

    private final Method method;
    private final Solvers solvers;
    private final Deadline limit;
    private final Workers workers;

    public Optimiser(Scenario scenario, Method method) {
        this(scenario, method, Solvers.of(method.solver()).suitedTo(scenario));
    }

    Optimiser(Scenario scenario, Method method, Solvers solvers) {
        this.method = method;
        this.solvers = solvers;
        limit = Deadline.in(scenario.timeLimit() * 3600);
        workers = new Workers(method.threads());
    }

    /** Loads the native library that will be needed first. If it cannot be, solving says so later. */
    public static void warmUp(SolverChoice choice) {
        Solvers.of(choice).load();
    }

    /**
     * Solves a stage. The schedule has not been replayed yet.
     *
     * @param progress is told a number from 0 to 1 now and then, on any thread
     * @throws InfeasibleException if there is no schedule
     * @throws OutOfTimeException if none was found in time
     * @throws SolverException if a solver failed
     */
    public Outcome solve(Stage stage, DoubleConsumer progress) {
        return solve(stage, limit, progress);
    }

    /** The same in a share of the time that is left, so that later stages have theirs. A first schedule may take longer. */
    public Outcome solve(Stage stage, double share, DoubleConsumer progress) {
        try {
            return solve(stage, limit.after(share), progress);
        } catch (OutOfTimeException late) {
            if (share >= 1 || limit.hasPassed()) {
                throw late;
            }
            return solve(stage, 2 * share, progress);
        }
    }

    /** Returns if the stage has a schedule, and throws as {@link #solve} does. A system gets no prices, and no shortfall. */
    public void checkFeasible(Stage stage) {
        withoutPrices(stage, limit, share -> {});
    }

    private Outcome solve(Stage stage, Deadline deadline, DoubleConsumer progress) {
        return stage.situation().scenario().system().isPresent()
                ? new SystemSearch(method, solvers, workers, this::withoutPrices).solve(stage, deadline, progress)
                : withoutPrices(stage, deadline, progress);
    }

    private Outcome withoutPrices(Stage stage, Deadline deadline, DoubleConsumer progress) {
        Schedule schedule = new Schedule(stage.situation().scenario());
        stage.earlier().ifPresent(schedule::keepDealsOf);
        Proof proof = method.onePiece()
                ? inOnePiece(stage, schedule, deadline)
                : inWindows(stage, schedule, deadline, progress);
        if (!Double.isFinite(proof.profit())) {
            throw deadline.hasPassed()
                    ? new OutOfTimeException()
                    : new SolverException("the solver neither found a schedule nor proved that there is none");
        }
        OptionalDouble gap = Double.isFinite(proof.gap()) ? OptionalDouble.of(proof.gap()) : OptionalDouble.empty();
        return new Outcome(schedule, proof.profit(), gap, proof.isComplete());
    }

    /** The names of the solvers that have run, joined by "+". */
    public String used() {
        return solvers.used();
    }

    @Override
    public void close() {
        workers.close();
    }

    private Job job(Formulation formulation, Schedule schedule, Deadline deadline) {
        return new Job(formulation, solvers, schedule, deadline, method.grain());
    }

    private Proof inOnePiece(Stage stage, Schedule schedule, Deadline deadline) {
        Scenario scenario = stage.situation().scenario();
        Piece whole = new Piece(
                job(Formulation.plain(stage), schedule, deadline),
                Cut.open(0),
                Cut.open(scenario.grid().steps()),
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY);
        // A hair inside the gap, so that a solver that stops right at its own measure of it has also met ours.
        double gap = scenario.gap() * 0.999;
        double settled = stage.settledProfit();
        // The solver's relative gap knows nothing of the settled profit, which may cancel the rest.
        whole.schedule(new Limits(gap * Proof.LEAST_PROFIT, gap, Long.MAX_VALUE, deadline));
        Proof proof = new Proof(List.of(List.of(whole)), scenario.gap(), settled);
        if (settled != 0 && whole.isScheduled() && !proof.isComplete()) {
            whole.schedule(new Limits(
                    gap * Math.max(Proof.LEAST_PROFIT, Math.abs(proof.profit())), 0, Long.MAX_VALUE, deadline));
        }
        return proof;
    }

    private Proof inWindows(Stage stage, Schedule schedule, Deadline deadline, DoubleConsumer progress) {
        Shortcuts shortcuts = method.solver() == SolverChoice.AUTO
                ? Shortcuts.of(stage, schedule, solvers, workers, deadline)
                : Shortcuts.NONE;
        Proof proof = rolled(stage, shortcuts, schedule, deadline, progress);
        if (!proof.hasRoom()) {
            shortcuts = shortcuts.exactOnly();
            proof = rolled(stage, shortcuts, schedule, deadline, share -> {});
        }
        if (!shortcuts.paths().isEmpty()) {
            solvers.noteDynamicProgramme();
        }
        proof.pursue(workers, deadline, near -> progress.accept(ROLLING + (1 - ROLLING) * near));
        return proof;
    }

    private Proof rolled(
            Stage stage, Shortcuts shortcuts, Schedule schedule, Deadline deadline, DoubleConsumer progress) {
        Scenario scenario = stage.situation().scenario();
        List<Formulation> parts = Formulation.independent(stage, shortcuts.paths());
        double steps = (double) parts.size() * scenario.grid().steps();
        AtomicLong passed = new AtomicLong();
        IntConsumer advanced = count -> progress.accept(ROLLING * (double) passed.addAndGet(count) / steps);
        List<List<Piece>> chains =
                workers.map(parts, part -> new RollingWindows(job(part, schedule, deadline), advanced).solve());
        return new Proof(chains, scenario.gap(), stage.settledProfit() + shortcuts.profit(), shortcuts.loss());
    }
}
