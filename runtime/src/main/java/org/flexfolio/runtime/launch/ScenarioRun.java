package org.flexfolio.runtime.launch;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.input.Inputs;
import org.flexfolio.runtime.Study;
import org.flexfolio.runtime.explain.Explanation;
import org.flexfolio.runtime.limits.Extent;
import org.flexfolio.runtime.model.InvalidModelException;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.report.ScenarioReport;
import org.flexfolio.runtime.results.Findings;
import org.flexfolio.runtime.results.ResultFolder;
import org.flexfolio.runtime.solve.InfeasibleException;
import org.flexfolio.runtime.solve.Method;
import org.flexfolio.runtime.solve.OutOfTimeException;
import org.flexfolio.runtime.solve.ShortfallException;
import org.flexfolio.runtime.sweep.Crew;
import org.flexfolio.runtime.sweep.Dispatcher;
import org.flexfolio.runtime.sweep.Exploration;
import org.flexfolio.runtime.sweep.Plan;
import org.flexfolio.runtime.sweep.PointStore;
import org.flexfolio.runtime.sweep.Summary;
import org.flexfolio.runtime.sweep.Variation;

/** Solves one scenario as it is written, then its variations, and writes them together. */
final class ScenarioRun {
    private static final String POINTS = ".points";
    /** The solvers' share of the progress; writing has the rest. */
    private static final double SOLVING = 0.95;

    /**
     * How it ended.
     *
     * @param faults to be reported, beside the warnings of its inputs
     */
    record Ending(int exitCode, List<Fault> faults) {}

    private final long started = System.nanoTime();
    private final Study study;
    private final Method method;
    private final Extent limits;
    private final ResultFolder folder;
    private final ScenarioReport page;
    private final ResultTable table;
    private final List<Fault> inputWarnings = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();
    private final List<Fault> conflicting = new ArrayList<>();
    private Origin origin;
    private Optional<Findings> result = Optional.empty();
    private Optional<Failure> failure = Optional.empty();

    ScenarioRun(Study study, Method method, Extent limits, Path folder, ScenarioReport page, ResultTable table) {
        this.study = study;
        this.method = method;
        this.limits = limits;
        this.folder = new ResultFolder(folder, page);
        this.page = page;
        this.table = table;
        origin = Origin.of(study.name());
    }

    /** Where the scenario stands, once it has been built. */
    Origin origin() {
        return origin;
    }

    /** @param early is told the warnings of the inputs before anything is solved */
    Ending run(Inputs shared, ComputeCluster cluster, Path dataFolder, Consumer<Fault> early, PrintWriter err)
            throws IOException {
        Inputs inputs = shared.afresh(inputWarnings::add);
        Plan plan = new Plan(study.variations().stream()
                .filter(each -> each.kind() != Variation.Kind.SWEEP
                        || !inputs.replacements().containsKey(each.name()))
                .toList());
        double share = SOLVING / (1 + plan.effort());
        Crew crew = plan.isEmpty() ? Crew.LOCAL : cluster.crew(study, method, dataFolder);
        try (Progress progress = new Progress(study.name(), err)) {
            solve(inputs, early, progress, share);
            int exitCode = failure.map(Failure::exitCode).orElse(ExitCode.DONE);
            if (!plan.isEmpty()) {
                progress.withoutAdvice();
                PointStore store = new PointStore(folder.path().resolve(POINTS), StudyCode.fingerprint(study, method));
                try (Dispatcher dispatcher = new Dispatcher(
                        new Trials(study, shared, method)::at,
                        store,
                        crew,
                        method.threads(),
                        points -> progress.accept(Math.min(SOLVING, share * (1 + points))))) {
                    exitCode = explore(plan, dispatcher, inputs);
                }
            } else if (result.isPresent()) {
                folder.write(result.get());
                table.add(result.get());
            } else {
                faults.add(failure.orElseThrow().fault());
                faults.addAll(conflicting);
                page.omit(failure.orElseThrow().summary(study.name()).json());
                table.add(study.name(), failure.orElseThrow());
                return new Ending(exitCode, faults);
            }
            progress.accept(1);
            return new Ending(exitCode, faults);
        }
    }

    /** Catches what other values of its numbers could mend. */
    private void solve(Inputs inputs, Consumer<Fault> early, Progress progress, double share) {
        try {
            Scenario scenario = Trials.build(study, inputs);
            origin = scenario.origin();
            if (scenario.portfolio().hasHomes()) {
                progress.withoutAdvice();
            }
            page.observe(scenario, inputs.usage());
            inputWarnings.forEach(early);
            progress.accept(0);
            try {
                Findings solved = Runs.withLimits(
                        scenario,
                        study.sources(),
                        limits,
                        method,
                        done -> progress.accept(share * done),
                        started,
                        inputWarnings);
                faults.addAll(solved.warnings()
                        .subList(inputWarnings.size(), solved.warnings().size()));
                result = Optional.of(solved);
            } catch (InfeasibleException infeasible) {
                List<Failure> reasons = Explanation.of(scenario, study.sources(), method, infeasible)
                        .map(why -> Failure.explained(scenario, infeasible.sizesTried(), why))
                        .orElseGet(() -> List.of(Failure.infeasible(scenario, infeasible)));
                failure = Optional.of(reasons.get(0));
                reasons.stream().skip(1).map(Failure::fault).forEach(conflicting::add);
            } catch (ShortfallException shortfall) {
                Optional<Explanation> found = Explanation.ofSystem(scenario, study.sources(), method);
                Failure bare = Failure.of(shortfall, study.name(), origin);
                failure = Optional.of(found.map(bare::advisedBy).orElse(bare));
                found.stream()
                        .flatMap(why ->
                                Failure.explained(scenario, 0, why).stream().skip(1))
                        .forEach(part -> conflicting.add(part.fault()));
            }
        } catch (InvalidModelException | OutOfTimeException mendable) {
            failure = Optional.of(Failure.of(mendable, study.name(), origin));
        }
    }

    /** The scenario as written need not have a result, as long as some point has. */
    private int explore(Plan plan, Dispatcher dispatcher, Inputs inputs) throws IOException {
        Summary own = result.map(solved -> new Summary(solved.summary()))
                .orElseGet(() -> failure.orElseThrow().summary(study.name()));
        Exploration.Report report = new Exploration(plan, dispatcher, own, inputs.usage())
                .run(folder, result.map(ResultFolder::tables).orElse(Map.of()));
        int exitCode = ExitCode.DONE;
        result.ifPresent(table::add);
        if (failure.isPresent()) {
            Fault fault = failure.get().fault();
            faults.add(
                    report.anyResult()
                            ? Fault.warning(
                                    fault.code(), fault.origin(), "as written, " + fault.message(), fault.hint())
                            : fault);
            faults.addAll(report.anyResult() ? List.of() : conflicting);
            table.add(study.name(), failure.get());
            exitCode = report.anyResult() ? ExitCode.DONE : failure.get().exitCode();
        }
        faults.addAll(report.warnings());
        table.note(study.name(), report.findings());
        return report.anyFailed() ? ExitCode.FAILED : exitCode;
    }
}
