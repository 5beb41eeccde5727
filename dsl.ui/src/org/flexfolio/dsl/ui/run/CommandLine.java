package org.flexfolio.dsl.ui.run;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;

/** Starts the command line from the jars that the workbench carries. */
final class CommandLine {
    private CommandLine() {}

    /** Standard error is merged into the output, which is UTF-8. */
    static Process start(Path folder, List<String> arguments) throws IOException {
        File bundle = FileLocator.getBundleFileLocation(Platform.getBundle("org.flexfolio.core"))
                .filter(File::isDirectory)
                .orElseThrow(() -> new IOException("the bundle org.flexfolio.core is not installed as a folder"));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-Xmn96m",
                "-XX:MaxRAMPercentage=60",
                "-XX:ErrorFile=" + Path.of(System.getProperty("java.io.tmpdir"), "flexfolio-crash-%p.log"),
                "--enable-native-access=ALL-UNNAMED",
                "-Dflexfolio.progress=lines",
                // The command then ends with the workbench, also if that is killed.
                "-Dflexfolio.launcher=" + ProcessHandle.current().pid(),
                "-Dfile.encoding=UTF-8",
                "-Dstdout.encoding=UTF-8",
                "-Dstderr.encoding=UTF-8",
                "-cp",
                bundle.getAbsolutePath() + File.separator + "lib" + File.separator + "*",
                "org.flexfolio.cli.Flexfolio"));
        command.addAll(arguments);
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        process.getOutputStream().close();
        return process;
    }

    /** A model's name as an argument that is taken for neither an option nor an argument file. */
    static String argument(Path model) {
        String name = String.valueOf(model.getFileName());
        return name.startsWith("-") || name.startsWith("@") ? "." + File.separator + name : name;
    }

    /** Why a command did not succeed, by its exit code. */
    static String failure(int exitCode) {
        return switch (exitCode) {
            case 1 -> "The model or its data has a fault.";
            case 2 -> "The command was refused.";
            case 3 -> "No schedule meets all the rules.";
            case 4 -> "The solver or the machine failed.";
            default -> "The process ended unexpectedly, with exit code " + exitCode + ".";
        };
    }
}
