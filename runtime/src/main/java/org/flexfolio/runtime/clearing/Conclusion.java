package org.flexfolio.runtime.clearing;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.flexfolio.runtime.replay.Replay;
import org.flexfolio.runtime.schedule.Schedule;

/**
 * A scenario's checked schedule, and what is known about it.
 *
 * @param gap the largest of the stages' proven gaps; empty if there is none
 * @param cutShort whether some optimisation ended before it had its proof
 * @param solver the names of those that ran, joined by "+"
 * @param perfectProfit what perfect foresight earns, where the scenario has less
 * @param outcomes one for each quantile under uncertainty
 */
public record Conclusion(
        Replay replay,
        Schedule schedule,
        Status status,
        OptionalDouble gap,
        boolean cutShort,
        String solver,
        OptionalDouble perfectProfit,
        List<QuantileProfit> outcomes) {
    /** What the plan earns, followed as it was made, if one forecast comes true. */
    public record QuantileProfit(double quantile, double weight, double profit) {}

    /** Of a schedule that no solver had a part in. */
    static Conclusion byRule(Replay replay, Schedule schedule) {
        OptionalDouble none = OptionalDouble.empty();
        return new Conclusion(replay, schedule, Status.SIMULATED, none, false, "none", none, List.of());
    }

    /** Whether every optimisation has its proof, every reserve was delivered and every rule kept. */
    public boolean isSound() {
        return !cutShort
                && replay.breaches().isEmpty()
                && replay.reserves().stream()
                        .allMatch(run -> IntStream.range(
                                        0, replay.scenario().grid().steps())
                                .noneMatch(run::isUndelivered));
    }

    /** The same as one of several that were tried, none of which is proven to be the best. */
    public Conclusion unproven() {
        return new Conclusion(
                replay,
                schedule,
                status == Status.OPTIMAL ? Status.FEASIBLE : status,
                OptionalDouble.empty(),
                cutShort,
                solver,
                perfectProfit,
                outcomes);
    }
}
