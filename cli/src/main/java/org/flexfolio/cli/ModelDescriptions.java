package org.flexfolio.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.analysis.DeepStack;
import org.flexfolio.dsl.folio.Let;
import org.flexfolio.dsl.ide.diagram.Diagrams;
import org.flexfolio.dsl.ide.diagram.View;
import org.flexfolio.dsl.ide.diagram.svg.Svg;
import org.flexfolio.dsl.ide.structure.DocComments;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.source.SourceFile;
import org.flexfolio.dsl.validation.Analysis;
import org.flexfolio.runtime.report.Descriptions;
import org.flexfolio.runtime.report.InputFiles;

/** Gives the reports a model's text, its documentation and its diagrams, in the form of {@link Descriptions}. */
final class ModelDescriptions {
    private ModelDescriptions() {}

    /** Works on another thread, so nothing else may use the analysis from now on. */
    static Descriptions meanwhile(Analysis analysis, List<ResolvedScenario> scenarios, DataFiles files) {
        return CompletableFuture.supplyAsync(() -> json(analysis, scenarios, files), task -> {
            Thread thread = new Thread(task, "flexfolio-diagrams");
            thread.setDaemon(true);
            thread.start();
        })::join;
    }

    static String json(Analysis analysis, List<ResolvedScenario> scenarios, DataFiles files) {
        return DeepStack.call(() -> {
            JsonObject all = new JsonObject();
            all.add("files", texts(analysis.file()));
            JsonObject byName = new JsonObject();
            for (ResolvedScenario scenario : scenarios) {
                JsonObject description = new JsonObject();
                description.add("documentation", documentation(scenario));
                try {
                    description.addProperty(
                            "diagram", Svg.of(Diagrams.draw(analysis, files, View.BOTH, Optional.of(scenario.name()))));
                } catch (RuntimeException failed) {
                    // A picture that cannot be drawn must not cost the results.
                    description.addProperty("diagramFault", failed.toString());
                }
                byName.add(scenario.name(), description);
            }
            all.add("scenarios", byName);
            return all.toString();
        });
    }

    /** The model first, then what it imports. */
    private static JsonArray texts(SourceFile model) {
        List<SourceFile> sources = new ArrayList<>(model.visible());
        sources.remove(model);
        sources.add(0, model);
        JsonArray texts =
                new InputFiles().describe(sources.stream().map(SourceFile::path).toList());
        for (int i = 0; i < sources.size(); i++) {
            SourceFile source = sources.get(i);
            if (source.isStandard()) {
                JsonObject preset = new JsonObject();
                preset.addProperty("name", source.name());
                preset.addProperty("standard", true);
                texts.set(i, preset);
            }
            texts.get(i).getAsJsonObject().addProperty("text", source.text());
        }
        return texts;
    }

    private static JsonArray documentation(ResolvedScenario scenario) {
        JsonArray entries = new JsonArray();
        Stream.concat(Stream.of(scenario.settings()), scenario.valued().stream())
                .filter(each -> each.kind().eClass().isInstance(each.block()))
                .forEach(each -> add(entries, each.kind().keyword(), each.name(), each.block()));
        for (SourceFile file : SourceFile.of(scenario.scenario()).visible()) {
            List<Let> lets = file.model().getMembers().stream()
                    .flatMap(member -> member instanceof Let let ? Stream.of(let) : Stream.empty())
                    .filter(let -> !DocComments.of(let).isEmpty())
                    .toList();
            if (!lets.isEmpty()) {
                Set<Let> used = scenario.usedLets();
                lets.stream().filter(used::contains).forEach(let -> add(entries, "let", let.getName(), let));
            }
        }
        return entries;
    }

    private static void add(JsonArray entries, String kind, String name, EObject declaration) {
        String text = DocComments.of(declaration);
        if (!text.isEmpty()) {
            JsonObject entry = new JsonObject();
            entry.addProperty("kind", kind);
            entry.addProperty("name", name);
            entry.addProperty("text", text);
            entries.add(entry);
        }
    }
}
