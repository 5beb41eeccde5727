package org.flexfolio.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.concurrent.Callable;
import org.flexfolio.examples.Example;
import org.flexfolio.runtime.launch.ExitCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "new", description = "Start a project from an example that runs as it is.")
final class NewCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "DIR",
            arity = "0..1",
            description = "The project's folder (default: this one). No file is replaced.")
    private Path folder = Path.of("");

    @Option(
            names = "--example",
            paramLabel = "NAME",
            completionCandidates = Ids.class,
            description = "One of ${COMPLETION-CANDIDATES}; the first by default.")
    private String id = Example.SOLAR_PARK.id();

    @Override
    public Integer call() throws IOException {
        Example example = Example.withId(id)
                .orElseThrow(() -> new Refusal(
                        ExitCode.WRONG_CALL, "there is no example " + id, "there are " + String.join(", ", new Ids())));
        String model = example.copyTo(folder).toString();
        spec.commandLine()
                .getOut()
                .println("Wrote " + model + " and its synthetic data. Next: flexfolio run " + Shell.word(model));
        return ExitCode.DONE;
    }

    static final class Ids implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Arrays.stream(Example.values()).map(Example::id).iterator();
        }
    }
}
