package org.flexfolio.cli.compile;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the folder for compiled classes. They are run, so it is used only if no other user can write to it. */
final class CacheFolder {
    private static final Set<PosixFilePermission> PRIVATE = PosixFilePermissions.fromString("rwx------");

    private CacheFolder() {}

    /** Creates it if need be. Empty if the cache is turned off, or the folder is not fit for it. */
    static Optional<Path> of(Map<String, String> environment) {
        try {
            Optional<Path> folder = root(environment).map(root -> root.resolve("classes"));
            return folder.isPresent() && prepare(folder.get()) ? folder : Optional.empty();
        } catch (IOException | InvalidPathException unusable) {
            return Optional.empty();
        }
    }

    /** The launcher for Unix follows the same rule for its own files. */
    private static Optional<Path> root(Map<String, String> environment) {
        String chosen = environment.getOrDefault("FLEXFOLIO_CACHE", "");
        if (!chosen.isEmpty()) {
            return chosen.equals("off") ? Optional.empty() : Optional.of(Path.of(chosen));
        }
        Path base =
                Path.of(environment.getOrDefault(File.separatorChar == '/' ? "XDG_CACHE_HOME" : "LOCALAPPDATA", ""));
        Path home = Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")));
        return Optional.of((base.isAbsolute() ? base : home.resolve(".cache")).resolve("flexfolio"))
                .filter(Path::isAbsolute);
    }

    private static boolean prepare(Path folder) throws IOException {
        if (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            // Windows keeps a user's application data private by itself.
            return Files.isDirectory(Files.createDirectories(folder));
        } else if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(PRIVATE));
        }
        PosixFileAttributes attributes = Files.readAttributes(folder, PosixFileAttributes.class);
        return attributes.owner().getName().equals(System.getProperty("user.name"))
                && PRIVATE.containsAll(attributes.permissions());
    }
}
