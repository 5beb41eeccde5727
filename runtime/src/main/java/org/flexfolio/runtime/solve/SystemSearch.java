package org.flexfolio.runtime.solve;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.formulation.Formulation;
import org.flexfolio.runtime.formulation.Stage;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Zone;
import org.flexfolio.runtime.network.ShortestFlows;
import org.flexfolio.runtime.network.ZonePrices;
import org.flexfolio.runtime.program.Deadline;
import org.flexfolio.runtime.program.Program;
import org.flexfolio.runtime.program.SolverException;
import org.flexfolio.runtime.schedule.Schedule;

/** Clears a system: first the plants' commitments, then with those fixed the dispatch and its prices. */
final class SystemSearch {
    /** The commitments' share of the time and of the progress. */
    private static final double COMMITTING = 0.8;

    /** Solves a stage without its prices. */
    interface Plain {
        Outcome solve(Stage stage, Deadline deadline, DoubleConsumer progress);
    }

    private final Method method;
    private final Solvers solvers;
    private final Workers workers;
    private final Plain plain;

    SystemSearch(Method method, Solvers solvers, Workers workers, Plain plain) {
        this.method = method;
        this.solvers = solvers;
        this.workers = workers;
        this.plain = plain;
    }

    Outcome solve(Stage stage, Deadline deadline, DoubleConsumer progress) {
        Scenario scenario = stage.situation().scenario();
        PowerSystem system = scenario.system().orElseThrow();
        try {
            Outcome outcome = system.units(Generator.class).stream()
                            .anyMatch(plant -> plant.member().isCommitted())
                    ? committed(stage, deadline, progress)
                    : priced(stage, deadline, progress);
            ShortestFlows.tidy(scenario, outcome.schedule());
            ZonePrices.settle(scenario, outcome.schedule());
            return outcome;
        } catch (InfeasibleException infeasible) {
            Schedule closest =
                    plain.solve(stage.madeElastic(), deadline, share -> {}).schedule();
            throw Shortfalls.first(scenario, closest)
                    .<RuntimeException>map(found -> found)
                    .orElse(infeasible);
        }
    }

    private Outcome committed(Stage stage, Deadline deadline, DoubleConsumer progress) {
        Scenario scenario = stage.situation().scenario();
        Outcome first = plain.solve(stage, deadline.after(COMMITTING), share -> progress.accept(COMMITTING * share));
        // Commitments without prices are no result, so this has a time of its own.
        Outcome second = priced(
                Stage.of(stage.outlooks(), Optional.of(first.schedule()), stage.steady()),
                Deadline.in(scenario.timeLimit() * 3600),
                share -> progress.accept(COMMITTING + (1 - COMMITTING) * share));
        double lost = first.profit() - second.profit();
        OptionalDouble gap = first.gap().stream()
                .map(proven -> Math.max(0, proven * size(first) + lost) / size(second))
                .findAny();
        return new Outcome(
                second.schedule(), second.profit(), gap, gap.orElse(1) <= scenario.gap() + Program.PRECISION);
    }

    private static double size(Outcome outcome) {
        return Math.max(Proof.LEAST_PROFIT, Math.abs(outcome.profit()));
    }

    private Outcome priced(Stage stage, Deadline deadline, DoubleConsumer progress) {
        Scenario scenario = stage.situation().scenario();
        Schedule schedule = new Schedule(scenario);
        Formulation formulation = method.onePiece()
                ? Formulation.plain(stage)
                : Formulation.independent(stage).get(0);
        Job job = new Job(formulation, solvers, schedule, deadline, method.grain());
        Proof proof = new PriceSearch(job, workers, scenario.gap() * shareOfStorage(scenario))
                .solve(method.onePiece(), progress);
        if (!Double.isFinite(proof.profit())) {
            throw deadline.hasPassed()
                    ? new OutOfTimeException()
                    : new SolverException("the solver neither found a schedule nor proved that there is none");
        }
        OptionalDouble gap = Double.isFinite(proof.gap()) ? OptionalDouble.of(proof.gap()) : OptionalDouble.empty();
        return new Outcome(schedule, proof.profit(), gap, proof.gap() <= scenario.gap());
    }

    /** The gap of a whole system could hide all that a small store earns, so it shrinks to the stores' share of the peak demand. */
    private static double shareOfStorage(Scenario scenario) {
        Signal demand = scenario.system().orElseThrow().zones().stream()
                .map(Zone::totalDemand)
                .reduce(Signal.of(0), Signal::plus);
        Signal power = scenario.portfolio().stores().stream()
                .map(store -> store.member().dischargePower())
                .reduce(Signal.of(0), Signal::plus);
        double peak = highest(demand, scenario);
        double stores = highest(power, scenario);
        return stores > 0 && stores < peak ? stores / peak : 1;
    }

    private static double highest(Signal values, Scenario scenario) {
        return IntStream.range(0, scenario.grid().steps())
                .mapToDouble(values::at)
                .max()
                .orElse(0);
    }
}
