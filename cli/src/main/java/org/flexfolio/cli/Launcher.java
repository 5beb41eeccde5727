package org.flexfolio.cli;

import java.util.Optional;
import org.flexfolio.runtime.launch.ExitCode;

/**
 * The script that started this process and waits for it. It cannot pass on a SIGKILL, which is how most programs
 * enforce a timeout, and a run that went on unseen could replace the results of a later one.
 */
final class Launcher {
    private static final long POLL_MILLISECONDS = 200;

    private Launcher() {}

    /** Ends this process once its parent has gone, if that is the one that {@code flexfolio.launcher} names. */
    static void follow() {
        Optional<Long> launcher = parent();
        if (launcher.isEmpty() || !launcher.get().equals(Long.getLong("flexfolio.launcher"))) {
            return;
        }
        Thread watch = new Thread(() -> exitAfter(launcher), "flexfolio-launcher");
        watch.setDaemon(true);
        watch.start();
    }

    private static void exitAfter(Optional<Long> launcher) {
        try {
            while (parent().equals(launcher)) {
                Thread.sleep(POLL_MILLISECONDS);
            }
            System.exit(ExitCode.FAILED);
        } catch (InterruptedException ended) {
            Thread.currentThread().interrupt();
        } catch (OutOfMemoryError full) {
            // The thread that filled the heap reports it.
        }
    }

    private static Optional<Long> parent() {
        return ProcessHandle.current().parent().map(ProcessHandle::pid);
    }
}
