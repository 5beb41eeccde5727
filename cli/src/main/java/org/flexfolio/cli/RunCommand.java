package org.flexfolio.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.validation.Analysis;
import org.flexfolio.runtime.Study;
import org.flexfolio.runtime.launch.ExitCode;
import org.flexfolio.runtime.launch.RunOptions;
import org.flexfolio.runtime.launch.Runner;
import org.flexfolio.runtime.report.Descriptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "run", description = "Find the best schedule of each scenario, and write the results.")
final class RunCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The model, a .folio file.")
    private Path file = Path.of("");

    @Mixin
    private RunOptions options = new RunOptions();

    @Override
    public Integer call() {
        Startup.ahead(this::warmUp);
        PrintWriter err = spec.commandLine().getErr();
        DataFiles files = new DataFiles();
        Analysis analysis = Models.analyse(file, options.sets(), files, err);
        if (analysis.hasErrors()) {
            return ExitCode.FAULT;
        }
        List<ResolvedScenario> scenarios = Models.scenarios(analysis, options.scenarios());
        List<Study> studies = Studies.of(scenarios);
        return new Runner(options, Path.of(""), files, spec.commandLine().getOut(), err)
                .reportInputWarnings(false)
                .describedBy(
                        options.wantsReport() ? new ModelDescriptions(analysis, scenarios, files) : Descriptions.none())
                .run(studies);
    }

    private void warmUp() {
        Studies.warmUp(file, options.scenarios());
        Runner.warmUp(options);
    }
}
