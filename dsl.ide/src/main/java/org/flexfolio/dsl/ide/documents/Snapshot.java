package org.flexfolio.dsl.ide.documents;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.analysis.Analyser;
import org.flexfolio.dsl.analysis.DeepStack;
import org.flexfolio.dsl.source.SourceFile;
import org.flexfolio.dsl.validation.Analysis;
import org.flexfolio.dsl.validation.Validation;

/** An analysis, with the state of every file that went into it. */
public final class Snapshot {
    private final Analysis analysis;
    private final Set<Path> dependencies;
    private final Map<Path, Object> stamps;

    private Snapshot(Analysis analysis, Set<Path> dependencies, Map<Path, Object> stamps) {
        this.analysis = analysis;
        this.dependencies = Set.copyOf(dependencies);
        this.stamps = stamps;
    }

    /** Each file is stamped before it is read, so that a change during the analysis is noticed afterwards. */
    static Snapshot take(Path file, Documents documents, DataFiles data) {
        return DeepStack.call(() -> {
            Map<Path, Object> stamps = new HashMap<>();
            SourceFile source = Analyser.parse(file, path -> {
                Optional<String> text = documents.unsaved(path);
                stamps.put(path, text.isPresent() ? text.get() : onDisk(path));
                return text;
            });
            Set<Path> dependencies = Dependencies.of(source);
            dependencies.forEach(path -> stamps.computeIfAbsent(path, unread -> stamp(unread, documents)));
            return new Snapshot(Validation.of(source, data), dependencies, stamps);
        });
    }

    public Set<Path> dependencies() {
        return dependencies;
    }

    /** An analysis works values out on demand, so it serves one thread at a time. */
    public synchronized <T> T use(Function<Analysis, T> work) {
        return DeepStack.call(() -> work.apply(analysis));
    }

    boolean isCurrent(Documents documents) {
        return stamps.entrySet().stream().allMatch(entry -> entry.getValue().equals(stamp(entry.getKey(), documents)));
    }

    private static Object stamp(Path file, Documents documents) {
        return documents.unsaved(file).<Object>map(text -> text).orElseGet(() -> onDisk(file));
    }

    private static Object onDisk(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return List.of(attributes.size(), attributes.lastModifiedTime(), Files.isReadable(file));
        } catch (IOException missing) {
            return List.of();
        }
    }
}
