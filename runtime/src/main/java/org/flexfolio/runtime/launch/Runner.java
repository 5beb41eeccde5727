package org.flexfolio.runtime.launch;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.data.input.Inputs;
import org.flexfolio.runtime.Study;
import org.flexfolio.runtime.program.SolverException;
import org.flexfolio.runtime.report.Descriptions;
import org.flexfolio.runtime.report.Reports;
import org.flexfolio.runtime.report.ScenarioReport;
import org.flexfolio.runtime.results.ResultFolder;
import org.flexfolio.runtime.solve.Optimiser;
import org.flexfolio.runtime.solve.SolverChoice;

/** Solves, checks and writes scenarios, one after another. One that fails does not stop the rest. */
public final class Runner {
    private final RunOptions options;
    private final Path dataFolder;
    private final DataFiles files;
    private final PrintWriter out;
    private final PrintWriter err;
    private final Set<Fault> reported = new HashSet<>();
    private boolean reportsInputWarnings = true;
    private boolean appliesSets;
    private Descriptions descriptions = Descriptions.none();

    /** @param dataFolder what the models' file names are relative to */
    public Runner(RunOptions options, Path dataFolder, DataFiles files, PrintWriter out, PrintWriter err) {
        this.options = options;
        this.dataFolder = dataFolder;
        this.files = files;
        this.out = out;
        this.err = err;
    }

    /** Loads a solver's native library ahead of time, if it is sure to be needed; any thread may call this. */
    public static void warmUp(RunOptions options) {
        if (options.method().solver() == SolverChoice.AUTO) {
            return;
        }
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

    /** Gives the reports the model's text and diagrams. */
    public Runner describedBy(Descriptions model) {
        descriptions = model;
        return this;
    }

    /** Has {@code --set} replace the studies' numbers. Without this, the language has applied them already. */
    Runner applySets() {
        appliesSets = true;
        return this;
    }

    /** Returns the highest {@link ExitCode} of the chosen scenarios. */
    public int run(List<Study> studies) {
        List<String> wanted = options.scenarios();
        List<Study> chosen = studies.stream()
                .filter(study -> wanted.isEmpty() || wanted.contains(study.name()))
                .toList();
        Optional<String> mistake =
                unknownScenario(studies).or(() -> unwritable(chosen)).or(this::missingSpark);
        Overrides overrides =
                new Overrides(appliesSets && mistake.isEmpty() ? options.sets() : List.of(), chosen, this::inputs);
        mistake = mistake.or(overrides::mistake);
        if (mistake.isPresent()) {
            err.println("error: " + mistake.get());
            err.flush();
            return ExitCode.WRONG_CALL;
        }
        ResultTable table = new ResultTable();
        Reports reports = new Reports(descriptions, dataFolder, options.sets(), options.wantsReport(), options.xlsx());
        int exitCode = ExitCode.DONE;
        if (options.spark().isPresent()
                && chosen.stream().allMatch(study -> study.variations().isEmpty())) {
            note("--spark has nothing to do: no scenario has a sweep, a sensitivity or a break-even search");
        }
        try (ComputeCluster cluster = options.spark()
                .map(master -> spark().orElseThrow().at(master, this::note))
                .orElse(ComputeCluster.NONE)) {
            for (Study study : chosen) {
                exitCode =
                        Math.max(exitCode, run(study, overrides.of(study), cluster, table, reports.of(study.name())));
            }
        }
        table.print(out, options.out());
        try {
            reports.writeIndex(options.out()).ifPresent(page -> out.println("The report is " + page));
            out.flush();
        } catch (IOException refused) {
            note("the scenarios' index was not written: " + refused.getMessage());
        }
        return exitCode;
    }

    private static Optional<ComputeCluster.Provider> spark() {
        try {
            return ServiceLoader.load(ComputeCluster.Provider.class, Runner.class.getClassLoader())
                    .findFirst();
        } catch (ServiceConfigurationError incomplete) {
            return Optional.empty();
        }
    }

    private Optional<String> missingSpark() {
        return options.spark()
                .filter(master -> spark().isEmpty())
                .map(master -> "--spark needs Spark, which this build does not have\n  hint: "
                        + (appliesSets
                                ? "build the project with: mvn -Pspark package, and keep the folder spark beside the jar"
                                : "start it with the flexfolio script of a checkout, which fetches Spark"));
    }

    private void note(String text) {
        err.println("note: " + text);
        err.flush();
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

    private Inputs inputs(Study study) {
        return new Inputs(study.grid(), dataFolder, files, warning -> {});
    }

    private int run(
            Study study,
            Map<String, Double> replacements,
            ComputeCluster cluster,
            ResultTable table,
            ScenarioReport page) {
        ScenarioRun run = new ScenarioRun(
                study, options.method(), options.limits(), options.out().resolve(study.name()), page, table);
        try {
            ScenarioRun.Ending ending = run.run(
                    inputs(study).with(replacements),
                    cluster,
                    dataFolder,
                    reportsInputWarnings ? this::report : warning -> {},
                    err);
            ending.faults().forEach(this::report);
            return ending.exitCode();
        } catch (IOException | RuntimeException | OutOfMemoryError | LinkageError thrown) {
            Failure failure = Failure.of(thrown, study.name(), run.origin());
            report(failure.fault());
            table.add(study.name(), failure);
            page.omit(failure.summary(study.name()).json());
            return failure.exitCode();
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
