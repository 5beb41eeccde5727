package org.flexfolio.runtime.launch;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.data.input.Inputs;
import org.flexfolio.runtime.Study;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.program.SolverException;
import org.flexfolio.runtime.results.Result;
import org.flexfolio.runtime.results.ResultFolder;
import org.flexfolio.runtime.solve.InfeasibleException;
import org.flexfolio.runtime.solve.Optimiser;

/** Solves, checks and writes scenarios, one after another. One that fails does not stop the rest. */
public final class Runner {
    private final RunOptions options;
    private final Path dataFolder;
    private final DataFiles files;
    private final PrintWriter out;
    private final PrintWriter err;
    private final Set<Fault> reported = new HashSet<>();
    private boolean reportsInputWarnings = true;

    /** @param dataFolder what the models' file names are relative to */
    public Runner(RunOptions options, Path dataFolder, DataFiles files, PrintWriter out, PrintWriter err) {
        this.options = options;
        this.dataFolder = dataFolder;
        this.files = files;
        this.out = out;
        this.err = err;
    }

    /** Loads the solver's native library ahead of time; any thread may call this. */
    public static void warmUp(RunOptions options) {
        try {
            Optimiser.warmUp(options.method().solver());
        } catch (SolverException missing) {
            // The run meets the same fault, and reports it.
        }
    }

    /** Whether to print what was dropped or filled in the inputs. summary.json has it either way. */
    public Runner reportInputWarnings(boolean report) {
        reportsInputWarnings = report;
        return this;
    }

    /** Returns the highest {@link ExitCode} of the chosen scenarios. */
    public int run(List<Study> studies) {
        List<String> wanted = options.scenarios();
        List<Study> chosen = studies.stream()
                .filter(study -> wanted.isEmpty() || wanted.contains(study.name()))
                .toList();
        Optional<String> mistake = unknownScenario(studies).or(() -> unwritable(chosen));
        if (mistake.isPresent()) {
            err.println("error: " + mistake.get());
            err.flush();
            return ExitCode.WRONG_CALL;
        }
        ResultTable table = new ResultTable();
        int exitCode = ExitCode.DONE;
        for (Study study : chosen) {
            Optional<Failure> failure = run(study, table);
            if (failure.isPresent()) {
                report(failure.get().fault());
                table.add(study.name(), failure.get());
                exitCode = Math.max(exitCode, failure.get().exitCode());
            }
        }
        table.print(out, options.out());
        return exitCode;
    }

    private Optional<String> unknownScenario(List<Study> studies) {
        List<String> names = studies.stream().map(Study::name).toList();
        return options.scenarios().stream()
                .filter(name -> !names.contains(name))
                .findFirst()
                .map(name -> "there is no scenario " + name + "; the model has "
                        + (names.isEmpty() ? "none" : String.join(", ", names)));
    }

    private Optional<String> unwritable(List<Study> studies) {
        for (Study study : studies) {
            try {
                folder(study).checkWritable();
            } catch (IOException refused) {
                return Optional.of("cannot write results to " + options.out() + ": " + refused.getMessage()
                        + "\n  hint: choose another folder with --out");
            } catch (InvalidPathException unspeakable) {
                return Optional.of("this system cannot name a folder " + study.name()
                        + "\n  hint: use a UTF-8 locale, such as LC_ALL=C.UTF-8, or rename the scenario");
            }
        }
        return Optional.empty();
    }

    private ResultFolder folder(Study study) throws IOException {
        if (!study.name().matches("[^./\\\\]+")) {
            throw new IOException("\"" + study.name() + "\" is no name for a folder");
        }
        return new ResultFolder(options.out().resolve(study.name()));
    }

    private Optional<Failure> run(Study study, ResultTable table) {
        long started = System.nanoTime();
        Origin origin = Origin.of(study.name());
        try {
            List<Fault> warnings = new ArrayList<>();
            Scenario scenario = study.scenario(new Inputs(study.grid(), dataFolder, files, warnings::add));
            origin = scenario.origin();
            warnings.stream().filter(warning -> reportsInputWarnings).forEach(this::report);
            Result result;
            try (Progress progress = new Progress(study.name(), err)) {
                progress.accept(0);
                result = Result.of(
                        scenario, options.method(), share -> progress.accept(0.95 * share), started, warnings);
                folder(study).write(result);
                progress.accept(1);
            } catch (InfeasibleException infeasible) {
                return Optional.of(Failure.infeasible(scenario, infeasible));
            }
            result.warnings().stream().skip(warnings.size()).forEach(this::report);
            table.add(result);
            return Optional.empty();
        } catch (IOException | RuntimeException | OutOfMemoryError | LinkageError thrown) {
            return Optional.of(Failure.of(thrown, study.name(), origin));
        }
    }

    /** Scenarios that share an input share its faults, which are printed once. */
    private void report(Fault fault) {
        if (reported.add(fault)) {
            err.print(fault.render());
            err.flush();
        }
    }
}
