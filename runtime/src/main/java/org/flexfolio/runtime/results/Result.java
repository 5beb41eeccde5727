package org.flexfolio.runtime.results;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.runtime.clearing.Clearing;
import org.flexfolio.runtime.clearing.Conclusion;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.replay.Replay;
import org.flexfolio.runtime.solve.Method;

/**
 * A scenario's checked schedule and how it came about.
 *
 * @param seconds from reading the inputs to the end of the replay
 * @param warnings what was dropped or filled in the inputs, then what the schedule did not achieve
 */
public record Result(Conclusion outcome, double seconds, List<Fault> warnings) {
    /** Solves a scenario and replays its schedule; {@link Clearing#of} says what it throws. */
    public static Result of(Scenario scenario, Method method) {
        return of(scenario, method, share -> {}, System.nanoTime(), List.of());
    }

    /** The same for a run that began at {@code startNanos} and has read its inputs since. */
    public static Result of(
            Scenario scenario, Method method, DoubleConsumer progress, long startNanos, List<Fault> warnings) {
        Conclusion outcome = Clearing.of(scenario, method, progress);
        return new Result(
                outcome,
                (double) (System.nanoTime() - startNanos) / 1e9,
                Stream.concat(warnings.stream(), Caveat.of(outcome).stream()).toList());
    }

    public Replay replay() {
        return outcome.replay();
    }

    public String status() {
        return outcome.status().name().toLowerCase(Locale.ROOT);
    }
}
