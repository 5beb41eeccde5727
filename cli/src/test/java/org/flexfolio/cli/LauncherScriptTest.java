package org.flexfolio.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A copy of the script, whose Java is a run that never ends. */
@Timeout(120)
class LauncherScriptTest {
    @TempDir
    Path root;

    private Process script;
    private final List<ProcessHandle> children = new ArrayList<>();

    static final class EndlessRun {
        private EndlessRun() {}

        public static void main(String[] arguments) throws InterruptedException {
            Runtime.getRuntime().addShutdownHook(new Thread(() -> System.out.println("tidied up")));
            Launcher.follow();
            System.out.println("solving");
            Thread.currentThread().join();
        }
    }

    @BeforeEach
    void startARun() throws IOException, InterruptedException {
        Path target = Files.createDirectories(root.resolve("cli/target"));
        Files.createFile(target.resolve("flexfolio.jar"));
        Path shared = Path.of("src/main/launcher/launch.sh");
        Files.createDirectories(root.resolve("cli").resolve(shared.getParent()));
        Files.copy(shared, root.resolve("cli").resolve(shared));
        Files.setLastModifiedTime(
                Files.createFile(target.resolve("libraries.txt")),
                FileTime.fromMillis(System.currentTimeMillis() + 60_000));
        Path java = Files.writeString(Files.createDirectory(root.resolve("bin")).resolve("java"), """
                #!/usr/bin/env bash
                [[ $* == *-Dflexfolio.launcher=* ]] || exit 1
                exec "$REAL_JAVA" $(printf '%s\\n' "$@" | grep '^-D') "$MAIN"
                """);
        Files.setPosixFilePermissions(java, PosixFilePermissions.fromString("rwx------"));
        Path copy = Files.copy(Path.of("../flexfolio"), root.resolve("flexfolio"));
        ProcessBuilder builder = new ProcessBuilder("bash", copy.toString(), "run")
                .redirectErrorStream(true)
                .redirectOutput(root.resolve("log").toFile());
        builder.environment().put("JAVA_HOME", root.toString());
        builder.environment().put("REAL_JAVA", System.getProperty("java.home") + "/bin/java");
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        builder.environment().put("MAIN", EndlessRun.class.getName());
        script = builder.start();
        awaitLine("solving");
        script.children().forEach(children::add);
    }

    @AfterEach
    void endWhatIsLeft() {
        children.forEach(ProcessHandle::destroyForcibly);
        script.destroyForcibly();
    }

    @Test
    void aStoppedRunSaysWhatBecameOfTheResults() throws InterruptedException {
        script.destroy();
        assertThat(script.waitFor()).isEqualTo(143);
        assertThat(root.resolve("log")).content().containsSubsequence("tidied up", "Stopped. Each scenario's results");
    }

    @Test
    void aRunEndsWhenItsScriptIsKilled() throws IOException, InterruptedException {
        assertThat(root.resolve("log")).content().doesNotContain("tidied up");
        script.destroyForcibly();
        awaitLine("tidied up");
    }

    private void awaitLine(String line) throws IOException, InterruptedException {
        while (!Files.readAllLines(root.resolve("log")).contains(line)) {
            Thread.sleep(20);
        }
    }
}
