package org.flexfolio.releng;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.TimeUnit;

/** The processes that a test starts in one folder. None of them outlives it. */
final class Processes implements AutoCloseable {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private static final long PATIENCE_MINUTES = 5;

    private final Path folder;
    private final Map<String, String> environment;
    private final Deque<Started> started = new ConcurrentLinkedDeque<>();
    /** For a test run that is itself interrupted. */
    private final Thread atExit = new Thread(this::killAll);

    /** A process, and the file that takes all its output. */
    record Started(Process process, Path log) {
        String printed() throws IOException {
            return Files.readString(log);
        }

        /** Waits for its end, and returns what it printed. */
        String end(int exitCode) throws IOException, InterruptedException {
            boolean ended = process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES);
            String printed = printed();
            assertThat(ended ? process.exitValue() : -1).as(() -> printed).isEqualTo(exitCode);
            return printed;
        }

        /** Fails if the process ends first. */
        void await(Callable<Boolean> condition) throws Exception {
            long due = System.nanoTime() + TimeUnit.MINUTES.toNanos(PATIENCE_MINUTES);
            for (boolean alive = true; !condition.call(); alive = process.isAlive()) {
                String printed = printed();
                assertThat(alive && System.nanoTime() < due).as(() -> printed).isTrue();
                Thread.sleep(50);
            }
        }

        /** With all that it has started, and without notice, as when its machine fails. */
        void kill() {
            List<ProcessHandle> descendants = process.descendants().toList();
            process.destroyForcibly();
            descendants.forEach(ProcessHandle::destroyForcibly);
            process.onExit().join();
        }
    }

    Processes(Path folder, Map<String, String> environment) {
        this.folder = folder;
        this.environment = environment;
        Runtime.getRuntime().addShutdownHook(atExit);
    }

    Started start(String... command) throws IOException {
        Path log = Files.createTempFile(folder, "call", ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().putAll(environment);
        Started process = new Started(builder.start(), log);
        started.push(process);
        return process;
    }

    String succeed(String... command) throws IOException, InterruptedException {
        return start(command).end(0);
    }

    @Override
    public void close() {
        killAll();
        Runtime.getRuntime().removeShutdownHook(atExit);
    }

    private void killAll() {
        started.stream().filter(each -> each.process().isAlive()).forEach(Started::kill);
    }
}
