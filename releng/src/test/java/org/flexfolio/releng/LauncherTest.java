package org.flexfolio.releng;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The built product, started as a user starts it. */
class LauncherTest {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    private static final String FLEXFOLIO = ROOT.resolve("flexfolio").toString();

    @TempDir
    Path temporary;

    @Test
    void aGeneratedProjectStandsAloneAndGivesTheSameResults() throws Exception {
        Path work = Files.createDirectories(temporary.resolve("my work"));
        succeed(work, FLEXFOLIO, "new", "a park", "--example", "business-park");
        succeed(work, FLEXFOLIO, "run", "a park/business-park.folio");
        succeed(work, FLEXFOLIO, "generate", "a park/business-park.folio", "--out", "project");
        Path project = Files.move(work.resolve("project"), temporary.resolve("moved away"));
        Files.move(work.resolve("a park"), work.resolve("gone"));
        try (Stream<Path> files = Files.walk(project)) {
            for (Path file : files.filter(each -> each.toString().matches(".*\\.(java|xml|pom|md)"))
                    .toList()) {
                assertThat(file)
                        .content()
                        .doesNotContain(ROOT.toString(), temporary.toString())
                        .doesNotContainIgnoringCase("xtext");
            }
        }
        succeed(project, "mvn", "-B", "-q", "package");
        Path jar = project.resolve("target/simulation.jar");
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName)).noneMatch(name -> name.startsWith("org/eclipse"));
        }
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        succeed(temporary, java, "-jar", jar.toString(), "--out", "alone");
        for (String scenario : List.of("Traded", "Backup", "Contract")) {
            assertThat(temporary.resolve("alone/" + scenario + "/timeseries.csv"))
                    .hasSameBinaryContentAs(work.resolve("out/" + scenario + "/timeseries.csv"));
            assertThat(Files.readString(temporary.resolve("alone/" + scenario + "/report.html")))
                    .contains("\"diagram\":\"", "portfolio Park {", "\"name\":\"synthetic-solar-2024.csv\",\"sha256\"");
        }
        String simulate = project.resolve("simulate").toString();
        assertThat(succeed(temporary, simulate, "--scenario", "Backup", "--solver", "highs"))
                .contains("optimal");
        assertThat(succeed(temporary, simulate, "--help")).contains("--scenario");
        assertThat(project.resolve("target"))
                .isDirectoryContaining(file ->
                        file.toString().endsWith(".jsa") && file.toFile().length() > 0);
    }

    @Test
    void aLinkToTheLauncherWorks() throws Exception {
        Path link = Files.createSymbolicLink(temporary.resolve("ff"), Path.of(FLEXFOLIO));
        assertThat(succeed(temporary, link.toString(), "--version")).containsPattern("flexfolio \\d+\\.\\d+\\.\\d+");
    }

    @Test
    void aCrashedOrStoppedRunIsNoResultAndLeavesEarlierOnesWhole() throws Exception {
        String model = """
                portfolio P { storage B { power = 1 MW; capacity = 2 MWh } }
                market day_ahead Spot { price = hour * 1 EUR/MWh }
                scenario S for P { markets = [Spot]; from = 2020-01-01; until = 2020-01-02 }
                """;
        Files.writeString(temporary.resolve("m.folio"), model);
        succeed(temporary, FLEXFOLIO, "run", "m.folio");
        String before = Files.readString(temporary.resolve("out/S/summary.json"));
        Files.writeString(temporary.resolve("m.folio"), model.replace("2020-01-02", "2026-01-01; step = 1 min"));
        for (String signal : List.of("SEGV", "TERM")) {
            Path log = temporary.resolve(signal + ".log");
            Process launcher = start(temporary, log, FLEXFOLIO, "run", "m.folio");
            while (launcher.isAlive() && !Files.readString(log).contains("progress S")) {
                Thread.sleep(20);
            }
            ProcessHandle java = launcher.children().findFirst().orElseThrow();
            long target = signal.equals("SEGV") ? java.pid() : launcher.pid();
            succeed(temporary, "bash", "-c", "kill -" + signal + " " + target);
            assertThat(launcher.waitFor()).isEqualTo(signal.equals("SEGV") ? 4 : 143);
            assertThat(java.isAlive()).isFalse();
            assertThat(temporary.resolve("out/S/summary.json")).hasContent(before);
        }
        assertThat(temporary.resolve("SEGV.log")).content().contains("error: the solver crashed");
    }

    private String succeed(Path folder, String... command) throws IOException, InterruptedException {
        Path log = Files.createTempFile(temporary, "call", ".log");
        Process process = start(folder, log, command);
        boolean ended = process.waitFor(10, TimeUnit.MINUTES);
        process.destroy();
        String printed = Files.readString(log);
        assertThat(ended && process.exitValue() == 0).as(() -> printed).isTrue();
        return printed;
    }

    private Process start(Path folder, Path log, String... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("FLEXFOLIO_OPTS", "-Dflexfolio.progress=lines");
        builder.environment().put("TMPDIR", temporary.toString());
        return builder.start();
    }
}
