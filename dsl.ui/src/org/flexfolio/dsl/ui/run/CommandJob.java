package org.flexfolio.dsl.ui.run;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.flexfolio.dsl.ui.workspace.ModelFiles;
import org.flexfolio.dsl.ui.workspace.RunFaults;
import org.flexfolio.dsl.ui.workspace.Ui;

/** One call of the command line: shows its output in the console, follows its progress, and ends it on Cancel. */
abstract class CommandJob extends Job {
    private static final Pattern PROGRESS = Pattern.compile("progress (\\S+) (\\d+(?:\\.\\d+)?(?:E-\\d+)?)");
    private static final int TICKS = 1000;

    /** Commands share the console and may share an output folder, so they take turns. */
    private static final ISchedulingRule ONE_AT_A_TIME = new ISchedulingRule() {
        @Override
        public boolean contains(ISchedulingRule other) {
            return equals(other);
        }

        @Override
        public boolean isConflicting(ISchedulingRule other) {
            return equals(other);
        }
    };

    private final Path model;
    private final Path output;
    private final List<String> arguments;
    private final int parts;
    private final List<String> printed = new ArrayList<>();
    private volatile Optional<Process> process = Optional.empty();
    private volatile boolean cancelled;

    /** {@code parts} is the number of scenarios that will report progress. */
    CommandJob(String name, Path model, Path output, List<String> arguments, int parts) {
        super(name);
        this.model = model;
        this.output = output;
        this.arguments = arguments;
        this.parts = parts;
        setRule(ONE_AT_A_TIME);
    }

    /** On the UI thread, with a share from 0 to 1. */
    abstract void progressed(double share);

    /** On the UI thread. */
    abstract void succeeded();

    /** On the UI thread. */
    abstract void failed(String reason);

    @Override
    public boolean belongsTo(Object family) {
        return Ui.ID.equals(family);
    }

    @Override
    protected void canceling() {
        cancelled = true;
        stop();
    }

    private void stop() {
        process.ifPresent(started -> {
            started.descendants().forEach(ProcessHandle::destroyForcibly);
            started.toHandle().destroyForcibly();
        });
    }

    /** A command that fails is no failure of the workbench, so the job itself ends well and nothing is logged. */
    @Override
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask(getName(), parts == 0 ? IProgressMonitor.UNKNOWN : TICKS);
        Ui.later(() -> progressed(0));
        RunConsole console = RunConsole.begin(ModelFiles.folder(model), "flexfolio " + String.join(" ", arguments));
        Consumer<List<String>> marking = RunFaults.watch(model);
        Optional<String> failure = execute(console, monitor);
        if (parts > 0) {
            marking.accept(printed);
        }
        failure.ifPresent(console::print);
        console.end();
        Ui.later(() -> failure.ifPresentOrElse(this::failed, this::succeeded));
        Job.create("Refreshing " + output.getFileName(), (ICoreRunnable) ignored -> ModelFiles.refresh(output))
                .schedule();
        return cancelled ? Status.CANCEL_STATUS : Status.OK_STATUS;
    }

    private Optional<String> execute(RunConsole console, IProgressMonitor monitor) {
        Thread atExit = new Thread(this::stop, "flexfolio-stop");
        Runtime.getRuntime().addShutdownHook(atExit);
        try {
            Process started = CommandLine.start(ModelFiles.folder(model), arguments);
            process = Optional.of(started);
            if (cancelled) {
                stop();
            }
            follow(started, console, monitor);
            int exitCode = started.waitFor();
            return exitCode == 0
                    ? Optional.empty()
                    : Optional.of(cancelled ? "Cancelled." : CommandLine.failure(exitCode));
        } catch (IOException e) {
            return Optional.of("The command could not be run: " + e.getMessage());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.of("Cancelled.");
        } finally {
            stop();
            Runtime.getRuntime().removeShutdownHook(atExit);
        }
    }

    private void follow(Process started, RunConsole console, IProgressMonitor monitor) throws IOException {
        Map<String, Double> shares = new HashMap<>();
        int reported = 0;
        try (BufferedReader lines = started.inputReader(StandardCharsets.UTF_8)) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                Matcher progress = PROGRESS.matcher(line);
                if (!progress.matches()) {
                    console.print(line);
                    printed.add(line);
                    continue;
                }
                shares.put(progress.group(1), Double.parseDouble(progress.group(2)));
                double share =
                        shares.values().stream().mapToDouble(each -> each).sum() / Math.max(parts, shares.size());
                int ticks = (int) (share * TICKS);
                if (ticks > reported) {
                    monitor.subTask(progress.group(1));
                    monitor.worked(ticks - reported);
                    reported = ticks;
                    Ui.later(() -> progressed(share));
                }
            }
        }
    }
}
