package org.flexfolio.cli;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import org.flexfolio.generator.Library;

/** The jars that generated code runs on, each found through one of its classes. */
final class RuntimeJars {
    private static final String OWN = "org.flexfolio";
    private static final String DATA = "org.flexfolio.data.series.Signal";
    private static final String RUNTIME = "org.flexfolio.runtime.Study";

    private RuntimeJars() {}

    static List<Path> toCompileWith() {
        return List.of(home(DATA), home(RUNTIME));
    }

    static List<Library> toRunWith() {
        return List.of(
                library(OWN, "flexfolio-data", DATA),
                library(OWN, "flexfolio-runtime", RUNTIME),
                library(OWN, "flexfolio-runtime-highs", "org.flexfolio.runtime.highs.HighsSolver"),
                library("com.datumbox", "lpsolve", "lpsolve.LpSolve"),
                library("com.google.code.gson", "gson", "com.google.gson.Gson"),
                library("org.hipparchus", "hipparchus-core", "org.hipparchus.special.Erf"),
                library("org.dhatim", "fastexcel", "org.dhatim.fastexcel.Workbook"),
                library("com.github.rzymek", "opczip", "com.github.rzymek.opczip.OpcOutputStream"),
                library("info.picocli", "picocli", "picocli.CommandLine"),
                library("net.java.dev.jna", "jna", "com.sun.jna.Native"));
    }

    /** Maven names a jar after its artifact and version. */
    private static Library library(String group, String artifact, String member) {
        Path jar = home(member);
        String name = String.valueOf(jar.getFileName());
        if (!name.startsWith(artifact + "-") || !name.endsWith(".jar")) {
            throw new IllegalStateException(artifact + " is not in a jar of its own, but in " + jar);
        }
        return new Library(group, artifact, name.substring(artifact.length() + 1, name.lastIndexOf('.')), jar);
    }

    private static Path home(String member) {
        try {
            Class<?> type = Class.forName(member, false, RuntimeJars.class.getClassLoader());
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (ClassNotFoundException | URISyntaxException e) {
            throw new IllegalStateException("the installation lacks " + member, e);
        }
    }
}
