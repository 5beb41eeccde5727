package org.flexfolio.generator;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.flexfolio.dsl.diagnostics.Place;

/** The names of a model's files inside a standalone project. They say nothing of the folders that they came from. */
final class BundledFiles implements FileNames {
    private final Map<Path, String> names = new LinkedHashMap<>();
    private final Set<String> taken = new HashSet<>();

    @Override
    public String data(Path file) {
        return name(file, "data/");
    }

    @Override
    public String model(Place place) {
        return name(place.file(), "");
    }

    Map<Path, String> names() {
        return Collections.unmodifiableMap(names);
    }

    /** Plain ASCII, so that any file system takes it, and nothing that Maven leaves out of a jar. */
    private String name(Path file, String folder) {
        return names.computeIfAbsent(file, path -> {
            String plain = String.valueOf(path.getFileName()).replaceAll("[^A-Za-z0-9._ ()-]|^\\.", "_");
            String name = folder + plain;
            for (int copy = 2; !taken.add(name.toLowerCase(Locale.ROOT)); copy++) {
                name = folder + copy + "-" + plain;
            }
            return name;
        });
    }
}
