package org.flexfolio.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.analysis.Analyser;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Spelling;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.validation.Analysis;
import org.flexfolio.runtime.launch.ExitCode;

/** What every command that takes a model begins with. */
final class Models {
    private Models() {}

    /** Validates a file and prints its faults. */
    static Analysis analyse(Path file, DataFiles files, PrintWriter err) {
        Analysis analysis = new Analyser(files).analyse(file);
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
