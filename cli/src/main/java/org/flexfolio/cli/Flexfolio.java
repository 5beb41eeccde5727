package org.flexfolio.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.dsl.diagnostics.Spelling;
import org.flexfolio.runtime.launch.ExitCode;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. Whatever goes wrong ends here as a message and an exit code, never as a stack trace. */
@Command(
        name = "flexfolio",
        description = "Models energy storage in electricity markets, and finds its best schedule.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        versionProvider = Flexfolio.Version.class,
        synopsisSubcommandLabel = "COMMAND",
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:done",
            "1:a fault in the model or its data",
            "2:a wrong call",
            "3:no feasible schedule",
            "4:the solver or the machine failed"
        })
public final class Flexfolio {
    private static final List<Class<?>> COMMANDS = List.of(
            NewCommand.class,
            RunCommand.class,
            CheckCommand.class,
            SeriesCommand.class,
            FormatCommand.class,
            GenerateCommand.class,
            ExportCommand.class,
            DiagramCommand.class,
            LspCommand.class,
            WorkbenchCommand.class,
            CompletionCommand.class,
            HelpCommand.class);

    private Flexfolio() {}

    public static void main(String[] arguments) {
        Startup.begin(arguments);
        Launcher.follow();
        System.exit(execute(writer(System.out), writer(System.err), arguments));
    }

    /** Runs one command line and returns its exit code. */
    public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        CommandLine line = commandLine(arguments)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(110)
                .setParameterExceptionHandler((wrong, given) -> wrongCall(wrong, err))
                .setExecutionExceptionHandler((thrown, command, parsed) -> failure(thrown, err));
        try {
            if (arguments.length == 0) {
                line.usage(err);
                return ExitCode.WRONG_CALL;
            }
            return line.execute(arguments);
        } catch (VirtualMachineError | LinkageError thrown) {
            return failure(thrown, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** With only the command that is called, where that is plain: picocli takes long to examine each. */
    private static CommandLine commandLine(String... arguments) {
        CommandLine line = new CommandLine(new Flexfolio());
        for (Class<?> command : COMMANDS) {
            if (arguments.length > 0
                    && command != HelpCommand.class
                    && command != CompletionCommand.class
                    && command.getAnnotation(Command.class).name().equals(arguments[0])) {
                return line.addSubcommand(command);
            }
        }
        COMMANDS.forEach(line::addSubcommand);
        return line;
    }

    private static int wrongCall(ParameterException wrong, PrintWriter err) {
        if (wrong instanceof UnmatchedArgumentException unmatched
                && !unmatched.isUnknownOption()
                && wrong.getCommandLine().getParent() == null) {
            return failure(unknownCommand(unmatched.getUnmatched().get(0), wrong.getCommandLine()), err);
        }
        err.println("error: " + wrong.getMessage());
        UnmatchedArgumentException.printSuggestions(wrong, err);
        err.println("  hint: see '" + wrong.getCommandLine().getCommandSpec().qualifiedName() + " --help'");
        return ExitCode.WRONG_CALL;
    }

    private static Refusal unknownCommand(String word, CommandLine line) {
        Set<String> commands = line.getSubcommands().keySet();
        String hint = word.endsWith(".folio")
                ? "to solve that model: flexfolio run " + Shell.word(word)
                : Spelling.nearest(word, commands)
                        .map(Spelling::question)
                        .orElse("there are " + String.join(", ", commands));
        return new Refusal(ExitCode.WRONG_CALL, "there is no command " + word, hint);
    }

    private static int failure(Throwable thrown, PrintWriter err) {
        if (thrown instanceof FaultException located) {
            err.print(located.fault().render());
            return ExitCode.FAULT;
        } else if (thrown instanceof UncheckedIOException wrapped) {
            return failure(Objects.requireNonNull(wrapped.getCause()), err);
        } else if (thrown instanceof Refusal refusal) {
            err.print(refusal.render());
            return refusal.exitCode();
        } else if (thrown instanceof IOException refused) {
            err.println("error: cannot write " + reason(refused) + "\n  hint: choose another place");
            return ExitCode.WRONG_CALL;
        } else if (thrown instanceof OutOfMemoryError) {
            err.println("error: out of memory\n  hint: shorten the period, or give Java more: FLEXFOLIO_OPTS=-Xmx8g");
        } else if (System.getenv("FLEXFOLIO_TRACE") != null) {
            thrown.printStackTrace(err);
        } else {
            err.println("error: Flexfolio itself failed: " + thrown + "\n  hint: FLEXFOLIO_TRACE=1 shows where");
        }
        return ExitCode.FAILED;
    }

    private static String reason(IOException refused) {
        if (refused instanceof AccessDeniedException) {
            return refused.getMessage() + ": no permission";
        } else if (refused instanceof FileAlreadyExistsException) {
            return refused.getMessage() + ": another file has that name";
        }
        return refused.getMessage() + (refused instanceof NoSuchFileException ? ": no such folder" : "");
    }

    private static PrintWriter writer(OutputStream stream) {
        return new PrintWriter(new BufferedWriter(new OutputStreamWriter(stream, UTF_8)), true);
    }

    static final class Version implements CommandLine.IVersionProvider {
        static String number() {
            return Objects.requireNonNullElse(Flexfolio.class.getPackage().getImplementationVersion(), "0");
        }

        @Override
        public String[] getVersion() {
            return new String[] {"flexfolio " + number()};
        }
    }
}
