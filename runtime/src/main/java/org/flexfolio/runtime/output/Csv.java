package org.flexfolio.runtime.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The cells and rows of the CSV files among the results. */
public final class Csv {
    private Csv() {}

    /** Quoted as RFC 4180 asks, and never taken for a formula by a spreadsheet. */
    public static String text(String text) {
        String inert = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
        return inert.chars().anyMatch(c -> ",;\"\r\n".indexOf(c) >= 0)
                ? '"' + inert.replace("\"", "\"\"") + '"'
                : inert;
    }

    /** Each cell is a number or has been through {@link #text}. */
    public static void row(List<String> cells, OutputStream out) throws IOException {
        out.write((String.join(",", cells) + "\n").getBytes(StandardCharsets.UTF_8));
    }
}
