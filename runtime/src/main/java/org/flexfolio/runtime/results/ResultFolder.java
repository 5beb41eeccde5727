package org.flexfolio.runtime.results;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flexfolio.runtime.output.Replacement;

/** The folder of one scenario's results. Other files in it are left alone. */
public record ResultFolder(Path path, Presentation presentation) {

    public static final String REPORT = "report.html";

    private static final String SUMMARY = "summary.json";
    private static final String TIMESERIES = "timeseries.csv";
    /** The summary's list of the tables beside it, from which the next run knows what is ours to remove. */
    private static final String TABLES = "tables";

    private static final Pattern TABLE = Pattern.compile("\\w[\\w.-]*\\.(csv|xlsx)");
    private static final TypeAdapter<JsonElement> JSON = new Gson().getAdapter(JsonElement.class);

    /** A value of the summary that is too large to be held in memory. */
    @FunctionalInterface
    public interface Streamed {
        void writeTo(JsonWriter out) throws IOException;
    }

    /** Adds what shows the results to a reader. */
    @FunctionalInterface
    public interface Presentation {
        /** All the files but the summary, by name. They are written in this order. */
        Map<String, Replacement.Contents> files(Map<String, Replacement.Contents> tables, JsonObject summary);
    }

    /** For the summary and the tables alone. */
    public ResultFolder(Path path) {
        this(path, (tables, summary) -> tables);
    }

    /** Fails as writing would, without creating anything. */
    public void checkWritable() throws IOException {
        Replacement.checkWritable(path.resolve(SUMMARY));
        Replacement.checkWritable(path.resolve(TIMESERIES));
        Replacement.checkWritable(path.resolve(REPORT));
    }

    /** A result's CSV files, by their names. */
    public static Map<String, Replacement.Contents> tables(Findings result) {
        Map<String, Replacement.Contents> tables = new LinkedHashMap<>();
        List<Section> sections = result.sections();
        tables.put(TIMESERIES, Timeseries.of(result.scenario().grid(), Totals.of(sections, result.scenario())));
        Map<String, String> texts = new TreeMap<>(result.tables());
        new Totals(sections, result.scenario()).table().ifPresent(text -> texts.put("units.csv", text));
        texts.forEach((name, text) -> tables.put(name, out -> out.write(text.getBytes(StandardCharsets.UTF_8))));
        return tables;
    }

    public void write(Findings result) throws IOException {
        write(tables(result), result.summary(), Map.of());
    }

    /** Replaces all the files or none, and removes the tables that only the earlier results had. */
    public void write(Map<String, Replacement.Contents> tables, JsonObject summary, Map<String, Streamed> last)
            throws IOException {
        Map<String, Replacement.Contents> all = presentation.files(tables, summary);
        List<String> listed =
                all.keySet().stream().filter(TABLE.asMatchPredicate()).toList();
        try (Replacement files = new Replacement()) {
            for (Map.Entry<String, Replacement.Contents> table : all.entrySet()) {
                files.draft(path.resolve(table.getKey()), table.getValue());
            }
            files.draft(path.resolve(SUMMARY), out -> writeSummary(summary, listed, last, out));
            Stream.concat(earlierTables().stream(), Stream.of(REPORT))
                    .filter(name -> !all.containsKey(name))
                    .forEach(name -> files.remove(path.resolve(name)));
            files.commit();
        }
        Replacement.removeAbandoned(path, TABLE.asMatchPredicate());
    }

    public static void write(JsonElement value, JsonWriter out) throws IOException {
        JSON.write(out, value);
    }

    private static void writeSummary(
            JsonObject summary, Collection<String> tables, Map<String, Streamed> last, OutputStream out)
            throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        JsonWriter json = new JsonWriter(text);
        json.setIndent("  ");
        json.beginObject();
        for (Map.Entry<String, JsonElement> entry : summary.entrySet()) {
            write(entry.getValue(), json.name(entry.getKey()));
        }
        json.name(TABLES).beginArray();
        for (String table : tables) {
            json.value(table);
        }
        json.endArray();
        for (Map.Entry<String, Streamed> entry : last.entrySet()) {
            entry.getValue().writeTo(json.name(entry.getKey()));
        }
        json.endObject();
        text.append('\n').flush();
    }

    private List<String> earlierTables() {
        try (JsonReader json = new JsonReader(Files.newBufferedReader(path.resolve(SUMMARY)))) {
            json.beginObject();
            while (!json.nextName().equals(TABLES)) {
                json.skipValue();
            }
            List<String> names = new ArrayList<>();
            json.beginArray();
            while (json.hasNext()) {
                names.add(json.nextString());
            }
            return names.stream().filter(TABLE.asMatchPredicate()).toList();
        } catch (IOException | IllegalStateException noList) {
            return List.of(TIMESERIES);
        }
    }
}
