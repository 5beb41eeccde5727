package org.flexfolio.runtime.launch;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.flexfolio.data.input.Inputs;
import org.flexfolio.runtime.Study;
import org.flexfolio.runtime.program.Solver;
import org.flexfolio.runtime.solve.Method;
import org.flexfolio.runtime.sweep.Fingerprint;

/** All the code that a study's results depend on. */
public final class StudyCode {
    /** One class of each library, by name, so that asking loads none of them. */
    private static final List<String> LIBRARIES =
            List.of("lpsolve.LpSolve", "com.google.gson.Gson", "org.hipparchus.special.Erf", "com.sun.jna.Native");

    private StudyCode() {}

    /** The study's class and those nested with it, by their binary names. Its loader must give them as resources. */
    public static Map<String, byte[]> classes(Study study) throws IOException {
        Map<String, byte[]> classes = new TreeMap<>();
        for (Class<?> type : study.getClass().getNestMembers()) {
            try (InputStream code =
                    type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
                if (code == null) {
                    throw new IllegalStateException("the code of " + type.getName() + " cannot be read");
                }
                classes.put(type.getName(), code.readAllBytes());
            }
        }
        return classes;
    }

    /** The jars, or folders of classes, of the runtime with its solvers and libraries, and of these further classes. */
    public static List<Path> homes(Class<?>... further) {
        ClassLoader loader = Study.class.getClassLoader();
        List<Class<?>> members = new ArrayList<>(List.of(Inputs.class, Study.class));
        members.addAll(List.of(further));
        ServiceLoader.load(Solver.class, loader).stream().forEach(solver -> members.add(solver.type()));
        for (String library : LIBRARIES) {
            try {
                members.add(Class.forName(library, false, loader));
            } catch (ClassNotFoundException absent) {
                // An installation may do without one of the solvers.
            }
        }
        return members.stream()
                .flatMap(member -> home(member).stream())
                .distinct()
                .toList();
    }

    /** Changes with the product, with Java and its time zones, with the generated code and with how it is solved. */
    static String fingerprint(Study study, Method method) throws IOException {
        Fingerprint all = new Fingerprint();
        all.add(List.of(
                        String.valueOf(Study.class.getPackage().getImplementationVersion()),
                        Runtime.version(),
                        study.getClass().getName(),
                        study.name(),
                        method.solver(),
                        method.onePiece(),
                        method.grain())
                .toString());
        all.add(study.grid().zone().getRules().getTransitions().toString()
                + study.grid().zone().getRules().getTransitionRules());
        for (Path home : homes(study.getClass())) {
            all.addContents(home);
        }
        classes(study).values().forEach(all::add);
        return all.finish();
    }

    /** Empty for a class that was compiled in memory. */
    private static Optional<Path> home(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        try {
            return source == null || source.getLocation() == null
                    ? Optional.empty()
                    : Optional.of(Path.of(source.getLocation().toURI()));
        } catch (URISyntaxException unspeakable) {
            throw new IllegalStateException("the code of " + type.getName() + " cannot be found", unspeakable);
        }
    }
}
