package org.flexfolio.runtime.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import org.flexfolio.runtime.program.SolverException;
import org.flexfolio.runtime.program.Watchdog;

/** Threads whose results, and whose first failure, come in the order of the work and not of its completion. */
final class Workers implements AutoCloseable {
    private final ExecutorService pool;

    Workers(int threads) {
        pool = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "solver");
            thread.setDaemon(true);
            return thread;
        });
    }

    <T, R> List<R> map(List<T> items, Function<T, R> work) {
        List<Future<R>> started =
                items.stream().map(item -> pool.submit(() -> work.apply(item))).toList();
        List<R> results = new ArrayList<>();
        try {
            for (Future<R> future : started) {
                results.add(future.get());
            }
        } catch (ExecutionException failed) {
            throw Watchdog.unwrapped(failed);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new SolverException("the run was interrupted", interrupted);
        }
        return results;
    }

    <T> void each(List<T> items, Consumer<T> work) {
        map(items, item -> {
            work.accept(item);
            return item;
        });
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
