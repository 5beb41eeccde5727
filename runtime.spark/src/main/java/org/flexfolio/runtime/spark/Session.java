package org.flexfolio.runtime.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.apache.spark.SparkException;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.rdd.RDD;
import org.flexfolio.runtime.launch.ComputeCluster.Unavailable;
import scala.concurrent.ExecutionContext;
import scala.reflect.ClassTag;

/**
 * A running Spark application. Each point is a job of its own: its result is stored as soon as it is there, and a lost
 * executor costs only the points that it was solving, which Spark gives to another.
 */
final class Session implements AutoCloseable {
    private static final long PATIENCE_MILLIS = 15_000;
    private static final String AGAIN =
            "the finished points are kept, so the same command resumes; -Dflexfolio.spark.log=info shows Spark's log";

    private final JavaSparkContext context;
    private final Parcels parcels;
    private final Set<Path> sent = new HashSet<>();
    private final AtomicInteger waiting = new AtomicInteger();
    private final Timer patience = new Timer("spark-patience", true);

    Session(Master master, Consumer<String> notes) throws IOException {
        context = start(master);
        // Spark deletes this folder when the application ends.
        parcels = new Parcels(Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "parcels"));
        if (!context.isLocal()) {
            patience.schedule(new Idleness(master, notes), PATIENCE_MILLIS, PATIENCE_MILLIS);
        }
    }

    /** Scala's exceptions are not declared, whatever their kind. */
    private static JavaSparkContext start(Master master) {
        try {
            return new JavaSparkContext(master.settings());
        } catch (Exception refused) {
            throw new Unavailable(
                    "Spark could not start on " + master.url() + ": " + reason(refused),
                    "the cluster must run Spark " + org.apache.spark.package$.MODULE$.SPARK_VERSION()
                            + "; for yarn, k8s or another version, use spark-submit",
                    refused);
        }
    }

    boolean isAlive() {
        return !context.sc().isStopped();
    }

    int cores() {
        return isAlive() ? context.defaultParallelism() : 0;
    }

    /** Drops the points that a failed scenario has left in the queue. */
    void cancelAll() {
        if (waiting.get() > 0) {
            context.cancelAllJobs();
        }
    }

    /** The solvers' native libraries are inside their jars. */
    synchronized void sendCode(List<Path> libraries, Map<String, byte[]> classes) throws IOException {
        for (Path library : libraries) {
            if (sent.add(library)) {
                context.addJar(parcels.ofLibrary(library).toUri().toString());
            }
        }
        context.addJar(parcels.ofClasses(classes).toUri().toString());
    }

    /** Returns the name by which an executor finds it. */
    synchronized String sendData(Path file) throws IOException {
        Path parcel = parcels.ofData(file);
        if (sent.add(parcel)) {
            context.addFile(parcel.toUri().toString());
        }
        return String.valueOf(parcel.getFileName());
    }

    /** Gives the point's summary as a line of JSON, or fails with {@link Unavailable}. */
    CompletableFuture<String> submit(Order order) {
        CompletableFuture<String> line = new CompletableFuture<>();
        try {
            // In the closure, the order travels the same way whichever serializer the cluster is set to.
            RDD<String> point = context.parallelize(List.of(0), 1)
                    .map(only -> Workshop.solve(order))
                    .rdd();
            var job = RDD.rddToAsyncRDDActions(point, ClassTag.<String>apply(String.class))
                    .collectAsync();
            waiting.incrementAndGet();
            job.onComplete(
                    outcome -> {
                        waiting.decrementAndGet();
                        return outcome.isSuccess()
                                ? line.complete(outcome.get().head())
                                : line.completeExceptionally(
                                        failure(outcome.failed().get()));
                    },
                    ExecutionContext.global());
        } catch (IllegalStateException stopped) {
            line.completeExceptionally(failure(stopped));
        }
        return line;
    }

    private static Unavailable failure(Throwable cause) {
        return new Unavailable("Spark gave up: " + reason(cause), AGAIN, cause);
    }

    /** Spark wraps what an executor threw, and puts stack traces into its messages. */
    private static String reason(Throwable thrown) {
        Throwable cause = thrown.getCause();
        if (thrown instanceof SparkException && cause != null) {
            return reason(cause);
        }
        String message = thrown instanceof LinkageError ? null : thrown.getMessage();
        return (message == null ? thrown.toString() : message)
                .lines()
                .findFirst()
                .orElse("");
    }

    @Override
    public void close() {
        patience.cancel();
        context.close();
    }

    /** Spark waits for an executor without end and without a word. This says so, once for each such wait. */
    private final class Idleness extends TimerTask {
        private final Master master;
        private final Consumer<String> notes;
        private int looks;

        Idleness(Master master, Consumer<String> notes) {
            this.master = master;
            this.notes = notes;
        }

        @Override
        public void run() {
            boolean idle = isAlive()
                    && waiting.get() > 0
                    && context.sc().getExecutorIds().isEmpty();
            looks = idle ? looks + 1 : 0;
            if (looks == 2) {
                notes.accept(
                        "waiting for an executor on " + master.url()
                                + ". Check that it has workers with free cores and memory, and that they can reach this machine");
            }
        }
    }
}
