package org.flexfolio.cli;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** One command line, run in this process. */
record Call(int exitCode, String out, String err) {
    static Call of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
        int exitCode = Flexfolio.execute(new PrintWriter(out), new PrintWriter(err), words);
        return new Call(exitCode, out.toString(), err.toString());
    }

    static JsonElement summary(Path results, String scenario, String... keys) throws IOException {
        JsonElement element = JsonParser.parseString(
                Files.readString(results.resolve(scenario).resolve("summary.json")));
        for (String key : keys) {
            element = element.getAsJsonObject().get(key);
        }
        return element;
    }
}
