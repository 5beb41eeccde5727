package org.flexfolio.runtime.clearing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Span;
import org.flexfolio.runtime.formulation.Stage;
import org.flexfolio.runtime.market.Situation;
import org.flexfolio.runtime.model.Connection;
import org.flexfolio.runtime.model.Objective;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.replay.Replay;
import org.flexfolio.runtime.replay.Rigour;
import org.flexfolio.runtime.schedule.Schedule;
import org.flexfolio.runtime.solve.InfeasibleException;
import org.flexfolio.runtime.solve.Optimiser;
import org.flexfolio.runtime.solve.Outcome;

/** Solves one stage after another, and keeps the record of how well. */
final class Desk {
    /** The room that a reached peak leaves for rounding, as a share of the connection's highest flow. */
    private static final double MARGIN = 1e-9;

    private final Optimiser optimiser;
    private final boolean inWindows;
    private double toCome = 1;
    private double gap;
    private boolean cutShort;
    private boolean simulated;
    private Rigour rigour = Rigour.STRICT;
    private Optional<Checked> latest = Optional.empty();

    private record Checked(Schedule schedule, Replay replay) {}

    /** @param inWindows whether the stages are parts of a period, which only the replay of the whole can check */
    Desk(Optimiser optimiser, boolean inWindows) {
        this.optimiser = optimiser;
        this.inWindows = inWindows;
        simulated = inWindows;
    }

    /** Shares the time that is left among about this many optimisations. */
    void expect(double optimisations) {
        toCome = optimisations;
    }

    /** Where no schedule delivers every reserve, this finds the one that comes closest. */
    Schedule solve(Stage stage, DoubleConsumer progress) {
        try {
            return inOrderOfAims(stage, progress);
        } catch (InfeasibleException infeasible) {
            boolean bound = stage.situation().reserves().stream()
                    .anyMatch(reserve ->
                            stage.earlier().isPresent() || reserve.fixed().isPresent());
            if (!bound
                    || !(inWindows
                            || stage.earlier().isPresent()
                            || stage.situation().hasCalls())) {
                throw infeasible;
            }
            Schedule closest = inOrderOfAims(stage.madeElastic(), progress);
            rigour = rigour == Rigour.STRICT ? Rigour.SHORTFALL : rigour;
            return closest;
        }
    }

    private Schedule inOrderOfAims(Stage stage, DoubleConsumer progress) {
        Objective objective = stage.situation().scenario().objective();
        Stage last = objective == Objective.PROFIT
                ? stage
                : stage.capped(reached(
                        stage.situation(),
                        optimise(stage.aimingAt(objective), share -> {}).schedule()));
        Outcome outcome = optimise(last, progress);
        if (!inWindows && !stage.elastic() && !stage.isHedged()) {
            Replay replay = new Replay(stage.situation(), outcome.schedule(), Rigour.STRICT);
            replay.confirm(outcome.profit());
            latest = Optional.of(new Checked(outcome.schedule(), replay));
        }
        return outcome.schedule();
    }

    private Outcome optimise(Stage stage, DoubleConsumer progress) {
        double share = 1 / Math.max(1, toCome);
        boolean sliced = !SlicedMarket.slices(stage.situation().scenario()).isEmpty();
        simulated |= sliced;
        Outcome outcome;
        try {
            outcome = sliced
                    ? new SlicedMarket(optimiser, stage, share).clear(progress)
                    : optimiser.solve(stage, share, progress);
        } catch (InfeasibleException infeasible) {
            throw infeasible.in(stage);
        }
        toCome--;
        gap = Math.max(gap, outcome.gap().orElse(Double.POSITIVE_INFINITY));
        cutShort |= !outcome.optimal();
        return outcome;
    }

    /** Each connection's peak, or spread, in each of the objective's periods. */
    private static Map<String, Signal> reached(Situation situation, Schedule schedule) {
        Scenario scenario = situation.scenario();
        Map<String, Signal> caps = new HashMap<>();
        for (Connection connection : scenario.portfolio().connections()) {
            double[] net = Flows.net(connection, schedule, scenario.grid().steps());
            double[] cap = new double[net.length];
            for (Span period : scenario.objectivePeriods()) {
                double highest =
                        -Arrays.stream(net, period.from(), period.until()).min().orElse(0);
                double lowest =
                        -Arrays.stream(net, period.from(), period.until()).max().orElse(0);
                double soFar =
                        period.from() == 0 ? situation.past().objectivePeaks().getOrDefault(connection.path(), 0.0) : 0;
                double level =
                        scenario.objective() == Objective.LEVELLING ? highest - lowest : Math.max(highest, soFar);
                Arrays.fill(
                        cap,
                        period.from(),
                        period.until(),
                        level + MARGIN * Math.max(Math.abs(highest), Math.abs(lowest)));
            }
            caps.put(connection.path(), Signal.of(cap));
        }
        return caps;
    }

    /** Notes that the result is no optimum, as it was not made knowing everything. */
    void noteLimitedForesight() {
        simulated = true;
    }

    /** Notes that a rule, not an optimiser, has the last word on the schedule. */
    void noteSimulation() {
        simulated = true;
        rigour = Rigour.SIMULATED;
    }

    Replay replay(Situation actual, Schedule schedule) {
        return latest.filter(checked -> checked.schedule().equals(schedule)
                        && checked.replay().situation().equals(actual))
                .map(Checked::replay)
                .orElseGet(() -> new Replay(actual, schedule, rigour));
    }

    Status status() {
        return simulated ? Status.SIMULATED : cutShort || rigour != Rigour.STRICT ? Status.FEASIBLE : Status.OPTIMAL;
    }

    /** A gap that includes penalties, or that is one on forecasts, says nothing about the profit. */
    OptionalDouble gap() {
        return !simulated && rigour == Rigour.STRICT && Double.isFinite(gap)
                ? OptionalDouble.of(gap)
                : OptionalDouble.empty();
    }

    boolean wasCutShort() {
        return cutShort;
    }
}
