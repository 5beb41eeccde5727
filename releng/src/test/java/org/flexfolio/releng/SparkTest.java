package org.flexfolio.releng;

import static org.assertj.core.api.Assertions.assertThat;
import static org.flexfolio.releng.Processes.JAVA;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flexfolio.releng.Processes.Started;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built product on a Spark master and two workers, which are processes that listen on 127.0.0.1 only. */
@Tag("spark")
class SparkTest {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    private static final String FLEXFOLIO = ROOT.resolve("flexfolio").toString();
    private static final Path SPARK_HOME = ROOT.resolve("runtime.spark/target");
    private static final String LOOPBACK = "127.0.0.1";
    private static final Pattern MASTER = Pattern.compile("Starting Spark master at (spark://\\S+)\\R");
    private static final int POINTS = 80;
    /** A full store of 2,000 MWh cannot be reached in the period. */
    private static final String MODEL = """
        let share = 100 %
        portfolio P { storage B { power = 1 MW; capacity = 2 MWh; efficiency = 90 %; soc_initial = 0 %; soc_final = 100 % } }
        market day_ahead Spot { price = read("day ahead.csv") * share }
        scenario Base for P { markets = [Spot]; from = 2024-01-01; until = 2024-02-01; timezone = "Europe/Amsterdam" }
        scenario Wide extends Base {
          sweep B.capacity = [1, 2, 3, 4, 5, 6, 7, 2000] MWh
          sweep share = [50, 60, 70, 80, 90, 100, 110, 120, 130, 140] %
        }
        scenario Narrow extends Base { until = 2024-01-03; sweep B.capacity = [1, 3] MWh }
        """;

    @TempDir
    Path folder;

    private Processes processes;

    @BeforeEach
    void writeTheModel() throws IOException {
        Files.copy(ROOT.resolve("examples/data/synthetic-day-ahead-2024.csv"), folder.resolve("day ahead.csv"));
        Files.writeString(folder.resolve("m.folio"), MODEL);
        String scratch = Files.createDirectory(folder.resolve("scratch")).toString();
        processes = new Processes(
                folder,
                Map.of(
                        "SPARK_HOME",
                        SPARK_HOME.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        LOOPBACK,
                        "SPARK_LOCAL_HOSTNAME",
                        LOOPBACK,
                        "SPARK_LOCAL_DIRS",
                        scratch,
                        "JAVA_TOOL_OPTIONS",
                        "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC",
                        // No point starts before both workers are ready for one.
                        "FLEXFOLIO_OPTS",
                        "-Dspark.cores.max=2 -Dspark.scheduler.minRegisteredResourcesRatio=1 -Dspark.scheduler.maxRegisteredResourcesWaitingTime=4min"));
    }

    @AfterEach
    void endTheProcesses() {
        processes.close();
    }

    @Test
    void aClusterThatLosesAWorkerGivesTheResultsOfALocalRun() throws Exception {
        assertThat(SPARK_HOME.resolve("jars").toFile().list())
                .isNotEmpty()
                .noneMatch(jar -> jar.matches("(flexfolio|lpsolve|jna|hipparchus).*"));
        Started master = daemon("master.Master");
        master.await(() -> MASTER.matcher(master.printed()).find());
        String url = MASTER.matcher(master.printed())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
        Started lost = worker("lost", url);
        Started left = worker("left", url);

        Started run = processes.start(FLEXFOLIO, "run", "m.folio", "--spark", url, "--out", "spark");
        run.await(() -> tasksFinished("lost") >= 2);
        lost.kill();
        long leftBefore = tasksFinished("left");
        assertThat(tasksFinished("lost") + leftBefore)
                .as("points solved when the worker is lost")
                .isLessThan(POINTS);
        assertThat(run.end(0))
                .contains("Wide: 80 points in", "10 of 80 points are infeasible")
                .doesNotContain("Exception");
        assertThat(tasksFinished("left")).isGreaterThan(leftBefore);
        processes.succeed(FLEXFOLIO, "run", "m.folio", "--out", "local");
        assertSameResults("spark/Wide", "local/Wide");
        assertSameResults("spark/Narrow", "local/Narrow");

        aStandaloneProjectRunsOn(url, left);
    }

