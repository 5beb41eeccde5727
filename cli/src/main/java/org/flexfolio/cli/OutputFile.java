package org.flexfolio.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.flexfolio.runtime.output.Replacement;

/** Writes the one file that a command makes, so that a failure leaves an earlier one as it was. */
final class OutputFile {
    private OutputFile() {}

    static void write(Path file, byte[] content, PrintWriter out) throws IOException {
        Replacement.checkWritable(file);
        try (Replacement replacement = new Replacement()) {
            replacement.draft(file, bytes -> bytes.write(content));
            replacement.commit();
        }
        out.println("Wrote " + file);
    }
}
