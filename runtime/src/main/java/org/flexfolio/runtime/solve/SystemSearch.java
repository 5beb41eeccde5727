package org.flexfolio.runtime.solve;

import java.util.Arrays;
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
import org.flexfolio.runtime.network.MeritOrder;
import org.flexfolio.runtime.network.ShortestFlows;
import org.flexfolio.runtime.network.Surcharges;
import org.flexfolio.runtime.network.ZonePrices;
import org.flexfolio.runtime.program.Deadline;
import org.flexfolio.runtime.program.Program;
import org.flexfolio.runtime.program.SolverException;
import org.flexfolio.runtime.schedule.Schedule;

/** Clears a system: first the plants' commitments, then with those fixed the dispatch and its prices. */
final class SystemSearch {
    /** The commitments' share of the time and of the progress. */
    private static final double COMMITTING = 0.8;

    /** The surcharges that break ties. The first lies well above the solvers' tolerances; the second serves a narrow gap. */
    private static final double[] SURCHARGES = {1e-4, 1e-6};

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
            boolean commits = system.units(Generator.class).stream()
                    .anyMatch(plant -> plant.member().isCommitted());
            Outcome outcome = commits ? committed(stage, deadline, progress) : priced(stage, deadline, progress);
            if (system.pricing() == PowerSystem.Pricing.DEAREST_RUNNING && !MeritOrder.suffices(scenario)) {
                return untied(commits ? committedAs(stage, outcome) : stage, outcome, deadline);
            }
            settle(scenario, outcome.schedule());
            return outcome;
        } catch (InfeasibleException infeasible) {
            Schedule closest =
                    plain.solve(stage.madeElastic(), deadline, share -> {}).schedule();
            throw Shortfalls.first(scenario, closest)
                    .<RuntimeException>map(found -> found)
                    .orElse(infeasible);
        }
    }

    private static void settle(Scenario scenario, Schedule schedule) {
        ShortestFlows.tidy(scenario, schedule);
        ZonePrices.settle(scenario, schedule);
    }

    /**
     * Equally cheap dispatches run different plants, and so give different prices by the dearest that runs. This takes
     * the same one with any solver, and notes what the project would earn if each tie went the other way.
     */
    private Outcome untied(Stage stage, Outcome found, Deadline deadline) {
        Scenario scenario = stage.situation().scenario();
        for (double share : SURCHARGES) {
            Optional<Outcome> chosen = surcharged(stage, found, new Surcharges(scenario, share, false), deadline);
            if (chosen.isPresent()) {
                Schedule schedule = chosen.get().schedule();
                if (!scenario.system().orElseThrow().project().isEmpty() && Double.isInfinite(scenario.window())) {
                    surcharged(stage, found, new Surcharges(scenario, share, true), deadline)
                            .ifPresent(other -> ZonePrices.noteTie(scenario, schedule, other.schedule()));
                }
                return chosen.get();
            }
        }
        settle(scenario, found.schedule());
        return found;
    }

    /** Empty if time runs out, or if the dispatch costs more than the gap allows. */
    private Optional<Outcome> surcharged(Stage stage, Outcome found, Surcharges extra, Deadline deadline) {
        Scenario scenario = stage.situation().scenario();
        Outcome tilted;
        try {
            tilted = dispatched(
                    Stage.of(stage.situation().with(extra.added()), stage.earlier(), stage.steady()),
                    deadline,
                    false,
                    share -> {});
        } catch (OutOfTimeException late) {
            return Optional.empty();
        }
        Schedule schedule = tilted.schedule();
        Outcome outcome = judged(scenario, found, schedule, tilted.profit() + extra.paidIn(schedule));
        double allowed = (scenario.gap() * shareOfStorage(scenario) + Program.PRECISION) * size(found.profit());
        if (found.profit() - outcome.profit() > allowed || (found.optimal() && !outcome.optimal())) {
            return Optional.empty();
        }
        for (Zone zone : scenario.system().orElseThrow().zones()) {
            Arrays.setAll(
                    schedule.price(zone.name()), Signal.of(found.schedule().price(zone.name()))::at);
        }
        settle(scenario, schedule);
        return Optional.of(outcome);
    }

    private static Stage committedAs(Stage stage, Outcome found) {
        return Stage.of(stage.outlooks(), Optional.of(found.schedule()), stage.steady());
    }

    private Outcome committed(Stage stage, Deadline deadline, DoubleConsumer progress) {
        Scenario scenario = stage.situation().scenario();
        Outcome first = plain.solve(stage, deadline.after(COMMITTING), share -> progress.accept(COMMITTING * share));
        // Commitments without prices are no result, so this has a time of its own.
        Outcome second = priced(
                committedAs(stage, first),
                Deadline.in(scenario.timeLimit() * 3600),
                share -> progress.accept(COMMITTING + (1 - COMMITTING) * share));
        return judged(scenario, first, second.schedule(), second.profit());
    }

    /** Another schedule, against the bound of the first. */
    private static Outcome judged(Scenario scenario, Outcome first, Schedule schedule, double profit) {
        double lost = first.profit() - profit;
        OptionalDouble gap = first.gap().stream()
                .map(proven -> Math.max(0, proven * size(first.profit()) + lost) / size(profit))
                .findAny();
        return new Outcome(schedule, profit, gap, gap.orElse(1) <= scenario.gap() + Program.PRECISION);
    }

    private static double size(double profit) {
        return Math.max(Proof.LEAST_PROFIT, Math.abs(profit));
    }

    private Outcome priced(Stage stage, Deadline deadline, DoubleConsumer progress) {
        return dispatched(stage, deadline, true, progress);
    }

    private Outcome dispatched(Stage stage, Deadline deadline, boolean withPrices, DoubleConsumer progress) {
        Scenario scenario = stage.situation().scenario();
        Schedule schedule = new Schedule(scenario);
        Formulation formulation = method.onePiece()
                ? Formulation.plain(stage)
                : Formulation.independent(stage).get(0);
        Job job = new Job(formulation, solvers, schedule, deadline, method.grain());
        PriceSearch search = new PriceSearch(job, workers, scenario.gap() * shareOfStorage(scenario));
        Proof proof = search.solve(method.onePiece(), progress);
        if (!Double.isFinite(proof.profit())) {
            throw deadline.hasPassed()
                    ? new OutOfTimeException()
                    : new SolverException("the solver neither found a schedule nor proved that there is none");
        }
        if (withPrices) {
            search.price(proof);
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
