package org.flexfolio.data.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.flexfolio.data.cell.Numbers;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.data.series.Cursor;
import org.flexfolio.data.units.Unit;

/** Reads a file's content the way {@code flexfolio series} does. */
final class Samples {
    static final ReadOptions NONE = ReadOptions.none();
    static final ReadOptions AMSTERDAM = NONE.timezone("Europe/Amsterdam");

    private Samples() {}

    static FileSeries read(byte[] content, ReadOptions options) {
        try {
            Path file = Files.createTempFile("sample", ".dat");
            try {
                return SeriesReader.read(Files.write(file, content), "sample", options, ZoneOffset.UTC);
            } finally {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static FileSeries read(String content, ReadOptions options) {
        return read(content.getBytes(StandardCharsets.UTF_8), options);
    }

    /** A table on one line: "~" stands for a line break. */
    static String lines(String table) {
        return table.replace('~', '\n');
    }

    /**
     * "2024-01-13T10:00 60=1 60=2 gap 30 15=3": the first start in UTC, then each row's minutes and value, and the
     * minutes of each gap.
     */
    static String outline(FileSeries file) {
        List<String> parts = new ArrayList<>();
        long end = 0;
        for (Cursor row = file.series().cursor(); row.nextValue(); end = row.end()) {
            if (parts.isEmpty()) {
                parts.add(Instant.ofEpochSecond(row.start()).toString().replace(":00Z", ""));
            } else if (row.start() != end) {
                parts.add("gap " + (row.start() - end) / 60);
            }
            parts.add(Numbers.text((row.end() - row.start()) / 60.0, 9) + "=" + Numbers.text(row.value(), 15));
        }
        return String.join(" ", parts);
    }

    static String unit(FileSeries file) {
        return file.unit().map(Unit::symbol).orElse("none");
    }

    static Fault refusal(byte[] content, ReadOptions options) {
        FaultException refused = catchThrowableOfType(FaultException.class, () -> read(content, options));
        assertThat(refused).as("a refusal").isNotNull();
        return refused.fault();
    }

    static void assertRefused(String content, ReadOptions options, DataCode code, String... words) {
        assertThat(refusal(content.getBytes(StandardCharsets.UTF_8), options).render())
                .contains("[" + code.code() + "]")
                .contains(words);
    }

    static String warnings(FileSeries file) {
        return String.join("", file.warnings().stream().map(Fault::render).toList());
    }
}
