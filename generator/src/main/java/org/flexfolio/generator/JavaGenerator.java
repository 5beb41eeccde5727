package org.flexfolio.generator;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flexfolio.dsl.analysis.DeepStack;
import org.flexfolio.dsl.resolve.ResolvedScenario;

/** Writes the Java that {@code run} compiles and that a standalone project holds. */
public final class JavaGenerator {
    public static final String PACKAGE = "simulation";

    private JavaGenerator() {}

    /** For scenarios without errors: each one's source by its class's simple name, in their order. */
    public static Map<String, String> sources(List<ResolvedScenario> scenarios, FileNames files) {
        return DeepStack.call(() -> {
            Identifiers classes = new Identifiers();
            Map<String, String> sources = new LinkedHashMap<>();
            for (ResolvedScenario scenario : scenarios) {
                String name = classes.type(scenario.name(), "Scenario");
                sources.put(name, JavaFiles.file(PACKAGE, new ScenarioClass(scenario, files).body(name)));
            }
            return sources;
        });
    }
}
