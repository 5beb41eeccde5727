package org.flexfolio.runtime.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.flexfolio.runtime.launch.ComputeCluster;
import org.flexfolio.runtime.sweep.Crew;
import org.flexfolio.runtime.sweep.Summary;
import org.flexfolio.runtime.sweep.Trial;

/** Sends the points of one scenario to Spark, each data file with the first point that reads it. */
final class SparkCrew implements Crew {
    private final Session session;
    private final Order.Work work;
    private final Path dataFolder;
    private final Map<String, String> sent = new HashMap<>();

    SparkCrew(Session session, Order.Work work, Path dataFolder) {
        this.session = session;
        this.work = work;
        this.dataFolder = dataFolder;
    }

    @Override
    public CompletableFuture<Summary> solve(Trial.Ready trial) {
        Map<String, String> parcels = new HashMap<>();
        trial.usage().sources().forEach(source -> source.names().forEach(name -> parcels.put(name, parcel(name))));
        return session.submit(
                        new Order(work, Map.copyOf(trial.replacements()), parcels, List.copyOf(trial.fingerprints())))
                .thenApply(Summary::parse);
    }

    @Override
    public int cores() {
        return session.cores();
    }

    private synchronized String parcel(String name) {
        return sent.computeIfAbsent(name, unsent -> {
            try {
                return session.sendData(dataFolder.resolve(name));
            } catch (IOException gone) {
                throw new ComputeCluster.Unavailable(
                        name + " could not be sent to Spark: " + gone,
                        "leave the data files in place while a sweep runs",
                        gone);
            }
        });
    }
}
