package org.flexfolio.dsl.diagnostics;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.fault.Origin;

/** Collects diagnostics, each once. */
public final class Report {
    private final Set<Diagnostic> diagnostics = new LinkedHashSet<>();

    public void add(Code code, Place place, String message, String hint) {
        add(code, place, message, hint, List.of());
    }

    public void add(Code code, Place place, String message, String hint, List<String> suggestions) {
        diagnostics.add(Diagnostic.of(code, place, message, hint, suggestions));
    }

    public void add(Diagnostic diagnostic) {
        diagnostics.add(diagnostic);
    }

    /** Takes over a fault of a data file at the place that reads it. */
    public void add(Fault fault, Place place) {
        Fault located = new Fault(fault.severity(), fault.code(), place.origin(), fault.message(), fault.hint());
        diagnostics.add(new Diagnostic(located, place, List.of()));
    }

    /** Keeps a fault at its line and column of a table. An editor shows it at the place, so the message names the line. */
    public void addInTable(Fault fault, Place place) {
        Origin at = fault.origin();
        String file = at.file()
                .substring(Math.max(at.file().lastIndexOf('/'), at.file().lastIndexOf('\\')) + 1);
        String where = at.equals(place.origin()) ? "" : " (line " + at.line() + " of " + file + ")";
        diagnostics.add(new Diagnostic(
                new Fault(fault.severity(), fault.code(), at, fault.message() + where, fault.hint()),
                place,
                List.of()));
    }

    /** Reports an unknown word, with the nearest known one as the hint where there is one. */
    public void unknown(Code code, Place place, String message, String word, Collection<String> known, String hint) {
        Optional<String> nearest = Spelling.nearest(word, known);
        add(
                code,
                place,
                message,
                nearest.map(Spelling::question).orElse(hint),
                nearest.stream().toList());
    }

    /** Puts any number of diagnostics in the place of each. */
    public void replaceEach(Function<Diagnostic, Stream<Diagnostic>> change) {
        List<Diagnostic> changed = diagnostics.stream().flatMap(change).toList();
        diagnostics.clear();
        diagnostics.addAll(changed);
    }

    public List<Diagnostic> diagnostics() {
        return List.copyOf(diagnostics);
    }
}
