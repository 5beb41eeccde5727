package org.flexfolio.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.ide.diagram.Diagrams;
import org.flexfolio.dsl.ide.diagram.View;
import org.flexfolio.dsl.ide.diagram.svg.Svg;
import org.flexfolio.dsl.validation.Analysis;
import org.flexfolio.runtime.launch.ExitCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "diagram", description = "Draw the portfolio and its markets, with any faults marked on them.")
final class DiagramCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The model.")
    private Path file = Path.of("");

    @Option(names = "--out", paramLabel = "FILE", required = true, description = "The drawing, X.svg.")
    private Path out = Path.of("");

    @Option(
            names = "--scenario",
            paramLabel = "NAME",
            description = "Whose values and markets to show; by default the first.")
    private Optional<String> scenario = Optional.empty();

    @Option(names = "--view", paramLabel = "VIEW", description = "topology, markets or both (the default).")
    private View view = View.BOTH;

    @Override
    public Integer call() throws IOException {
        if (!out.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
            throw new Refusal(ExitCode.WRONG_CALL, "the ending of " + out + " names no format", "end it in .svg");
        }
        DataFiles files = new DataFiles();
        Analysis analysis = Models.analyse(file, files, spec.commandLine().getErr());
        Models.requireScenarios(analysis, scenario.stream().toList());
        if (scenario.isPresent() && !Diagrams.scenarios(analysis).contains(scenario.get())) {
            spec.commandLine()
                    .getErr()
                    .println("warning: scenario " + scenario.get()
                            + " was not found; the first is drawn, if there is one");
        }
        String svg = Svg.of(Diagrams.draw(analysis, files, view, scenario));
        OutputFile.write(
                out, svg.getBytes(StandardCharsets.UTF_8), spec.commandLine().getOut());
        return analysis.hasErrors() ? ExitCode.FAULT : ExitCode.DONE;
    }
}
