package org.flexfolio.dsl.ide.documents;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Looks into folders. */
public final class Folders {
    private static final int MOST_ENTRIES = 50_000;

    private Folders() {}

    /** By name, without the hidden ones; none if the folder cannot be read. */
    public static List<Path> entries(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.limit(MOST_ENTRIES)
                    .filter(entry -> !name(entry).startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException unreadable) {
            return List.of();
        }
    }

    public static boolean isModel(Path file) {
        return name(file).endsWith(".folio");
    }

    public static String name(Path file) {
        return String.valueOf(Objects.requireNonNullElse(file.getFileName(), file));
    }
}
