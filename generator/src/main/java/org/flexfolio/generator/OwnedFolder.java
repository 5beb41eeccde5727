package org.flexfolio.generator;

import com.google.common.hash.Hashing;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** A folder of generated files. A list of their hashes tells them from the user's, which are never touched. */
final class OwnedFolder {
    private static final String LIST = ".generated";

    private final Path folder;

    OwnedFolder(Path folder) {
        this.folder = folder.toAbsolutePath().normalize();
    }

    /** Returns the files in the way; nothing is written unless there are none. */
    List<Path> replaceWith(Map<String, ByteSource> files) throws IOException {
        Path list = folder.resolve(LIST);
        Set<String> before = new TreeSet<>(Files.exists(list) ? Files.readAllLines(list) : List.of());
        Set<String> after = new TreeSet<>();
        for (Map.Entry<String, ByteSource> file : files.entrySet()) {
            after.add(entry(file.getKey(), file.getValue()));
        }
        Set<String> known = new TreeSet<>(before);
        known.addAll(after);
        Set<String> names = new LinkedHashSet<>();
        known.forEach(entry -> names.add(entry.substring(entry.indexOf(' ') + 1)));
        names.removeIf(
                name -> !folder.resolve(name).normalize().startsWith(folder) || !Files.exists(folder.resolve(name)));
        List<Path> inTheWay = new ArrayList<>();
        for (String name : names) {
            Path path = folder.resolve(name);
            if (Files.isDirectory(path) || !known.contains(entry(name, MoreFiles.asByteSource(path)))) {
                inTheWay.add(path);
            }
        }
        if (inTheWay.isEmpty()) {
            Files.createDirectories(folder);
            // Both generations are listed while they are mixed, so that an interrupted call can be repeated.
            Files.write(list, known);
            for (Map.Entry<String, ByteSource> file : files.entrySet()) {
                write(folder.resolve(file.getKey()), file.getValue());
            }
            names.removeAll(files.keySet());
            for (String stale : names) {
                Files.delete(folder.resolve(stale));
            }
            Files.write(list, after);
        }
        return inTheWay;
    }

    private static void write(Path file, ByteSource content) throws IOException {
        Path partial = file.resolveSibling(file.getFileName() + ".partial");
        MoreFiles.createParentDirectories(file);
        try (InputStream in = content.openStream()) {
            Files.copy(in, partial, StandardCopyOption.REPLACE_EXISTING);
        }
        Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    }

    private static String entry(String name, ByteSource content) throws IOException {
        return content.hash(Hashing.sha256()) + " " + name;
    }
}
