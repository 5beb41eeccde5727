package org.flexfolio.runtime.program;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;

/**
 * Runs native code on a thread of its own, and gives that thread up when the code overstays. Java cannot stop a native
 * call, so this is the only way for a hang to end in an error.
 */
public final class Watchdog {
    private static final long POLL_MILLIS = 200;
    private static final double GRACE_SECONDS = 30;
    private static final ExecutorService THREADS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "native-solver");
        thread.setDaemon(true);
        return thread;
    });

    private final double graceSeconds;
    private volatile Deadline due = Deadline.never();

    private Watchdog(double graceSeconds) {
        this.graceSeconds = graceSeconds;
    }

    /** Announces a native call that was told to stop by itself after this long. */
    public void expectWithin(double seconds) {
        due = Deadline.in(seconds * 1.5 + graceSeconds);
    }

    /** Throws {@link SolverException} if the work is not back when it said it would be. */
    public static <T> T guard(String solver, Function<Watchdog, T> work) {
        return guard(solver, GRACE_SECONDS, work);
    }

    static <T> T guard(String solver, double graceSeconds, Function<Watchdog, T> work) {
        Watchdog watchdog = new Watchdog(graceSeconds);
        Future<T> result = THREADS.submit(() -> work.apply(watchdog));
        while (true) {
            try {
                return result.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillRunning) {
                if (watchdog.due.hasPassed()) {
                    result.cancel(true);
                    throw new SolverException(solver + " stopped responding", stillRunning);
                }
            } catch (InterruptedException interrupted) {
                result.cancel(true);
                Thread.currentThread().interrupt();
                throw new SolverException("the run was interrupted", interrupted);
            } catch (ExecutionException failed) {
                throw unwrapped(failed);
            }
        }
    }

    /** What another thread threw, to be thrown again on this one. */
    public static RuntimeException unwrapped(ExecutionException failed) {
        if (failed.getCause() instanceof Error error) {
            throw error;
        }
        return failed.getCause() instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(failed);
    }
}
