package org.flexfolio.runtime.spark;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apache.spark.SparkFiles;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.data.input.Inputs;
import org.flexfolio.runtime.Study;
import org.flexfolio.runtime.launch.Trials;
import org.flexfolio.runtime.solve.Method;
import org.flexfolio.runtime.sweep.Trial;

/** An executor's side: it loads a scenario's code and reads its files once, for all the points that it is sent. */
final class Workshop {
    private static final DataFiles FILES = new DataFiles();
    /** They stay open as long as the executor lives, which is one run. */
    private static final Map<Path, FileSystem> ARCHIVES = new HashMap<>();

    private static Optional<Workshop> current = Optional.empty();

    private final Order.Work work;
    private final Map<String, Path> paths = new ConcurrentHashMap<>();
    private final Trials trials;

    private Workshop(Order.Work work) throws ReflectiveOperationException {
        this.work = work;
        Study study = Class.forName(work.study(), true, Thread.currentThread().getContextClassLoader())
                .asSubclass(Study.class)
                .getConstructor()
                .newInstance();
        trials = new Trials(
                study,
                new Inputs(study.grid(), this::path, FILES, warning -> {}),
                new Method(work.solver(), 1, work.onePiece(), work.grain()));
    }

    /** Returns the point's summary as a line of JSON. */
    static String solve(Order order) throws IOException, ReflectiveOperationException {
        Trial trial = preparedFor(order).trials.at(order.replacements());
        if (trial instanceof Trial.Refused refused) {
            throw new IllegalStateException("an executor could not build the scenario: "
                    + refused.summary().error());
        }
        Trial.Ready ready = (Trial.Ready) trial;
        if (!ready.fingerprints().equals(order.fingerprints())) {
            throw new IllegalStateException(
                    "an executor read other data than this machine: a file has changed since the run began, or its Java has other time zone rules");
        }
        return ready.solver().get().line();
    }

    private static synchronized Workshop preparedFor(Order order) throws IOException, ReflectiveOperationException {
        if (current.filter(known -> known.work.equals(order.work())).isEmpty()) {
            current = Optional.of(new Workshop(order.work()));
        }
        Workshop workshop = current.orElseThrow();
        for (Map.Entry<String, String> parcel : order.parcels().entrySet()) {
            workshop.paths.put(parcel.getKey(), unpacked(Path.of(SparkFiles.get(parcel.getValue()))));
        }
        return workshop;
    }

    private static Path unpacked(Path parcel) throws IOException {
        FileSystem archive = ARCHIVES.get(parcel);
        if (archive == null) {
            archive = FileSystems.newFileSystem(parcel);
            ARCHIVES.put(parcel, archive);
        }
        try (Stream<Path> entries = Files.list(archive.getPath("/"))) {
            return entries.findFirst().orElseThrow();
        }
    }

    private Path path(String name) {
        return Optional.ofNullable(paths.get(name))
                .orElseThrow(() -> new IllegalStateException(name + " was not sent"));
    }
}
