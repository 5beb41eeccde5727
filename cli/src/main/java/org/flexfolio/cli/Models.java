package org.flexfolio.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.analysis.Analyser;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Spelling;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.validation.Analysis;
import org.flexfolio.runtime.launch.ExitCode;

/** What every command that takes a model begins with. */
final class Models {
    private static final Pattern DATA_FILE = Pattern.compile("(?i)\\.(csv|tsv|xlsx?|xml|json|zip|gz)$");

    private Models() {}

    /** Catches two slips in naming a model. Parsed as one, a data file would give a fault for each of its rows. */
    static void requireModel(Path file) {
        Path completed = Path.of(file + ".folio");
        if (!Files.isRegularFile(file) && Files.isRegularFile(completed)) {
            throw noModel(file, "is no model file", Spelling.question(completed.toString()));
        } else if (Files.isRegularFile(file)
                && DATA_FILE.matcher(file.toString()).find()) {
            throw noModel(
                    file,
                    "is a data file, not a model",
                    "name a .folio file that reads it, or look at it with: flexfolio series "
                            + Shell.word(file.toString()));
        }
    }

    private static FaultException noModel(Path file, String reason, String hint) {
        return new FaultException(
                Fault.error(Code.UNREADABLE_FILE.code(), Origin.of(file.toString()), file + " " + reason, hint));
    }

    /** Validates a file and prints its faults. */
    static Analysis analyse(Path file, DataFiles files, PrintWriter err) {
        return analyse(file, List.of(), files, err);
    }

    /** The same with the assignments of {@code --set}. */
    static Analysis analyse(Path file, List<String> sets, DataFiles files, PrintWriter err) {
        requireModel(file);
        Analysis analysis = new Analyser(files).analyseWith(file, sets);
        analysis.diagnostics().forEach(found -> err.print(found.fault().render()));
        err.flush();
        return analysis;
    }

    /** For output that is also written for a model with errors, one of which may hide a scenario. */
    static void requireScenarios(Analysis analysis, List<String> wanted) {
        if (!wanted.isEmpty() && !analysis.hasErrors()) {
            scenarios(analysis, wanted);
        }
    }

    /** The scenarios with these names in the order written, or all of them if none is named. */
    static List<ResolvedScenario> scenarios(Analysis analysis, List<String> wanted) {
        List<String> names =
                analysis.scenarios().stream().map(ResolvedScenario::name).toList();
        if (names.isEmpty()) {
            throw new FaultException(Fault.error(
                    Code.NO_SCENARIO.code(),
                    analysis.file().place(0, 1, analysis.file().model()).origin(),
                    "this file has no scenario",
                    "add one: scenario Base for Portfolio { markets = [...]; from = ...; until = ... }"));
        }
        for (String name : wanted) {
            if (!names.contains(name)) {
                Optional<String> nearest = Spelling.nearest(name, names).map(Spelling::question);
                String hint = nearest.orElse("it has " + String.join(", ", names));
                throw new Refusal(ExitCode.WRONG_CALL, analysis.file().name() + " has no scenario " + name, hint);
            }
        }
        return analysis.scenarios().stream()
                .filter(scenario -> wanted.isEmpty() || wanted.contains(scenario.name()))
                .toList();
    }
}
