package org.flexfolio.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.data.input.Inputs;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.validation.Analysis;
import org.flexfolio.dsl.xmi.XmiExport;
import org.flexfolio.runtime.Study;
import org.flexfolio.runtime.export.ModelExport;
import org.flexfolio.runtime.launch.ExitCode;
import org.flexfolio.runtime.model.InvalidModelException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "export", description = "Write one scenario's optimisation model for another solver, or the EMF model.")
final class ExportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The model.")
    private Path file = Path.of("");

    @Option(names = "--scenario", paramLabel = "NAME", description = "Which scenario, if there are several.")
    private List<String> scenario = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            required = true,
            description = "X.lp in lp_solve's format, X.mps in free MPS, or X.xmi: the whole model with its faults.")
    private Path out = Path.of("");

    @Override
    public Integer call() throws IOException {
        String name = out.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".lp") && !name.endsWith(".mps") && !name.endsWith(".xmi")) {
            throw new Refusal(
                    ExitCode.WRONG_CALL, "the ending of " + out + " names no format", "end it in .lp, .mps or .xmi");
        }
        DataFiles files = new DataFiles();
        Analysis analysis = Models.analyse(file, files, spec.commandLine().getErr());
        if (name.endsWith(".xmi")) {
            Models.requireScenarios(analysis, scenario);
            OutputFile.write(
                    out, XmiExport.of(analysis, files), spec.commandLine().getOut());
            return analysis.hasErrors() ? ExitCode.FAULT : ExitCode.DONE;
        } else if (analysis.hasErrors()) {
            return ExitCode.FAULT;
        }
        List<ResolvedScenario> chosen = Models.scenarios(analysis, scenario);
        if (chosen.size() > 1) {
            String names = String.join(
                    ", ", chosen.stream().map(ResolvedScenario::name).toList());
            throw new Refusal(ExitCode.WRONG_CALL, "export takes one scenario", "name one with --scenario: " + names);
        }
        Study study = Studies.of(chosen).get(0);
        Files.createDirectories(out.toAbsolutePath().resolveSibling(""));
        // Validation has printed the inputs' warnings.
        try {
            ModelExport.write(study.scenario(new Inputs(study.grid(), Path.of(""), files, warning -> {})), out);
        } catch (InvalidModelException refused) {
            throw new Refusal(
                    ExitCode.FAULT,
                    String.valueOf(refused.getMessage()),
                    "export another scenario, or the EMF model as X.xmi");
        }
        spec.commandLine().getOut().println("Wrote " + out);
        return ExitCode.DONE;
    }
}
