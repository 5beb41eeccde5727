package org.flexfolio.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.analysis.DeepStack;
import org.flexfolio.dsl.diagnostics.Diagnostic;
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

/** Gives the reports a model's text, its documentation and its diagrams, which are made while the solver works. */
final class ModelDescriptions implements Descriptions {
    /** Beyond these, nobody reads the diagram or the text, and they would crowd the series out of the page. */
    private static final int MOST_BLOCKS = 200;

    private static final int MOST_CHARACTERS = 200_000;

    private final CompletableFuture<JsonArray> files;
    private final Map<String, CompletableFuture<JsonObject>> byScenario = new HashMap<>();

    /** Starts a thread that uses the analysis, which nothing else may from now on. */
    ModelDescriptions(Analysis analysis, List<ResolvedScenario> scenarios, DataFiles data) {
        ExecutorService worker = Executors.newSingleThreadExecutor(task -> {
            Thread thread = new Thread(task, "flexfolio-diagrams");
            thread.setDaemon(true);
            return thread;
        });
        files = CompletableFuture.supplyAsync(() -> texts(analysis.file()), worker);
        for (ResolvedScenario scenario : scenarios) {
            byScenario.put(
                    scenario.name(),
                    CompletableFuture.supplyAsync(
                                    () -> DeepStack.call(() -> describe(analysis, scenario, data)), worker)
                            .exceptionally(ModelDescriptions::failed));
        }
        worker.shutdown();
    }

    @Override
    public JsonArray files() {
        return files.join();
    }

    @Override
    public JsonObject scenario(String name) {
        return Objects.requireNonNull(byScenario.get(name)).join();
    }

    private static JsonObject describe(Analysis analysis, ResolvedScenario scenario, DataFiles data) {
        JsonObject description = new JsonObject();
        description.add("documentation", documentation(scenario));
        List<Diagnostic> own = analysis.inScenario().getOrDefault(scenario.scenario(), List.of());
        description.add("warnings", warnings(own));
        if (scenario.instances().size() > MOST_BLOCKS) {
            description.addProperty(
                    "noDiagram", "the model has more than " + MOST_BLOCKS + " blocks; flexfolio diagram draws it");
        } else {
            Analysis alone = new Analysis(
                    analysis.file(), own, analysis.scenarios(), analysis.inScenario(), analysis.asWritten());
            description.addProperty(
                    "diagram", Svg.of(Diagrams.draw(alone, data, View.BOTH, Optional.of(scenario.name()))));
        }
        return description;
    }

    private static JsonArray warnings(List<Diagnostic> found) {
        JsonArray warnings = new JsonArray();
        for (Diagnostic each : found) {
            JsonObject warning = new JsonObject();
            warning.addProperty("code", each.fault().code());
            warning.addProperty("message", each.fault().message());
            warnings.add(warning);
        }
        return warnings;
    }

    /** A picture that cannot be drawn must not cost the results. */
    private static JsonObject failed(Throwable thrown) {
        JsonObject description = new JsonObject();
        description.addProperty("noDiagram", "drawing it failed with " + thrown.getMessage());
        return description;
    }

    /** The model first, then what it imports. */
    private static JsonArray texts(SourceFile model) {
        List<SourceFile> sources = new ArrayList<>(model.visible());
        sources.remove(model);
        sources.add(0, model);
        JsonArray texts =
                new InputFiles().describe(sources.stream().map(SourceFile::path).toList());
        int left = MOST_CHARACTERS;
        for (int i = 0; i < sources.size(); i++) {
            SourceFile source = sources.get(i);
            if (source.isStandard()) {
                JsonObject preset = new JsonObject();
                preset.addProperty("name", source.name());
                preset.addProperty("standard", true);
                texts.set(i, preset);
            }
            int kept = Math.min(source.text().length(), left);
            left -= kept;
            JsonObject file = texts.get(i).getAsJsonObject();
            file.addProperty("text", source.text().substring(0, kept));
            file.addProperty("cut", kept < source.text().length());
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
