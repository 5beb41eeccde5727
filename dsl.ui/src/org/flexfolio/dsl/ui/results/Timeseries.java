package org.flexfolio.dsl.ui.results;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The prices, powers and states of charge in a timeseries.csv.
 *
 * @param starts each step's start in epoch seconds
 * @param offsets each step's offset from UTC in seconds
 */
record Timeseries(long[] starts, int[] offsets, List<Column> columns) {
    /** 200 MB of floats. */
    private static final long MOST_VALUES = 50_000_000;

    private static final Pattern HEADING = Pattern.compile("\"?'?(.+) \\[(MW|%|[^/\\]]+/MWh|[^/\\]]+/MW/h)]\"?");

    /** An empty cell is NaN. */
    record Column(String name, String unit, float[] values) {}

    int steps() {
        return starts.length;
    }

    /** On the scenario's clock. */
    OffsetDateTime start(int step) {
        return Instant.ofEpochSecond(starts[step]).atOffset(ZoneOffset.ofTotalSeconds(offsets[step]));
    }

    static Timeseries read(Path file) throws IOException {
        int steps = countSteps(file);
        try (BufferedReader lines = Files.newBufferedReader(file)) {
            String[] headings = Objects.requireNonNullElse(lines.readLine(), "").split(",", -1);
            long charted =
                    Stream.of(headings).filter(HEADING.asMatchPredicate()).count();
            if ((charted + 3) * steps > MOST_VALUES) {
                throw new IOException("timeseries.csv has more than the 50 million values that the chart can hold");
            }
            Map<Integer, Column> columns = new LinkedHashMap<>();
            for (int index = 1; index < headings.length; index++) {
                Matcher heading = HEADING.matcher(headings[index]);
                if (heading.matches()) {
                    columns.put(index, new Column(heading.group(1), heading.group(2), new float[steps]));
                }
            }
            Timeseries series = new Timeseries(new long[steps], new int[steps], List.copyOf(columns.values()));
            for (int step = 0; step < steps; step++) {
                String[] cells =
                        Objects.requireNonNullElse(lines.readLine(), "").split(",", -1);
                if (cells.length != headings.length || !series.fill(step, cells, columns)) {
                    throw new IOException("line " + (step + 2) + " of timeseries.csv cannot be read");
                }
            }
            return series;
        }
    }

    private static int countSteps(Path file) throws IOException {
        try (Stream<String> lines = Files.lines(file)) {
            return (int) lines.skip(1).filter(line -> !line.isEmpty()).count();
        } catch (UncheckedIOException e) {
            throw new IOException("timeseries.csv is not UTF-8", e);
        }
    }

    private boolean fill(int step, String[] cells, Map<Integer, Column> byCell) {
        try {
            OffsetDateTime start = OffsetDateTime.parse(cells[0]);
            starts[step] = start.toEpochSecond();
            offsets[step] = start.getOffset().getTotalSeconds();
            byCell.forEach((index, column) ->
                    column.values()[step] = cells[index].isEmpty() ? Float.NaN : Float.parseFloat(cells[index]));
            return true;
        } catch (DateTimeParseException | NumberFormatException e) {
            return false;
        }
    }
}
