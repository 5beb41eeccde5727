package org.flexfolio.dsl.ide.documents;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.flexfolio.dsl.syntax.Layout;

/** Which model files import which, among the open files and those below some folders. */
public final class Importers {
    /** Nearer folders come first, so that a model in a home folder does not set off a search of the whole disk. */
    private static final int MOST_ENTRIES_PER_ROOT = 50_000;

    private final Map<Path, List<Path>> importedBy = new HashMap<>();

    public Importers(Documents documents, Collection<Path> folders) {
        Map<Path, Path> models = new LinkedHashMap<>();
        Set<Path> visited = new HashSet<>();
        Stream.concat(
                        documents.openFiles().stream().sorted(),
                        folders.stream().flatMap(folder -> below(folder, visited).stream()))
                .forEach(file -> models.putIfAbsent(Documents.identity(file), file));
        for (Path file : models.values()) {
            documents
                    .text(file)
                    .filter(text -> text.contains("import"))
                    .map(text -> Dependencies.imports(file, Layout.of(text)))
                    .orElse(List.of())
                    .forEach(imported -> importedBy
                            .computeIfAbsent(Documents.identity(imported), key -> new ArrayList<>())
                            .add(file));
        }
    }

    /** The given files, and all that import one of them, directly or not. */
    public List<Path> withImporters(Collection<Path> files) {
        Map<Path, Path> found = new LinkedHashMap<>();
        Deque<Path> pending = new ArrayDeque<>(files);
        while (!pending.isEmpty()) {
            Path file = pending.remove();
            Path identity = Documents.identity(file);
            if (found.putIfAbsent(identity, file) == null) {
                pending.addAll(importedBy.getOrDefault(identity, List.of()));
            }
        }
        return List.copyOf(found.values());
    }

    private static List<Path> below(Path root, Set<Path> visited) {
        List<Path> models = new ArrayList<>();
        Deque<Path> pending = new ArrayDeque<>(List.of(root));
        int seen = 0;
        while (!pending.isEmpty() && seen < MOST_ENTRIES_PER_ROOT) {
            Path folder = pending.remove();
            for (Path entry : visited.add(Documents.identity(folder)) ? Folders.entries(folder) : List.<Path>of()) {
                seen++;
                if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                    pending.add(entry);
                } else if (Folders.isModel(entry) && Files.isRegularFile(entry)) {
                    models.add(entry);
                }
            }
        }
        return models;
    }
}
