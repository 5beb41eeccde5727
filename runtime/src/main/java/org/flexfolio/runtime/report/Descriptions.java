package org.flexfolio.runtime.report;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** What only the language knows of a model: its text, its documentation and each scenario's diagram. */
@FunctionalInterface
public interface Descriptions {
    /** For studies that were not generated from a model. */
    Descriptions NONE = () -> "{}";

    /** Where a standalone simulation keeps them. */
    String RESOURCE = "report/descriptions.json";

    /**
     * A JSON object of {@code files}, each with {@code name}, {@code text} and perhaps {@code sha256}, and of {@code
     * scenarios} by name, each with {@code documentation} and {@code diagram}. It may wait for another thread.
     */
    String json();

    /** Those in the jar of a standalone simulation. */
    static Descriptions beside(Class<?> anchor) {
        return () -> {
            try (InputStream in = anchor.getResourceAsStream("/" + RESOURCE)) {
                return in == null ? NONE.json() : new String(in.readAllBytes(), StandardCharsets.UTF_8);
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        };
    }

    default JsonObject parsed() {
        return JsonParser.parseString(json()).getAsJsonObject();
    }
}
