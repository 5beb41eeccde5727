package org.flexfolio.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.dsl.analysis.Analyser;
import org.flexfolio.dsl.diagnostics.Diagnostic;
import org.flexfolio.dsl.format.Formatter;
import org.flexfolio.dsl.source.ModelText;
import org.flexfolio.dsl.source.SourceFile;
import org.flexfolio.runtime.launch.ExitCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "format", description = "Tidy the indentation and spacing of models, in place.")
final class FormatCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description = "The models. One that does not parse is left as it is.")
    private List<Path> models = new ArrayList<>();

    @Option(names = "--check", description = "Change nothing; exit with 1 if a file is not tidy.")
    private boolean check;

    @Override
    public Integer call() throws IOException {
        boolean done = true;
        for (Path model : models) {
            try {
                done &= format(model);
            } catch (FaultException unreadable) {
                spec.commandLine().getErr().print(unreadable.fault().render());
                done = false;
            }
        }
        return done ? ExitCode.DONE : ExitCode.FAULT;
    }

    private boolean format(Path model) throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        Models.requireModel(model);
        ModelText saved = ModelText.read(model, model.toString());
        SourceFile file = Analyser.parse(model, path -> Optional.empty());
        List<Diagnostic> faults = file.syntaxFaults();
        faults.forEach(found -> err.print(found.fault().render()));
        String tidy = Formatter.format(saved.text());
        if (!faults.isEmpty() || tidy.equals(saved.text())) {
            return faults.isEmpty();
        }
        if (!check) {
            replace(model.toRealPath(), saved.encode(tidy));
        }
        spec.commandLine().getOut().println(model + (check ? ": not tidy" : ": formatted"));
        return !check;
    }

    /** In one move, and with the file's permissions. */
    private static void replace(Path file, byte[] content) throws IOException {
        if (!Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        Path draft = file.resolveSibling("." + ProcessHandle.current().pid() + ".partial");
        try {
            Files.copy(file, draft, StandardCopyOption.COPY_ATTRIBUTES, StandardCopyOption.REPLACE_EXISTING);
            Files.write(draft, content);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
