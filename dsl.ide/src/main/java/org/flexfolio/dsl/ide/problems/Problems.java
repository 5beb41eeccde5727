package org.flexfolio.dsl.ide.problems;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.dsl.diagnostics.Diagnostic;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.folio.FolioPackage;
import org.flexfolio.dsl.folio.Import;
import org.flexfolio.dsl.ide.text.Location;
import org.flexfolio.dsl.source.Places;
import org.flexfolio.dsl.source.SourceFile;
import org.flexfolio.dsl.validation.Analysis;

/** Turns the diagnostics of a file and its imports into the problems of that one file. */
public final class Problems {
    private static final int MOST_PER_IMPORT = 20;

    private Problems() {}

    public static List<Problem> of(Analysis analysis) {
        SourceFile file = analysis.file();
        Map<Path, Import> through = new HashMap<>();
        file.imports().forEach((statement, imported) -> through.putIfAbsent(imported.path(), statement));
        file.imports()
                .forEach((statement, imported) ->
                        imported.visible().forEach(each -> through.putIfAbsent(each.path(), statement)));
        List<Problem> problems = new ArrayList<>();
        Map<Import, List<Diagnostic>> imported = new LinkedHashMap<>();
        for (Diagnostic found : analysis.diagnostics()) {
            Import statement = through.get(found.place().file());
            if (statement == null) {
                problems.add(own(found, file));
            } else {
                imported.computeIfAbsent(statement, key -> new ArrayList<>()).add(found);
            }
        }
        imported.forEach((statement, all) -> all.stream()
                .sorted(Comparator.comparing(found -> !found.fault().isError()))
                .limit(MOST_PER_IMPORT)
                .forEach(found -> problems.add(onImport(found, statement, file))));
        return problems.stream()
                .sorted(Comparator.comparingInt(Problem::offset))
                .toList();
    }

    public static Problem ofWholeFile(Fault fault) {
        return new Problem(0, 0, 1, fault.isError(), fault.code(), fault.message(), fault.hint(), Optional.empty());
    }

    static Problem own(Diagnostic found, SourceFile file) {
        return at(found.place(), found.fault(), shortened(found.fault().message(), file.path()), Optional.empty());
    }

    private static Problem onImport(Diagnostic found, Import statement, SourceFile file) {
        Origin origin = found.place().origin();
        String message = shortened(
                origin.file() + ":" + origin.line() + ": " + found.fault().message(), file.path());
        Place place = Places.of(statement, FolioPackage.Literals.IMPORT__PATH);
        return at(place, found.fault(), message, Optional.of(Location.of(found.place())));
    }

    private static Problem at(Place place, Fault fault, String message, Optional<Location> cause) {
        return new Problem(
                place.offset(),
                place.length(),
                place.origin().line(),
                fault.isError(),
                fault.code(),
                message,
                fault.hint(),
                cause);
    }

    /** An editor opens files by their absolute paths, which would drown the message. */
    public static String shortened(String message, Path model) {
        Path folder = model.getParent();
        return folder == null || folder.getParent() == null
                ? message
                : message.replace(folder + folder.getFileSystem().getSeparator(), "");
    }
}
