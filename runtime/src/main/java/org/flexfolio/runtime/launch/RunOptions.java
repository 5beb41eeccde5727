package org.flexfolio.runtime.launch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.flexfolio.runtime.limits.Extent;
import org.flexfolio.runtime.solve.Method;
import org.flexfolio.runtime.solve.SolverChoice;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options of a run, as a picocli mixin. */
public final class RunOptions {
    private static final int MOST_THREADS = 1024;

    @Option(names = "--scenario", paramLabel = "NAME", description = "Run only this scenario; may be repeated.")
    private List<String> scenarios = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the results go, a folder a scenario (default: out).")
    private Path out = Path.of("out");

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Replace a let or a property, as in --set \"Bess.capacity=4 MWh\"; may be repeated.")
    private List<String> sets = new ArrayList<>();

    @Option(
            names = "--solver",
            paramLabel = "auto|lp_solve|highs",
            converter = SolverName.class,
            description = "auto (the default) uses lp_solve, and HiGHS where that cannot finish.")
    private SolverChoice solver = SolverChoice.AUTO;

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = ThreadCount.class,
            description = "How many threads solve (default: one a core). The results do not depend on it.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--one-piece", description = "Solve the whole period at once, without windows, as a cross-check.")
    private boolean onePiece;

    @Option(names = "--xlsx", description = "Also write each scenario's tables as one workbook, results.xlsx.")
    private boolean xlsx;

    @Option(names = "--no-report", description = "Write no report.html and no index.html.")
    private boolean noReport;

    @Option(
            names = "--limits",
            paramLabel = "auto|all|none",
            converter = ExtentName.class,
            description =
                    "For which limits to solve again, to see what one unit more would earn (auto: if that is quick).")
    private Extent limits = Extent.AUTO;

    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            converter = SparkMaster.class,
            description = "Solve the points of sweeps on Apache Spark, as in spark://host:7077 or local[4].")
    private Optional<String> spark = Optional.empty();

    /** Empty for all of them. */
    public List<String> scenarios() {
        return List.copyOf(scenarios);
    }

    /** Each as it was typed, in the order given. */
    public List<String> sets() {
        return List.copyOf(sets);
    }

    public Path out() {
        return out;
    }

    public boolean wantsReport() {
        return !noReport;
    }

    boolean xlsx() {
        return xlsx;
    }

    Optional<String> spark() {
        return spark;
    }

    Extent limits() {
        return limits;
    }

    Method method() {
        return new Method(solver, threads, onePiece);
    }

    static final class SolverName implements CommandLine.ITypeConverter<SolverChoice> {
        @Override
        public SolverChoice convert(String text) {
            return Arrays.stream(SolverChoice.values())
                    .filter(choice -> choice.name().equalsIgnoreCase(text))
                    .findFirst()
                    .orElseThrow(() ->
                            new CommandLine.TypeConversionException("'" + text + "' is not auto, lp_solve or highs"));
        }
    }

    static final class ExtentName implements CommandLine.ITypeConverter<Extent> {
        @Override
        public Extent convert(String text) {
            return Arrays.stream(Extent.values())
                    .filter(extent -> extent.name().equalsIgnoreCase(text))
                    .findFirst()
                    .orElseThrow(
                            () -> new CommandLine.TypeConversionException("'" + text + "' is not auto, all or none"));
        }
    }

    static final class SparkMaster implements CommandLine.ITypeConverter<String> {
        private static final String HOST = "(\\[[\\p{XDigit}:]+]|[\\w.-]+):\\d{1,5}";

        @Override
        public String convert(String text) {
            if (!text.matches(
                    "local(\\[(\\*|[1-9]\\d{0,3})(,\\d+)?])?|yarn|k8s://.+|spark://" + HOST + "(," + HOST + ")*")) {
                throw new CommandLine.TypeConversionException(
                        "'" + text + "' is not spark://HOST:PORT, local[N], yarn or k8s://ADDRESS");
            }
            return text;
        }
    }

    static final class ThreadCount implements CommandLine.ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            int count = text.matches("\\d{1,4}") ? Integer.parseInt(text) : 0;
            if (count < 1 || count > MOST_THREADS) {
                throw new CommandLine.TypeConversionException(
                        "'" + text + "' is not a whole number from 1 to " + MOST_THREADS);
            }
            return count;
        }
    }
}
