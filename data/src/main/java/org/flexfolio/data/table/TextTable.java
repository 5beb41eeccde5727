package org.flexfolio.data.table;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** A text file under one separator. It is streamed on every pass, never held in memory. */
record TextTable(Source source, Charset charset, char separator) implements Table {

    @Override
    public Format format() {
        return separator == ',' ? Format.COMMA_SEPARATED : Format.TEXT;
    }

    @Override
    public String description() {
        String marks =
                switch (separator) {
                    case ',' -> "commas";
                    case ';' -> "semicolons";
                    case '\t' -> "tabs";
                    default -> "bars";
                };
        return (charset.equals(StandardCharsets.UTF_8) ? "" : charset.name() + " ") + "text separated by " + marks;
    }

    @Override
    public Rows open() throws IOException {
        return new TextRows(Encoding.asUtf8(source.open(Limits.TEXT_BYTES), charset), source.name(), (byte) separator);
    }
}
