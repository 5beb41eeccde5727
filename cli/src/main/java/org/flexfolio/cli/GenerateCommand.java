package org.flexfolio.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.validation.Analysis;
import org.flexfolio.generator.StandaloneProject;
import org.flexfolio.runtime.launch.ExitCode;
import org.flexfolio.runtime.report.Descriptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "generate", description = "Write a Maven project that runs the model without Flexfolio.")
final class GenerateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The model.")
    private Path file = Path.of("");

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The project's folder.")
    private Path folder = Path.of("");

    @Override
    public Integer call() throws IOException {
        DataFiles files = new DataFiles();
        Analysis analysis = Models.analyse(file, files, spec.commandLine().getErr());
        if (analysis.hasErrors()) {
            return ExitCode.FAULT;
        }
        List<ResolvedScenario> scenarios = Models.scenarios(analysis, List.of());
        // A scenario that is too large for Java is refused here, not by the user's Maven.
        Studies.of(scenarios);
        String descriptions = new ModelDescriptions(analysis, scenarios, files)
                .stored(scenarios.stream().map(ResolvedScenario::name).toList());
        List<Path> inTheWay = new StandaloneProject(scenarios, RuntimeJars.toRunWith())
                .withResource(Descriptions.RESOURCE, descriptions)
                .writeTo(folder);
        if (!inTheWay.isEmpty()) {
            String others = inTheWay.size() > 1 ? " and " + (inTheWay.size() - 1) + " more" : "";
            throw new Refusal(
                    ExitCode.WRONG_CALL,
                    "nothing was written: it would replace " + inTheWay.get(0) + others
                            + ", which Flexfolio did not write that way",
                    "move what you want to keep, or choose another folder");
        }
        spec.commandLine()
                .getOut()
                .println("Wrote " + folder + ". There, run: mvn package && java -jar target/simulation.jar");
        return ExitCode.DONE;
    }
}