    /** SparkSubmit is the class that the spark-submit script starts. */
    private void aStandaloneProjectRunsOn(String url, Started worker) throws Exception {
        processes.succeed(FLEXFOLIO, "generate", "m.folio", "--out", "project");
        processes.succeed("mvn", "-B", "-q", "-f", "project", "-Pspark", "package");
        Files.delete(folder.resolve("day ahead.csv"));
        String jar = "project/target/simulation.jar";
        processes.succeed(narrow(JAVA, "-jar", jar, "--out", "alone"));
        processes.succeed(narrow(JAVA, "-jar", jar, "--out", "embedded", "--spark", "local[2]"));
        assertSameResults("embedded/Narrow", "alone/Narrow");
        long before = tasksFinished("left");
        processes.succeed(narrow(
                JAVA,
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "-cp",
                SPARK_HOME + "/jars/*",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                url,
                jar,
                "--spark",
                url,
                "--out",
                "submitted"));
        assertSameResults("submitted/Narrow", "alone/Narrow");
        worker.await(() -> tasksFinished("left") >= before + 2);
    }

    @Test
    void aMasterThatDoesNotAnswerIsAFault() throws Exception {
        try (Socket reserved = new Socket()) {
            reserved.bind(new InetSocketAddress(LOOPBACK, 0));
            String url = "spark://" + LOOPBACK + ":" + reserved.getLocalPort();
            assertThat(processes
                            .start(FLEXFOLIO, "run", "m.folio", "--scenario", "Narrow", "--spark=" + url)
                            .end(4))
                    .contains("error[cluster-failed]", "no Spark master answers at " + url)
                    .doesNotContain("Exception");
        }
    }

    private static String[] narrow(String... command) {
        return Stream.concat(
                        Stream.of(command),
                        Stream.of("--scenario", "Narrow", "--solver", "highs", "--set", "share=75 %"))
                .toArray(String[]::new);
    }

    private Started worker(String name, String url) throws IOException {
        return daemon(
                "worker.Worker",
                "--cores",
                "1",
                "--memory",
                "1g",
                "--work-dir",
                folder.resolve(name).toString(),
                url);
    }

    /** A master or a worker has a status page that cannot be turned off. It too is on the loopback address. */
    private Started daemon(String type, String... arguments) throws IOException {
        List<String> common = List.of(
                JAVA,
                "-Xmx256m",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "-Dspark.master.rest.enabled=false",
                "-Dspark.ui.enabled=false",
                "-Dspark.ui.killEnabled=false",
                "-Dspark.worker.timeout=300",
                "-cp",
                SPARK_HOME + "/jars/*",
                "org.apache.spark.deploy." + type,
                "--host",
                LOOPBACK,
                "--port",
                "0",
                "--webui-port",
                "0");
        return processes.start(
                Stream.concat(common.stream(), Stream.of(arguments)).toArray(String[]::new));
    }

    /** By the logs of this worker's executors, which are application/executor/stderr in its folder. */
    private long tasksFinished(String worker) throws IOException {
        long tasks = 0;
        for (Path application : children(folder.resolve(worker))) {
            for (Path executor : children(application)) {
                Path log = executor.resolve("stderr");
                tasks += Files.exists(log)
                        ? Files.readString(log)
                                .lines()
                                .filter(line -> line.contains("Finished task"))
                                .count()
                        : 0;
            }
        }
        return tasks;
    }

    private static List<Path> children(Path parent) throws IOException {
        if (!Files.isDirectory(parent)) {
            return List.of();
        }
        try (Stream<Path> children = Files.list(parent)) {
            return children.toList();
        }
    }

    private void assertSameResults(String found, String wanted) throws IOException {
        assertThat(folder.resolve(found + "/sweep.csv")).hasSameTextualContentAs(folder.resolve(wanted + "/sweep.csv"));
        assertThat(untimed(found)).isEqualTo(untimed(wanted));
    }

    private List<String> untimed(String results) throws IOException {
        return Files.readAllLines(folder.resolve(results + "/summary.json")).stream()
                .filter(line -> !line.contains("\"seconds\""))
                .toList();
    }
}
