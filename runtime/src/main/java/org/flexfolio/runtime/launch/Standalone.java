package org.flexfolio.runtime.launch;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.runtime.Study;
import org.flexfolio.runtime.report.Descriptions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The main program of a generated simulation.jar. */
@Command(
        name = "java -jar simulation.jar",
        description = "Solves this model's scenarios and writes their results.",
        sortOptions = false)
public final class Standalone {
    private static final String DATA_FOLDER = "model";

    @Mixin
    private RunOptions options = new RunOptions();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    private boolean help;

    private Standalone() {}

    /**
     * Runs the studies and ends the process with an {@link ExitCode}.
     *
     * @param anchor a class of the jar, or of the folder of classes, that holds the data in its folder "model"
     */
    public static void main(String[] args, Class<?> anchor, Study... studies) {
        System.exit(run(args, anchor, List.of(studies), writer(System.out), writer(System.err)));
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8), true);
    }

    static int run(String[] args, Class<?> anchor, List<Study> studies, PrintWriter out, PrintWriter err) {
        Standalone command = new Standalone();
        CommandLine line = new CommandLine(command).setExpandAtFiles(false);
        try {
            line.parseArgs(args);
        } catch (CommandLine.ParameterException wrong) {
            err.println("error: " + wrong.getMessage() + "\n  hint: --help lists the options");
            return ExitCode.WRONG_CALL;
        }
        if (command.help) {
            line.usage(out);
            return ExitCode.DONE;
        }
        try {
            Path home = Path.of(
                    anchor.getProtectionDomain().getCodeSource().getLocation().toURI());
            if (Files.isDirectory(home)) {
                return new Runner(command.options, home.resolve(DATA_FOLDER), new DataFiles(), out, err)
                        .applySets()
                        .describedBy(Descriptions.beside(anchor))
                        .run(studies);
            }
            try (FileSystem jar = FileSystems.newFileSystem(home)) {
                return new Runner(command.options, jar.getPath("/", DATA_FOLDER), new DataFiles(), out, err)
                        .applySets()
                        .describedBy(Descriptions.beside(anchor))
                        .run(studies);
            }
        } catch (IOException | URISyntaxException unreadable) {
            err.println("error: the simulation cannot read its own jar: " + unreadable.getMessage());
            return ExitCode.FAILED;
        }
    }
}
