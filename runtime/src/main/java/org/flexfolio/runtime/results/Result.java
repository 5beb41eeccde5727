package org.flexfolio.runtime.results;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.replay.Replay;
import org.flexfolio.runtime.solve.Method;
import org.flexfolio.runtime.solve.Optimiser;
import org.flexfolio.runtime.solve.Outcome;

/**
 * A scenario's checked schedule and how it came about.
 *
 * @param seconds from reading the inputs to the end of the replay
 * @param warnings what was dropped or filled in the inputs
 */
public record Result(Replay replay, Outcome outcome, double seconds, List<Fault> warnings) {
    /** Solves a scenario and replays its schedule; {@link Optimiser#solve} and {@link Replay} say what it throws. */
    public static Result of(Scenario scenario, Method method) {
        return of(scenario, method, share -> {}, System.nanoTime(), List.of());
    }

    /** The same for a run that began at {@code startNanos} and has read its inputs since. */
    public static Result of(
            Scenario scenario, Method method, DoubleConsumer progress, long startNanos, List<Fault> warnings) {
        Outcome outcome = Optimiser.solve(scenario, method, progress);
        Replay replay = new Replay(scenario, outcome.schedule());
        replay.confirm(outcome.profit());
        return new Result(replay, outcome, (double) (System.nanoTime() - startNanos) / 1e9, List.copyOf(warnings));
    }

    public String status() {
        return outcome.optimal() ? "optimal" : "feasible";
    }
}
