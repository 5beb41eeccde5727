package org.flexfolio.generator;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.HashFunction;
import com.google.common.hash.Hashing;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flexfolio.dsl.resolve.ResolvedScenario;

/** A Maven project that runs a model's scenarios on a machine that has never seen Flexfolio. */
public final class StandaloneProject {
    private static final int HASH_DIGITS = 12;

    private final Map<String, ByteSource> files = new LinkedHashMap<>();

    public StandaloneProject(List<ResolvedScenario> scenarios, List<Library> libraries) throws IOException {
        BundledFiles bundled = new BundledFiles();
        Map<String, String> sources = JavaGenerator.sources(scenarios, bundled);
        String java = "src/main/java/" + JavaGenerator.PACKAGE + "/";
        sources.forEach((name, source) -> add(java + name + ".java", source));
        add(java + "Main.java", JavaFiles.file(JavaGenerator.PACKAGE, JavaFiles.main(sources.keySet())));
        bundled.names()
                .forEach((file, name) -> files.put("src/main/resources/model/" + name, MoreFiles.asByteSource(file)));
        List<Library> dependencies = new ArrayList<>();
        for (Library library : libraries) {
            dependencies.add(library.isCarried() ? carry(library) : library);
        }
        add("pom.xml", ProjectTexts.pom(dependencies, JavaGenerator.PACKAGE + ".Main", SparkSources.profile()));
        files.putAll(SparkSources.files());
        add("README.md", ProjectTexts.readme());
        add(StartScript.NAME, StartScript.TEXT);
    }

    /** Adds a text that the simulation finds on its class path. */
    public StandaloneProject withResource(String name, String text) {
        add("src/main/resources/" + name, text);
        return this;
    }

    /**
     * Writes the project, or brings one that was generated before up to date.
     *
     * @return the files in the way, which someone else wrote or changed; if there are any, nothing is written
     */
    public List<Path> writeTo(Path folder) throws IOException {
        List<Path> inTheWay = new OwnedFolder(folder).replaceWith(files);
        if (inTheWay.isEmpty()) {
            folder.resolve(StartScript.NAME).toFile().setExecutable(true, false);
        }
        return inTheWay;
    }

    /** The version holds the jar's hash, or Maven would reuse its copy of another build with the same version. */
    private Library carry(Library library) throws IOException {
        ByteSource jar = MoreFiles.asByteSource(library.jar());
        String version =
                library.version() + "-" + jar.hash(Hashing.sha256()).toString().substring(0, HASH_DIGITS);
        Library carried = new Library(library.group(), library.artifact(), version, library.jar());
        String stem = String.join(
                "/",
                "repository",
                library.group().replace('.', '/'),
                library.artifact(),
                version,
                library.artifact() + "-" + version);
        addWithChecksum(stem + ".jar", jar);
        addWithChecksum(stem + ".pom", bytes(ProjectTexts.libraryPom(carried)));
        return carried;
    }

    private void addWithChecksum(String name, ByteSource content) throws IOException {
        @SuppressWarnings("deprecation") // Maven repositories use SHA-1.
        HashFunction sha1 = Hashing.sha1();
        files.put(name, content);
        add(name + ".sha1", content.hash(sha1).toString());
    }

    private void add(String name, String text) {
        files.put(name, bytes(text));
    }

    private static ByteSource bytes(String text) {
        return ByteSource.wrap(text.getBytes(UTF_8));
    }
}
