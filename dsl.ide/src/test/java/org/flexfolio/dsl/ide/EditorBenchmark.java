package org.flexfolio.dsl.ide;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import org.flexfolio.dsl.ide.problems.Problem;

/** Times the editor on a model of 2,000 lines that reads ten years of quarter hours, one from each of ten files. */
public final class EditorBenchmark {
    private static final int SERIES = 10;
    private static final int LINES = 2000;
    private static final int QUARTER_HOURS = 366 * 96;
    private static final int WARM_UP = 20;
    private static final int RUNS = 30;

    private final Workspace workspace = new Workspace();
    private final Path file;
    private final String model;
    private int edits;

    private EditorBenchmark(Path file, String model) {
        this.file = file;
        this.model = model;
    }

    /** The argument is a folder to write the model and its data to. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        for (int i = 0; i < SERIES; i++) {
            Files.writeString(folder.resolve("series" + i + ".csv"), series(i));
        }
        String model = model();
        new EditorBenchmark(Files.writeString(folder.resolve("large.folio"), model), model).run();
    }

    private void run() {
        long start = System.nanoTime();
        List<Problem> problems = workspace.problems(file);
        if (!problems.isEmpty()) {
            throw new IllegalStateException(problems.toString());
        }
        System.out.printf(
                Locale.ROOT,
                "%d lines; first validation %d ms%n",
                model.lines().count(),
                (System.nanoTime() - start) / 1_000_000);
        int middle = model.indexOf("soc_min", model.length() / 2);
        int rule = model.lastIndexOf("require") + "require ".length();
        time("revalidation", () -> workspace.problems(file).isEmpty());
        time("complete a property", () -> !workspace.complete(file, middle).isEmpty());
        time(
                "complete a value",
                () -> !workspace.complete(file, middle + "soc_min = ".length()).isEmpty());
        time("complete a rule", () -> !workspace.complete(file, rule).isEmpty());
        time("complete a block", () -> !workspace.complete(file, model.length()).isEmpty());
        time(
                "revalidation and hover",
                () -> workspace.hover(file, model.indexOf("series1")).isPresent());
        time(
                "rename",
                () -> !workspace.rename(file, model.indexOf("series1"), "other").isEmpty());
    }

    /** Each run follows an edit, so that nothing but the data files can come from a cache. */
    private void time(String name, Supplier<Boolean> work) {
        OperatingSystemMXBean system = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
        long[] wall = new long[RUNS];
        long cpu = 0;
        for (int run = -WARM_UP; run < RUNS; run++) {
            workspace.edit(file, model + "\n// " + edits++);
            cpu = run == 0 ? system.getProcessCpuTime() : cpu;
            long start = System.nanoTime();
            if (!work.get()) {
                throw new IllegalStateException(name + " gave a wrong answer");
            }
            wall[Math.max(run, 0)] = (System.nanoTime() - start) / 1_000_000;
        }
        cpu = (system.getProcessCpuTime() - cpu) / RUNS / 1_000_000;
        Arrays.sort(wall);
        System.out.printf(
                Locale.ROOT,
                "%-24s median %4d ms, slowest %4d ms, CPU %4d ms%n",
                name,
                wall[RUNS / 2],
                wall[RUNS - 1],
                cpu);
    }

    private static String series(int number) {
        StringBuilder text = new StringBuilder(number == 0 ? "time,price [EUR/MWh]\n" : "time,power [kW]\n");
        Random random = new Random(number);
        Instant start = Instant.parse("2023-12-31T23:00:00Z");
        for (int t = 0; t < QUARTER_HOURS; t++) {
            text.append(start.plusSeconds(900L * t))
                    .append(',')
                    .append(random.nextInt(20_000) / 100.0)
                    .append('\n');
        }
        return text.toString();
    }

    private static String model() {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < SERIES; i++) {
            text.append("let series%d = read(\"series%<d.csv\")\n".formatted(i));
        }
        text.append("portfolio Park {\n");
        for (int i = 0; text.toString().lines().count() < LINES - 25; i++) {
            text.append("""
                      cluster Grid%d {
                        import_limit = 2 MW
                        export_limit = 1.5 MW
                        site Site%<d {
                          solar Roof%<d {
                            available = series%d * 1.%1$d
                          }
                          load Works%1$d {
                            demand = series%3$d + %1$d kW
                          }
                          storage Bess%1$d {
                            power = 1 MW
                            capacity = power * 2 h
                            efficiency = 90 %%
                            soc_min = 10 %%
                            capex = 400 EUR/kWh * capacity
                          }
                        }
                      }
                    """.formatted(i, 1 + i % 4, 5 + i % 5));
        }
        return text + """
                }
                market day_ahead Spot {
                  price = series0
                }
                scenario Base for Park {
                  markets = [Spot]
                  from = 2024-01-01
                  until = 2025-01-01
                  timezone = "Europe/Amsterdam"
                  step = 15 min
                }
                scenario Larger extends Base {
                  set Bess1.power = 2 MW
                }
                scenario Backup extends Base {
                  require Bess2.soc >= 50 % when hour >= 16
                }
                """;
    }
}
