package org.flexfolio.dsl.ide.diagram.model;

import org.flexfolio.data.fault.Fault;
import org.flexfolio.dsl.diagnostics.Diagnostic;
import org.flexfolio.dsl.ide.diagram.scene.Source;
import org.flexfolio.dsl.ide.problems.Problems;

/**
 * A fault, as a diagram shows it.
 *
 * @param where such as {@code park.folio:12}
 */
public record Problem(boolean isError, String message, String hint, String where, Source source) {
    static Problem of(Diagnostic diagnostic) {
        Fault fault = diagnostic.fault();
        String where =
                diagnostic.place().file().getFileName() + ":" + fault.origin().line();
        String message = Problems.shortened(fault.message(), diagnostic.place().file());
        return new Problem(fault.isError(), message, fault.hint(), where, Nodes.source(diagnostic.place()));
    }

    public String tooltip() {
        return (isError ? "Error: " : "Warning: ") + message + (hint.isEmpty() ? "" : "\nHint: " + hint);
    }
}
