package org.flexfolio.dsl.validation;

import java.util.List;
import org.flexfolio.dsl.diagnostics.Diagnostic;
import org.flexfolio.dsl.resolve.Evaluator;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.source.SourceFile;

/**
 * A validated model. It works values out on demand, so one thread at a time may use it.
 *
 * @param diagnostics of the file and of all that it imports, in the order of the text
 * @param scenarios the file's own, in the order written; imported scenarios are only there to be extended
 * @param asWritten the values with no {@code set} applied
 */
public record Analysis(
        SourceFile file, List<Diagnostic> diagnostics, List<ResolvedScenario> scenarios, Evaluator asWritten) {

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(diagnostic -> diagnostic.fault().isError());
    }
}
