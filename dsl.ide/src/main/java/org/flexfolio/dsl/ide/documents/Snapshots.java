package org.flexfolio.dsl.ide.documents;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import java.nio.file.Path;
import org.flexfolio.data.input.DataFiles;
import org.jspecify.annotations.Nullable;

/** The latest analysis of the files last asked for. Threads may share it. */
public final class Snapshots {
    private static final int MOST_FILES = 256;

    private final Documents documents;
    private final DataFiles data;
    private final LoadingCache<Path, Latest> latest = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumSize(MOST_FILES)
            .softValues()
            .build(CacheLoader.from(Latest::new));

    /** Threads that want the same file wait for one of them to analyse it. */
    private final class Latest {
        private final Path file;
        private @Nullable Snapshot snapshot;

        Latest(Path file) {
            this.file = file;
        }

        synchronized Snapshot current() {
            if (snapshot == null || !snapshot.isCurrent(documents)) {
                snapshot = Snapshot.take(file, documents, data);
            }
            return snapshot;
        }
    }

    public Snapshots(Documents documents, DataFiles data) {
        this.documents = documents;
        this.data = data;
    }

    /** Throws a {@link FaultException} if the file cannot be read. */
    public Snapshot of(Path file) {
        return latest.getUnchecked(Documents.absolute(file)).current();
    }
}
