package org.flexfolio.runtime.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.runtime.program.SolverException;
import org.flexfolio.runtime.program.Watchdog;

/** Gets each point's summary, from the store or else from the crew, and hands them on in the order asked. */
public final class Dispatcher implements AutoCloseable {
    /** How far the others may run ahead of one slow point. It bounds the summaries in memory. */
    private static final int AHEAD_PER_CORE = 32;

    private static final int MOST_AHEAD = 2048;

    private final Function<Map<String, Double>, Trial> trials;
    private final PointStore store;
    private final Crew crew;
    private final int threads;
    private final IntConsumer progress;
    private final ExecutorService pool;
    private final Set<String> asked = ConcurrentHashMap.newKeySet();
    private final AtomicInteger finished = new AtomicInteger();
    private final AtomicInteger reused = new AtomicInteger();
    private volatile boolean built;

    private record Pending(Point point, CompletableFuture<Summary> summary) {}

    /**
     * Starts the threads.
     *
     * @param trials builds the scenario with some numbers replaced, on any thread
     * @param progress is told how many points are finished, on any thread
     */
    public Dispatcher(
            Function<Map<String, Double>, Trial> trials,
            PointStore store,
            Crew crew,
            int threads,
            IntConsumer progress) {
        this.trials = trials;
        this.store = store;
        this.crew = crew;
        this.threads = threads;
        this.progress = progress;
        pool = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "sweep");
            thread.setDaemon(true);
            return thread;
        });
    }

    void run(Iterator<Point> points, BiConsumer<Point, Summary> results) {
        Deque<Pending> window = new ArrayDeque<>();
        while (points.hasNext() || !window.isEmpty()) {
            int ahead = Math.min(MOST_AHEAD, AHEAD_PER_CORE * (threads + crew.cores()));
            while (points.hasNext() && window.size() < ahead) {
                Point point = points.next();
                window.add(new Pending(point, start(point)));
            }
            Pending first = window.remove();
            results.accept(first.point(), await(first.summary()));
        }
    }

    Summary run(Point point) {
        return await(start(point));
    }

    /** Whether some points could be built, and none of them asked for this number. */
    boolean isUnused(String name) {
        return built && !asked.contains(name);
    }

    int finished() {
        return finished.get();
    }

    int reused() {
        return reused.get();
    }

    PointStore store() {
        return store;
    }

    private CompletableFuture<Summary> start(Point point) {
        return CompletableFuture.completedFuture(point)
                .thenComposeAsync(this::obtain, pool)
                .thenApply(summary -> {
                    progress.accept(finished.incrementAndGet());
                    return summary;
                });
    }

    private CompletableFuture<Summary> obtain(Point point) {
        Trial trial = trials.apply(point.replacements());
        if (trial instanceof Trial.Refused refused) {
            return CompletableFuture.completedFuture(refused.summary());
        }
        Trial.Ready ready = (Trial.Ready) trial;
        built = true;
        asked.addAll(ready.usage().numbers().keySet());
        List<Fault> warnings = List.copyOf(ready.warnings());
        String key = store.key(ready);
        Optional<Summary> known = store.find(point, key);
        if (known.isPresent()) {
            reused.incrementAndGet();
            return CompletableFuture.completedFuture(known.get().after(warnings));
        }
        return crew.solve(ready).thenApply(summary -> kept(point, key, summary).after(warnings));
    }

    private Summary kept(Point point, String key, Summary summary) {
        try {
            if (!summary.status().equals(Summary.FAILED)) {
                store.keep(point, key, summary);
            }
            return summary;
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    private static Summary await(CompletableFuture<Summary> summary) {
        try {
            return summary.get();
        } catch (ExecutionException failed) {
            throw Watchdog.unwrapped(failed);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new SolverException("the run was interrupted", interrupted);
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
