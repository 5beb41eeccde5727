package org.flexfolio.cli;

import java.util.concurrent.Callable;
import org.flexfolio.runtime.launch.ExitCode;
import picocli.CommandLine.Command;

/** The launcher script opens the workbench itself; this lists the command, and answers a call that bypasses it. */
@Command(name = "workbench", description = "Open the Eclipse workbench: editor, diagrams and results.")
final class WorkbenchCommand implements Callable<Integer> {
    @Override
    public Integer call() {
        throw new Refusal(
                ExitCode.WRONG_CALL,
                "the workbench is a program of its own",
                "start flexfolio-workbench from its own archive or, in a checkout, ./flexfolio workbench");
    }
}
