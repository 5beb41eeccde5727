package org.flexfolio.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.flexfolio.cli.compile.CachingCompiler;
import org.flexfolio.cli.compile.CompileException;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.dsl.analysis.DeepStack;
import org.flexfolio.dsl.catalogue.Limits;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.source.Places;
import org.flexfolio.generator.FileNames;
import org.flexfolio.generator.JavaGenerator;
import org.flexfolio.runtime.Study;
import org.flexfolio.runtime.launch.ExitCode;

/** The one way from a resolved scenario to something that runs: generate its Java, compile it and load it. */
final class Studies {
    private Studies() {}

    static List<Study> of(List<ResolvedScenario> scenarios) {
        if (!CachingCompiler.isAvailable()) {
            throw new Refusal(
                    ExitCode.FAILED,
                    "a model is compiled to Java, but the Java in " + System.getProperty("java.home")
                            + " has no compiler",
                    "install a JDK, 17 or later, and put it on the PATH or in JAVA_HOME");
        }
        Map<String, String> sources = JavaGenerator.sources(scenarios, FileNames.IN_PLACE);
        ClassLoader loader = DeepStack.call(() -> load(sources, scenarios));
        List<Study> studies = new ArrayList<>();
        for (String name : sources.keySet()) {
            try {
                Class<?> type = loader.loadClass(JavaGenerator.PACKAGE + "." + name);
                studies.add(type.asSubclass(Study.class).getConstructor().newInstance());
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
        return studies;
    }

    /**
     * Starts javac, which takes about as long as parsing a model does, so both can go on at once. It is left alone if
     * the model has been run before with at most other numbers, for its classes are then in the cache.
     */
    static void warmUp(Path model, List<String> scenarios) {
        String source = "class Warm { Object f() { return org.flexfolio.runtime.model.Load.named(\"\").demand(1); } }";
        try {
            CachingCompiler compiler = compiler();
            if (CachingCompiler.isAvailable() && !compiler.hasSeen(letters(model) + scenarios.hashCode())) {
                compiler.warmUp(Map.of("Warm", source));
            }
        } catch (IOException | CompileException early) {
            // The run meets the same fault, and reports it.
        }
    }

    /** A hash of a model's letters alone. A pipe can be read only once, so it has none. */
    private static long letters(Path model) throws IOException {
        long hash = 0;
        if (Files.isRegularFile(model) && Files.size(model) <= Limits.FILE_BYTES) {
            for (byte each : Files.readAllBytes(model)) {
                hash = each >= 'A' ? 31 * hash + each : hash;
            }
        }
        return hash;
    }

    private static CachingCompiler compiler() {
        return new CachingCompiler(RuntimeJars.toCompileWith(), System.getenv());
    }

    private static ClassLoader load(Map<String, String> sources, List<ResolvedScenario> scenarios) {
        try {
            return compiler().load(sources);
        } catch (CompileException error) {
            String name = error.oversized()
                    .orElseThrow(() ->
                            new IllegalStateException("generated code does not compile: " + error.getMessage(), error));
            ResolvedScenario scenario =
                    scenarios.get(List.copyOf(sources.keySet()).indexOf(name));
            throw new FaultException(Fault.error(
                    Code.TOO_LARGE.code(),
                    Places.ofName(scenario.scenario()).origin(),
                    "scenario " + scenario.name() + " does not fit a Java class: " + error.getMessage(),
                    "use fewer 'let's and lists; keep series in data files"));
        }
    }
}
