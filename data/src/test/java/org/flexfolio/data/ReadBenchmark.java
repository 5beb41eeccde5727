package org.flexfolio.data;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Locale;
import java.util.Random;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.data.input.Inputs;
import org.flexfolio.data.read.ReadOptions;
import org.flexfolio.data.time.TimeGrid;

/**
 * Writes synthetic one-second frequency to a temporary file, then times reading it and averaging it to quarter hours.
 * The argument is the number of days, 365 by default.
 */
public final class ReadBenchmark {
    private static final LocalDate FIRST = LocalDate.of(2023, 1, 1);
    private static final int SECONDS = 86_400;

    private ReadBenchmark() {}

    public static void main(String[] args) throws IOException {
        int days = args.length > 0 ? Integer.parseInt(args[0]) : 365;
        Path file = Files.createTempFile("frequency", ".csv");
        try {
            write(file, days);
            TimeGrid grid =
                    TimeGrid.of(FIRST.toString(), FIRST.plusDays(days).toString(), "UTC", Duration.ofMinutes(15));
            Inputs inputs =
                    new Inputs(grid, file.getParent(), new DataFiles(), warning -> System.err.print(warning.render()));
            Duration cpu = cpuTime();
            long started = System.nanoTime();
            double first = inputs.read(Origin.of("benchmark"), ReadOptions.none(), file.toString())
                    .at(0);
            double seconds = (System.nanoTime() - started) / 1e9;
            double rows = (double) days * SECONDS;
            System.out.printf(
                    Locale.ROOT,
                    "%.0f rows, %d MB: %.2f s (%.2f s of CPU), %.1f million rows a second; first mean %.4f Hz%n",
                    rows,
                    Files.size(file) / 1_000_000,
                    seconds,
                    cpuTime().minus(cpu).toMillis() / 1e3,
                    rows / seconds / 1e6,
                    first);
        } finally {
            Files.delete(file);
        }
    }

    private static Duration cpuTime() {
        return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
    }

    private static void write(Path file, int days) throws IOException {
        String[] clocks = new String[SECONDS];
        for (int second = 0; second < SECONDS; second++) {
            clocks[second] = " " + LocalTime.ofSecondOfDay(second) + (second % 60 == 0 ? ":00," : ",");
        }
        String[] values = new String[401];
        for (int i = 0; i < values.length; i++) {
            values[i] = String.format(Locale.ROOT, "%.3f\n", 49.8 + i / 1000.0);
        }
        Random random = new Random(1);
        int level = 200;
        try (Writer out = Files.newBufferedWriter(file, StandardCharsets.US_ASCII)) {
            out.write("time,frequency [Hz]\n");
            for (int day = 0; day < days; day++) {
                String date = FIRST.plusDays(day).toString();
                for (String clock : clocks) {
                    level = Math.max(0, Math.min(400, level + random.nextInt(7) - 3));
                    out.write(date);
                    out.write(clock);
                    out.write(values[level]);
                }
            }
        }
    }
}
