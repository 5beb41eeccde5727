package org.flexfolio.api;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Function;

/** The results of one scenario, as its folder holds them. */
public final class Results {
    private final Path folder;
    private final String summaryText;
    private final JsonObject summary;

    private Results(Path folder, String summaryText) {
        this.folder = folder;
        this.summaryText = summaryText;
        this.summary = JsonParser.parseString(summaryText).getAsJsonObject();
    }

    /** Reads the folder of a scenario, from this run or an earlier one. */
    public static Results in(Path folder) {
        return new Results(folder, summaryIn(folder));
    }

    public Path folder() {
        return folder;
    }

    /** Such as {@code optimal} or {@code simulated}. */
    public String status() {
        return summary.get("status").getAsString();
    }

    /** A copy of all of summary.json. */
    public JsonObject summary() {
        return summary.deepCopy();
    }

    /** A number of summary.json, as in {@code number("costs", "wear")}. It throws where there is none, also for null. */
    public double number(String... keys) {
        JsonElement found = summary;
        for (String key : keys) {
            if (!(found instanceof JsonObject parent) || !parent.has(key)) {
                String others = found instanceof JsonObject parent ? ", only " + parent.keySet() : "";
                throw new NoSuchElementException("the summary has no " + String.join(".", keys) + others);
            }
            found = parent.get(key);
        }
        if (!found.isJsonPrimitive() || !found.getAsJsonPrimitive().isNumber()) {
            throw new NoSuchElementException(String.join(".", keys) + " is no number, but " + found);
        }
        return found.getAsDouble();
    }

    /** When each step starts. */
    public List<OffsetDateTime> starts() {
        return cells("start", OffsetDateTime::parse);
    }

    /** A column of timeseries.csv by its whole heading, such as {@code Bess.soc [%]}. An empty cell is NaN. */
    public double[] column(String heading) {
        return cells(heading, cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell)).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    private <T> List<T> cells(String heading, Function<String, T> parse) {
        List<T> values;
        try (BufferedReader rows = Files.newBufferedReader(folder.resolve("timeseries.csv"))) {
            List<String> headings = headings(Objects.requireNonNullElse(rows.readLine(), ""));
            int column = headings.indexOf(heading);
            if (column < 0) {
                throw new NoSuchElementException("there is no column " + heading + ", only " + headings);
            }
            values = rows.lines()
                    .map(row -> parse.apply(row.split(",", column + 2)[column]))
                    .toList();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        if (!summaryIn(folder).equals(summaryText)) {
            throw new IllegalStateException("another run has since replaced the results in " + folder);
        }
        return values;
    }

    /** Only headings can be quoted: the other cells are times and numbers. */
    private static List<String> headings(String line) {
        List<String> headings = new ArrayList<>();
        boolean quoted = false;
        int start = 0;
        for (int at = 0; at <= line.length(); at++) {
            if (at == line.length() || (line.charAt(at) == ',' && !quoted)) {
                String cell = line.substring(start, at);
                headings.add(
                        cell.startsWith("\"")
                                ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"")
                                : cell);
                start = at + 1;
            } else if (line.charAt(at) == '"') {
                quoted = !quoted;
            }
        }
        return headings;
    }

    private static String summaryIn(Path folder) {
        try {
            return Files.readString(folder.resolve("summary.json"));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}
