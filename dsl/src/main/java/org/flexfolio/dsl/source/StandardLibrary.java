package org.flexfolio.dsl.source;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A model file that comes with Flexfolio, imported as {@code "std:markets"}. */
public enum StandardLibrary {
    MARKETS,
    TECHNOLOGIES;

    private static final String PREFIX = "std:";
    private static final int HASH_DIGITS = 12;

    private final String word = name().toLowerCase(Locale.ROOT);
    private final String text = resource(word + ".folio");

    /** Whether an import's text means a library, known or not, rather than a file. */
    public static boolean isMeant(String written) {
        return written.startsWith(PREFIX);
    }

    public static Optional<StandardLibrary> named(String written) {
        return Stream.of(values())
                .filter(library -> library.importName().equals(written))
                .findFirst();
    }

    public static Optional<StandardLibrary> at(Path path) {
        return Stream.of(values())
                .filter(library ->
                        path.endsWith(library.word + ".folio") && library.path().equals(path))
                .findFirst();
    }

    public static List<String> importNames() {
        return Stream.of(values()).map(StandardLibrary::importName).toList();
    }

    public String importName() {
        return PREFIX + word;
    }

    public String text() {
        return text;
    }

    /** Where an editor finds its text, once {@link #writeCopy} has put it there. Loading never reads that file. */
    public Path path() {
        String version = Hashing.sha256()
                .hashString(text, StandardCharsets.UTF_8)
                .toString()
                .substring(0, HASH_DIGITS);
        return Path.of(System.getProperty("user.home"), ".cache", "flexfolio", "std-" + version, word + ".folio")
                .toAbsolutePath()
                .normalize();
    }

    /** Puts a read-only copy at {@link #path}, and says whether one is there now. */
    public boolean writeCopy() {
        Path copy = path();
        try {
            if (!Files.isRegularFile(copy)) {
                Path draft = Files.createTempFile(Files.createDirectories(copy.resolveSibling("")), word, ".part");
                Files.move(Files.writeString(draft, text), copy, StandardCopyOption.ATOMIC_MOVE);
                return copy.toFile().setReadOnly();
            }
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(StandardLibrary.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
