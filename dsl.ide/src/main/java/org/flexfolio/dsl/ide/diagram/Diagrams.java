package org.flexfolio.dsl.ide.diagram;

import java.util.List;
import java.util.Optional;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.analysis.DeepStack;
import org.flexfolio.dsl.ide.diagram.figure.Page;
import org.flexfolio.dsl.ide.diagram.model.Scenarios;
import org.flexfolio.dsl.ide.diagram.model.Survey;
import org.flexfolio.dsl.ide.diagram.scene.Scene;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.validation.Analysis;

/** Draws a model, whatever faults it has. */
public final class Diagrams {
    private Diagrams() {}

    /** The scenarios that a diagram of this file can show. */
    public static List<String> scenarios(Analysis analysis) {
        return analysis.scenarios().stream()
                .map(ResolvedScenario::name)
                .distinct()
                .toList();
    }

    /**
     * Like all that uses an {@link Analysis}, this is for one thread at a time.
     *
     * @param files those that the analysis read
     * @param scenario whose values and markets to show; the file's first if there is none of that name
     */
    public static Scene draw(Analysis analysis, DataFiles files, View view, Optional<String> scenario) {
        return DeepStack.call(() -> {
            Survey survey = new Survey(analysis, files, Scenarios.shown(analysis, scenario));
            return Page.draw(
                    analysis.file().path().getFileName().toString(),
                    view == View.MARKETS ? Optional.empty() : Optional.of(survey.topology()),
                    view == View.TOPOLOGY ? Optional.empty() : Optional.of(survey.trade()),
                    survey.problems());
        });
    }
}
