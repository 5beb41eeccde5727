package org.flexfolio.dsl.ide.diagram.model;

import java.util.Optional;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.validation.Analysis;

/** Chooses the scenario that a diagram shows. */
public final class Scenarios {
    private Scenarios() {}

    /** The named one or, if there is none of that name, the file's first. */
    public static Optional<ResolvedScenario> shown(Analysis analysis, Optional<String> name) {
        return analysis.scenarios().stream()
                .filter(scenario -> name.equals(Optional.of(scenario.name())))
                .findFirst()
                .or(() -> analysis.scenarios().stream().findFirst());
    }
}
