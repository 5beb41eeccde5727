package org.flexfolio.runtime.results;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.output.Csv;

/** Writes timeseries.csv. It formats by hand, as the JDK's formatters would take longer than the solver. */
final class TimeseriesCsv {
    private static final long BILLION = 1_000_000_000L;
    private static final int SECONDS_A_DAY = 86_400;
    private static final int FLUSH_AT = 1 << 16;

    private final TimeGrid grid;
    private final StringBuilder text = new StringBuilder();
    private long day = Long.MIN_VALUE;
    private String date = "";

    private TimeseriesCsv(TimeGrid grid) {
        this.grid = grid;
    }

    static void write(TimeGrid grid, List<Section.Column> columns, OutputStream out) throws IOException {
        new TimeseriesCsv(grid).write(columns, out);
    }

    private void write(List<Section.Column> columns, OutputStream out) throws IOException {
        text.append("start");
        columns.forEach(column -> text.append(',').append(Csv.text(column.heading())));
        text.append('\n');
        for (int t = 0; t < grid.steps(); t++) {
            time(grid.start(t));
            for (Section.Column column : columns) {
                text.append(',');
                number(column.values().applyAsDouble(t));
            }
            text.append('\n');
            if (text.length() >= FLUSH_AT || t == grid.steps() - 1) {
                out.write(text.toString().getBytes(StandardCharsets.UTF_8));
                text.setLength(0);
            }
        }
    }

    private void time(long epochSecond) {
        ZoneOffset offset = grid.zone().getRules().getOffset(Instant.ofEpochSecond(epochSecond));
        long local = epochSecond + offset.getTotalSeconds();
        if (Math.floorDiv(local, SECONDS_A_DAY) != day) {
            day = Math.floorDiv(local, SECONDS_A_DAY);
            date = LocalDate.ofEpochDay(day).toString();
        }
        int second = Math.floorMod(local, SECONDS_A_DAY);
        text.append(date);
        twoDigits('T', second / 3600);
        twoDigits(':', second / 60 % 60);
        twoDigits(':', second % 60);
        text.append(offset.getTotalSeconds() == 0 ? "+00:00" : offset.getId());
    }

    private void twoDigits(char before, int value) {
        text.append(before).append((char) ('0' + value / 10)).append((char) ('0' + value % 10));
    }

    /** To nine decimals, which is a milliwatt, without trailing zeros. What is no number leaves its cell empty. */
    private void number(double value) {
        if (Double.isNaN(value)) {
            return;
        }
        if (Math.abs(value) >= 1e6) {
            text.append(BigDecimal.valueOf(value).toPlainString());
            return;
        }
        long billionths = Math.round(Math.abs(value) * 1e9);
        if (value < 0 && billionths > 0) {
            text.append('-');
        }
        text.append(billionths / BILLION);
        long fraction = billionths % BILLION;
        if (fraction > 0) {
            // The leading 1 keeps the fraction's zeros, and its place becomes the point.
            int point = text.length();
            long digits = BILLION + fraction;
            while (digits % 10 == 0) {
                digits /= 10;
            }
            text.append(digits).setCharAt(point, '.');
        }
    }
}
