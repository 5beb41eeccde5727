package org.flexfolio.cli;

import java.io.PrintStream;
import java.util.concurrent.Callable;
import org.flexfolio.dsl.ide.lsp.FolioServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Serve an editor as a language server, on standard input and output.")
final class LspCommand implements Callable<Integer> {
    @Option(names = "--stdio", description = "Changes nothing; some editors pass it.")
    boolean stdio;

    @Override
    public Integer call() {
        // One stray line from a library would break the protocol's framing.
        PrintStream protocol = System.out;
        System.setOut(System.err);
        // A message that the protocol library cannot read is logged in one line, without a stack trace.
        System.setProperty("java.util.logging.SimpleFormatter.format", "%4$s: %5$s%n");
        try {
            return FolioServer.serve(System.in, protocol);
        } finally {
            System.setOut(protocol);
        }
    }
}
