package org.flexfolio.runtime.sweep;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.stream.JsonWriter;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.flexfolio.runtime.output.Csv;
import org.flexfolio.runtime.results.ResultFolder;

/** The summaries of a grid's points. They wait in a file without a name until all of them are there. */
final class Grid implements AutoCloseable {
    /** The same for every point, or different on every run. */
    private static final Set<String> NO_COLUMN = Set.of("format", "steps", "seconds", "point");

    private final Plan plan;
    private final FileChannel spool;
    private final Set<String> figures = new LinkedHashSet<>();
    private double highest = Double.NEGATIVE_INFINITY;
    private Optional<String> best = Optional.empty();
    private double lowestCost = Double.POSITIVE_INFINITY;
    private Optional<String> cheapest = Optional.empty();

    Grid(Plan plan, Path folder) throws IOException {
        this.plan = plan;
        Path file = Files.createTempFile(Files.createDirectories(folder), "spool", ".tmp");
        spool = FileChannel.open(
                file, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** The points must come in their order. */
    void add(Point point, Summary summary) {
        JsonObject entry = new JsonObject();
        entry.add("point", point.json());
        summary.json().asMap().forEach(entry::add);
        figures.addAll(figures(summary).keySet());
        noteCost(point, summary);
        double worth = summary.worth().orElse(Double.NEGATIVE_INFINITY);
        if (worth > highest) {
            highest = worth;
            best = Optional.of(String.format(
                    Locale.ROOT,
                    "the highest %s is %,.2f %s, at %s",
                    summary.measureInWords(),
                    worth,
                    summary.currency(),
                    point.text()));
        }
        try {
            ByteBuffer line = StandardCharsets.UTF_8.encode(entry + "\n");
            while (line.hasRemaining()) {
                spool.write(line);
            }
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    private void noteCost(Point point, Summary summary) {
        if (summary.json().get("system") instanceof JsonObject system
                && system.get("cost").getAsDouble() < lowestCost) {
            lowestCost = system.get("cost").getAsDouble();
            cheapest = Optional.of(String.format(
                    Locale.ROOT,
                    "the lowest system cost is %,.2f %s, at %s",
                    lowestCost,
                    summary.currency(),
                    point.text()));
        }
    }

    /** In words; none if no point has a result. A system in which nothing earns has only its cost to go by. */
    List<String> best() {
        return Stream.concat(cheapest.stream(), best.filter(any -> cheapest.isEmpty() || highest != 0).stream())
                .toList();
    }

    void writeJson(JsonWriter out) throws IOException {
        BufferedReader lines = rewound();
        out.beginArray();
        for (int number = 0; number < plan.gridSize(); number++) {
            ResultFolder.write(Summary.parse(lines.readLine()).json(), out);
        }
        out.endArray();
    }

    void writeCsv(OutputStream out) throws IOException {
        List<String> columns =
                figures.stream().sorted(Comparator.comparingInt(Grid::rank)).toList();
        List<String> headings = new ArrayList<>();
        plan.all(Variation.Kind.SWEEP)
                .forEach(axis -> headings.add(axis.label() + (axis.hasUnit() ? " [" + axis.unit() + "]" : "")));
        headings.addAll(List.of("status", "currency"));
        headings.addAll(columns);
        headings.add("note");
        Csv.row(headings.stream().map(Csv::text).toList(), out);
        BufferedReader lines = rewound();
        for (int number = 0; number < plan.gridSize(); number++) {
            Summary summary = Summary.parse(lines.readLine());
            Map<String, String> values = figures(summary);
            List<String> cells = new ArrayList<>();
            plan.gridPoint(number)
                    .choices()
                    .forEach(choice -> cells.add(Summary.exact(choice.value()).toPlainString()));
            cells.addAll(List.of(summary.status(), Csv.text(summary.currency())));
            columns.forEach(column -> cells.add(values.getOrDefault(column, "")));
            cells.add(Csv.text(summary.note()));
            Csv.row(cells, out);
        }
    }

    /** The totals and the finance come before the figures of single blocks. */
    private static int rank(String column) {
        if (!column.contains(".") || column.startsWith("costs.")) {
            return 0;
        }
        return column.startsWith("finance.") ? 1 : 2;
    }

    /** Every number outside a list, by its dotted key; a null is an empty cell. */
    private static Map<String, String> figures(Summary summary) {
        Map<String, String> found = new LinkedHashMap<>();
        summary.json().asMap().forEach((key, value) -> {
            if (!NO_COLUMN.contains(key)) {
                flatten(key, value, found);
            }
        });
        return found;
    }

    private static void flatten(String key, JsonElement value, Map<String, String> found) {
        if (value.isJsonObject()) {
            value.getAsJsonObject().asMap().forEach((inner, child) -> flatten(key + "." + inner, child, found));
        } else if (value.isJsonNull()) {
            found.put(key, "");
        } else if (value.isJsonPrimitive() && value.getAsJsonPrimitive().isNumber()) {
            found.put(key, value.getAsBigDecimal().stripTrailingZeros().toPlainString());
        }
    }

    /** Closing the reader would close the spool. */
    private BufferedReader rewound() throws IOException {
        return new BufferedReader(Channels.newReader(spool.position(0), StandardCharsets.UTF_8));
    }

    @Override
    public void close() throws IOException {
        spool.close();
    }
}
