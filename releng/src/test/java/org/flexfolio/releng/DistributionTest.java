package org.flexfolio.releng;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command line's archive, unpacked outside the checkout in a read-only folder with a space in its name. */
class DistributionTest {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    private static final String QUICK = "-XX:TieredStopAtLevel=1";

    @TempDir
    static Path temporary;

    private static Path work;
    private static Path home;
    private static String flexfolio;
    private static Processes processes;
    private static List<String> installed;

    @BeforeAll
    static void install() throws Exception {
        work = Files.createDirectory(temporary.resolve("my work"));
        processes = new Processes(work, environment(""));
        String archive = processes
                .succeed(ROOT.resolve("releng/package").toString(), "--command-line", "release")
                .lines()
                .filter(line -> line.endsWith(".tar.gz"))
                .findFirst()
                .orElseThrow();
        Path programs = Files.createDirectory(temporary.resolve("Program Files"));
        processes.succeed("tar", "-xzf", archive, "-C", programs.toString());
        processes.succeed("chmod", "-R", "a-w", programs.toString());
        home = files(programs).get(0);
        flexfolio = Files.createSymbolicLink(temporary.resolve("flexfolio"), home.resolve("bin/flexfolio"))
                .toString();
        installed = listing();
        processes.succeed(flexfolio, "new", ".", "--example", "battery");
    }

    /** The administrator may write to a read-only folder, so that it was left alone is checked too. */
    @AfterAll
    static void theInstallationIsUntouched() throws Exception {
        processes.succeed("chmod", "-R", "u+w", home.getParent().toString());
        processes.close();
        assertThat(listing()).isEqualTo(installed);
    }

    private static Map<String, String> environment(String options) {
        return Map.of(
                "FLEXFOLIO_CACHE", temporary.resolve("a cache").toString(), "FLEXFOLIO_OPTS", QUICK + " " + options);
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }

    private static List<String> listing() throws IOException {
        try (Stream<Path> files = Files.walk(home)) {
            return files.map(file -> file + " " + file.toFile().lastModified())
                    .sorted()
                    .toList();
        }
    }

    @Test
    void aRunFillsTheCacheSoThatTheNextWithAnotherNumberNeedsNoCompiler() throws Exception {
        String model = home.resolve("examples/battery.folio").toString();
        assertThat(processes.succeed(flexfolio, "run", model, "--scenario", "FourHours", "--set", "duration=3 h"))
                .contains("optimal");
        String first = Files.readString(work.resolve("out/FourHours/timeseries.csv"));
        try (Processes logged = new Processes(work, environment("-Xlog:class+load:file=loaded"))) {
            logged.succeed(flexfolio, "run", model, "--scenario", "FourHours", "--set", "duration=1.5 h");
        }
        assertThat(Files.readString(work.resolve("out/FourHours/timeseries.csv"))
                        .equals(first))
                .isFalse();
        assertThat(Files.readString(work.resolve("loaded")).contains("com.sun.tools.javac.comp"))
                .as("javac was loaded")
                .isFalse();
        assertThat(files(temporary.resolve("a cache/startup")))
                .singleElement()
                .satisfies(archive -> assertThat(archive).isNotEmptyFile());
    }

    @Test
    void itGeneratesAProject() throws Exception {
        processes.succeed(flexfolio, "generate", "battery.folio", "--out", "project");
        assertThat(work.resolve("project/src/main/java/simulation/TwoHoursScenario.java"))
                .content()
                .contains("implements Study");
        assertThat(work.resolve("project/repository/org/flexfolio/flexfolio-runtime"))
                .isNotEmptyDirectory();
    }

    @Test
    void itServesAnEditor() throws Exception {
        Processes.Started server = processes.start(flexfolio, "lsp");
        try (OutputStream in = server.process().getOutputStream()) {
            send(in, "'id':1,'method':'initialize','params':{'capabilities':{}}");
            server.await(() -> server.printed().contains("completionProvider"));
            send(
                    in,
                    "'method':'textDocument/didOpen','params':{'textDocument':{'uri':'"
                            + work.resolve("new.folio").toUri()
                            + "','languageId':'folio','version':1,'text':'let a = 1 Mw'}}");
            server.await(() -> server.printed().contains("unknown-unit"));
            send(in, "'id':2,'method':'shutdown'");
            server.await(() -> server.printed().contains("\"id\":2"));
            send(in, "'method':'exit'");
            server.end(0);
        }
    }

    private static void send(OutputStream in, String members) throws IOException {
        String message = ("{'jsonrpc':'2.0'," + members + "}").replace('\'', '"');
        in.write(("Content-Length: " + message.length() + "\r\n\r\n" + message).getBytes(StandardCharsets.US_ASCII));
        in.flush();
    }

    @Test
    void aJavaWithoutACompilerIsNamed() throws Exception {
        try (Processes bare =
                new Processes(work, environment("--limit-modules=java.base,java.desktop,java.logging,java.sql"))) {
            assertThat(bare.start(flexfolio, "run", "battery.folio").end(4))
                    .contains("has no compiler", "install a JDK")
                    .doesNotContain("Exception");
        }
    }

    @Test
    void bashCompletesCommandsAndOptions() throws Exception {
        String complete = """
                . "$0"; COMP_WORDS=(flexfolio "$@"); COMP_CWORD=$#; COMP_LINE="flexfolio $*"
                _complete_flexfolio 2>/dev/null; echo "${COMPREPLY[@]}"
                """;
        String script = home.resolve("completion/flexfolio.bash").toString();
        assertThat(processes.succeed("bash", "-c", complete, script, "gen")).isEqualTo("generate\n");
        assertThat(processes.succeed("bash", "-c", complete, script, "run", "--sc"))
                .isEqualTo("--scenario\n");
    }

    @Test
    void theZipHasTheLauncherForWindows() throws IOException {
        try (ZipFile zip = new ZipFile(
                work.resolve("release/" + home.getFileName() + ".zip").toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName))
                    .contains(home.getFileName() + "/bin/flexfolio.cmd", home.getFileName() + "/flexfolio.jar");
        }
    }

    @Test
    void theManualsJavaProgramPrintsWhatTheManualSays() throws Exception {
        Matcher page = Pattern.compile("(?s)```java\n(.*?)```.*?```text\n(.*?)```")
                .matcher(Files.readString(home.resolve("docs/api.md")));
        assertThat(page.find()).isTrue();
        Files.writeString(work.resolve("Example.java"), page.group(1));
        String jar = home.resolve("flexfolio.jar").toString();
        assertThat(processes.succeed(Processes.JAVA, QUICK, "-cp", jar, "Example.java"))
                .isEqualTo(page.group(2));
    }
}
