package org.flexfolio.dsl.validation;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.flexfolio.dsl.diagnostics.Diagnostic;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Scenario;
import org.flexfolio.dsl.resolve.Evaluator;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.source.SourceFile;

/**
 * A validated model. It works values out on demand, so one thread at a time may use it.
 *
 * @param diagnostics of the file and of all that it imports, in the order of the text
 * @param scenarios the file's own, in the order written; imported scenarios are only there to be extended
 * @param inScenario each scenario's own faults, at the places that {@code diagnostics} has for them
 * @param asWritten the values with no {@code set} applied
 */
public record Analysis(
        SourceFile file,
        List<Diagnostic> diagnostics,
        List<ResolvedScenario> scenarios,
        Map<Scenario, List<Diagnostic>> inScenario,
        Evaluator asWritten) {

    /** The blocks of the standard library that a scenario trades on, or that a user's block extends. */
    public Set<Block> usedPresets() {
        Stream<Block> own = file.visible().stream()
                .filter(each -> !each.isStandard() || each.equals(file))
                .flatMap(each -> EcoreUtil2.getAllContentsOfType(each.model(), Block.class).stream());
        Stream<Block> traded = scenarios.stream()
                .flatMap(scenario -> scenario.markets().stream())
                .map(Instance::block);
        return Stream.concat(own, traded)
                .flatMap(block -> Blocks.lineage(block).stream())
                .filter(block -> SourceFile.of(block).isStandard())
                .collect(Collectors.toSet());
    }

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(diagnostic -> diagnostic.fault().isError());
    }
}
