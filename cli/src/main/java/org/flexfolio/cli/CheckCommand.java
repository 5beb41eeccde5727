package org.flexfolio.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.validation.Analysis;
import org.flexfolio.runtime.launch.ExitCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "check", description = "Validate models and the data files that they read, without solving.")
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "The models.")
    private List<Path> models = new ArrayList<>();

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        DataFiles files = new DataFiles();
        int exitCode = ExitCode.DONE;
        for (Path model : models) {
            try {
                Analysis analysis = Models.analyse(model, files, err);
                spec.commandLine().getOut().println(model + ": " + verdict(analysis));
                exitCode = analysis.hasErrors() ? ExitCode.FAULT : exitCode;
            } catch (FaultException unreadable) {
                err.print(unreadable.fault().render());
                exitCode = ExitCode.FAULT;
            }
        }
        return exitCode;
    }

    private static String verdict(Analysis analysis) {
        long errors = analysis.diagnostics().stream()
                .filter(found -> found.fault().isError())
                .count();
        long warnings = analysis.diagnostics().size() - errors;
        return (errors == 0 ? "ok" : count(errors, "error")) + (warnings == 0 ? "" : ", " + count(warnings, "warning"));
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
