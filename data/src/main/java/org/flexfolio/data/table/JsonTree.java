package org.flexfolio.data.table;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.Origin;

/** Parses JSON into nodes. Several documents in a row, as in JSON Lines, are read as one array. */
final class JsonTree {
    private final Source source;
    private final JsonReader json;
    private final Map<String, String> names = new HashMap<>();
    private int nodes;

    private JsonTree(Source source, JsonReader json) {
        this.source = source;
        this.json = json;
    }

    static Node read(Source source, Charset charset) throws IOException {
        try (JsonReader json = new JsonReader(new InputStreamReader(source.open(Limits.DOCUMENT_BYTES), charset))) {
            // Python writes NaN, which strict JSON forbids.
            json.setStrictness(Strictness.LENIENT);
            return new JsonTree(source, json).root();
        }
    }

    private Node root() throws IOException {
        List<Node> documents = new ArrayList<>();
        try {
            while (json.peek() != JsonToken.END_DOCUMENT) {
                member("item", documents, 0);
            }
        } catch (MalformedJsonException | EOFException | IllegalStateException broken) {
            throw DataCode.BAD_FILE.error(
                    Origin.at(source.name(), line()), "the JSON is damaged or cut short", "download it again");
        }
        return new Node("", 1, "", documents);
    }

    private void member(String name, List<Node> siblings, int depth) throws IOException {
        if (json.peek() != JsonToken.BEGIN_ARRAY) {
            siblings.add(value(name, depth));
            return;
        }
        json.beginArray();
        while (json.hasNext()) {
            siblings.add(value(name, depth));
        }
        json.endArray();
    }

    private Node value(String name, int depth) throws IOException {
        if (depth > Limits.DEPTH) {
            throw Limits.exceeded(source.origin(), "the JSON nests", Limits.DEPTH, "levels");
        }
        if (++nodes > Limits.NODES) {
            throw Limits.exceeded(source.origin(), "the JSON has", Limits.NODES, "values");
        }
        return switch (json.peek()) {
            case BEGIN_OBJECT -> object(name, depth);
            case BEGIN_ARRAY -> tuple(name, depth);
            case BOOLEAN -> Node.leaf(name, 0, String.valueOf(json.nextBoolean()));
            case NULL -> {
                json.nextNull();
                yield Node.leaf(name, 0, "");
            }
            default -> Node.leaf(name, 0, json.nextString());
        };
    }

    private Node object(String name, int depth) throws IOException {
        Node node = new Node(name, line(), "", new ArrayList<>());
        json.beginObject();
        while (json.hasNext()) {
            member(names.computeIfAbsent(json.nextName(), key -> key), node.children(), depth + 1);
        }
        json.endObject();
        return node;
    }

    private Node tuple(String name, int depth) throws IOException {
        Node node = new Node(name, line(), "", new ArrayList<>());
        json.beginArray();
        while (json.hasNext()) {
            node.children().add(value("column " + (node.children().size() + 1), depth + 1));
        }
        json.endArray();
        return node;
    }

    /** Gson tells its place only in words: "JsonReader at line 3 column 7 path $". */
    private int line() {
        String place = json.toString();
        int from = place.indexOf("line ") + "line ".length();
        return Integer.parseInt(place, from, place.indexOf(' ', from), 10);
    }
}
