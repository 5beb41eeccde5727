package org.flexfolio.runtime.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** What only the language knows of a model: its text, its documentation and each scenario's diagram. */
public interface Descriptions {
    /** Where a standalone simulation keeps {@link #stored}. */
    String RESOURCE = "report/descriptions.json";

    /** The model, then what it imports; each with its {@code name}, its {@code text} and its checksum. */
    JsonArray files();

    /**
     * Its {@code documentation}, the {@code warnings} of its check, and its {@code diagram} or else {@code noDiagram}. It
     * may wait for another thread.
     */
    JsonObject scenario(String name);

    /** As a text that {@link #beside} reads. */
    default String stored(List<String> scenarios) {
        JsonObject byName = new JsonObject();
        scenarios.forEach(name -> byName.add(name, scenario(name)));
        JsonObject all = new JsonObject();
        all.add("files", files());
        all.add("scenarios", byName);
        return all.toString();
    }

    /** For studies that were not generated from a model. */
    static Descriptions none() {
        return new Stored(new JsonObject());
    }

    /** Those in the jar of a standalone simulation. */
    static Descriptions beside(Class<?> anchor) {
        try (InputStream in = anchor.getResourceAsStream("/" + RESOURCE)) {
            return in == null
                    ? none()
                    : new Stored(JsonParser.parseString(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                            .getAsJsonObject());
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** What {@link #stored} wrote. */
    record Stored(JsonObject all) implements Descriptions {
        @Override
        public JsonArray files() {
            return all.get("files") instanceof JsonArray files ? files : new JsonArray();
        }

        @Override
        public JsonObject scenario(String name) {
            return all.get("scenarios") instanceof JsonObject byName && byName.get(name) instanceof JsonObject own
                    ? own
                    : new JsonObject();
        }
    }
}
