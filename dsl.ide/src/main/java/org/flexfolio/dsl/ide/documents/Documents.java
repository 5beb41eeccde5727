package org.flexfolio.dsl.ide.documents;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.dsl.analysis.Analyser;
import org.flexfolio.dsl.source.ModelText;
import org.flexfolio.dsl.source.SourceFile;

/** The texts of model files: an editor's where there is one, else the disk's. Threads may share it. */
public final class Documents {
    private final Map<Path, String> open = new ConcurrentHashMap<>();

    public static Path absolute(Path file) {
        return file.toAbsolutePath().normalize();
    }

    /** The same for all the names that links give a file. */
    public static Path identity(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException missing) {
            return absolute(file);
        }
    }

    public void edit(Path file, String text) {
        open.put(absolute(file), text);
    }

    public void close(Path file) {
        open.remove(absolute(file));
    }

    public Set<Path> openFiles() {
        return Set.copyOf(open.keySet());
    }

    /** The name under which an editor has the file open; else the given one. */
    public Path asOpened(Path file) {
        Path given = absolute(file);
        if (open.containsKey(given)) {
            return given;
        }
        Path identity = identity(given);
        return open.keySet().stream()
                .filter(other -> identity(other).equals(identity))
                .findFirst()
                .orElse(given);
    }

    public Optional<String> unsaved(Path file) {
        return Optional.ofNullable(open.get(asOpened(file)));
    }

    /** Empty if the file is not open and cannot be read. */
    public Optional<String> text(Path file) {
        try {
            return unsaved(file)
                    .or(() -> Optional.of(ModelText.read(file, file.toString()).text()));
        } catch (FaultException unreadable) {
            return Optional.empty();
        }
    }

    /** Throws a {@link FaultException} if the file cannot be read. */
    public SourceFile parse(Path file) {
        return Analyser.parse(absolute(file), this::unsaved);
    }
}
