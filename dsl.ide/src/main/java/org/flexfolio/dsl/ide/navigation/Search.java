package org.flexfolio.dsl.ide.navigation;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flexfolio.dsl.ide.documents.Documents;
import org.flexfolio.dsl.ide.documents.Importers;
import org.flexfolio.dsl.ide.text.Location;
import org.flexfolio.dsl.scoping.Target;
import org.flexfolio.dsl.source.SourceFile;
import org.jspecify.annotations.Nullable;

/** One search for the uses of a name, through all the models that can see it. */
public final class Search {
    private final Documents documents;
    private final List<Path> folders;
    private final Symbols symbols = new Symbols();
    private final Map<Path, Indexed> indexed = new HashMap<>();
    private @Nullable Importers importers;

    /** A file with the names in it and in its imports. */
    record Indexed(SourceFile file, List<Occurrence> names) {}

    public Search(Documents documents, List<Path> folders) {
        this.documents = documents;
        this.folders = folders;
    }

    public List<Location> references(SourceFile file, int offset, boolean withDeclaration) {
        return new Occurrences(file)
                .at(offset).stream()
                        .flatMap(name -> uses(file, name.targets()).stream())
                        .filter(use -> withDeclaration || !use.declares())
                        .map(this::location)
                        .filter(Definitions::canBeOpened)
                        .toList();
    }

    /** Each place once, by file and offset. */
    List<Occurrence> uses(SourceFile from, List<Target> targets) {
        Set<Symbols.Symbol> wanted = targets.stream().map(symbols::of).collect(Collectors.toSet());
        List<Path> declaring = targets.stream()
                .flatMap(target -> Symbols.owner(target).stream())
                .map(owner -> SourceFile.of(owner).path())
                .toList();
        Set<Occurrence> uses = new TreeSet<>(Comparator.comparing(
                        (Occurrence use) -> symbols.identity(use.place().file()))
                .thenComparingInt(use -> use.place().offset()));
        for (Indexed model : seeing(from, declaring)) {
            model.names().stream()
                    .filter(name -> !Collections.disjoint(symbols.of(name), wanted))
                    .forEach(uses::add);
        }
        return List.copyOf(uses);
    }

    /** The model that the search starts from, the given files, and all that import one of them. */
    List<Indexed> seeing(SourceFile from, Collection<Path> files) {
        if (importers == null) {
            Stream<Path> beside = Stream.concat(Stream.of(from.path()), files.stream())
                    .flatMap(file -> Stream.ofNullable(file.getParent()));
            importers = new Importers(
                    documents, Stream.concat(beside, folders.stream()).toList());
        }
        List<Path> seeds = Stream.concat(Stream.of(from.path()), files.stream()).toList();
        return importers.withImporters(seeds).stream().map(this::index).toList();
    }

    private Indexed index(Path file) {
        return indexed.computeIfAbsent(file, path -> {
            SourceFile source = documents.parse(path);
            return new Indexed(source, new Occurrences(source).all());
        });
    }

    Symbols symbols() {
        return symbols;
    }

    Location location(Occurrence name) {
        return new Location(
                documents.asOpened(name.place().file()),
                name.place().offset(),
                name.place().length());
    }
}
