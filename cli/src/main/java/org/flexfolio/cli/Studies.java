package org.flexfolio.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.dsl.analysis.DeepStack;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.source.Places;
import org.flexfolio.generator.FileNames;
import org.flexfolio.generator.JavaGenerator;
import org.flexfolio.runtime.Study;

/** The one way from a resolved scenario to something that runs: generate its Java, compile it and load it. */
final class Studies {
    private Studies() {}

    static List<Study> of(List<ResolvedScenario> scenarios) {
        Map<String, String> sources = JavaGenerator.sources(scenarios, FileNames.IN_PLACE);
        List<String> names = List.copyOf(sources.keySet());
        MemoryCompiler compiler = new MemoryCompiler();
        List<Diagnostic<? extends JavaFileObject>> found = DeepStack.call(() -> {
            DiagnosticCollector<JavaFileObject> collector = new DiagnosticCollector<>();
            compiler.compile(sources, collector);
            return collector.getDiagnostics();
        });
        for (Diagnostic<? extends JavaFileObject> error : found) {
            if (error.getKind() == Diagnostic.Kind.ERROR && error.getCode().startsWith("compiler.err.limit.")) {
                String name = error.getSource().getName().replaceAll("^/|\\.java$", "");
                throw tooLarge(scenarios.get(names.indexOf(name)), error.getMessage(Locale.ROOT));
            } else if (error.getKind() == Diagnostic.Kind.ERROR) {
                throw new IllegalStateException("generated code does not compile: " + error);
            }
        }
        List<Study> studies = new ArrayList<>();
        for (String name : names) {
            try {
                Class<?> type = compiler.loadClass(JavaGenerator.PACKAGE + "." + name);
                studies.add(type.asSubclass(Study.class).getConstructor().newInstance());
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
        return studies;
    }

    /** Starts the Java compiler, which takes about as long as parsing a model does, so both can go on at once. */
    static void warmUp() {
        String source = "class Warm { Object f() { return org.flexfolio.runtime.model.Load.named(\"\").demand(1); } }";
        new MemoryCompiler().compile(Map.of("Warm", source), ignored -> {});
    }

    private static FaultException tooLarge(ResolvedScenario scenario, String reason) {
        return new FaultException(Fault.error(
                Code.TOO_LARGE.code(),
                Places.ofName(scenario.scenario()).origin(),
                "scenario " + scenario.name() + " does not fit a Java class: " + reason,
                "use fewer 'let's and lists; keep series in data files"));
    }
}
