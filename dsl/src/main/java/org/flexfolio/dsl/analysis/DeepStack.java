package org.flexfolio.dsl.analysis;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Runs recursive work on a stack that holds the deepest model within the limits, whatever the caller's thread has. */
public final class DeepStack {
    private static final long BYTES = 256L << 20;

    private DeepStack() {}

    private static final class Worker extends Thread {
        Worker(Runnable task) {
            super(null, task, "flexfolio-model", BYTES);
            setDaemon(true);
        }
    }

    public static <T> T call(Supplier<T> work) {
        if (Thread.currentThread() instanceof Worker) {
            return work.get();
        }
        FutureTask<T> task = new FutureTask<>(work::get);
        new Worker(task).start();
        try {
            return Objects.requireNonNull(Uninterruptibles.getUninterruptibly(task));
        } catch (ExecutionException e) {
            Throwables.throwIfUnchecked(Objects.requireNonNullElse(e.getCause(), e));
            throw new IllegalStateException(e);
        }
    }
}
