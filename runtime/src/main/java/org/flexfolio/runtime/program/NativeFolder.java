package org.flexfolio.runtime.program;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A private temporary folder for native libraries, which the system can load only from files. Each process has its
 * own, so no other process or user can be in its way.
 */
public final class NativeFolder implements AutoCloseable {
    private final Path folder;
    private final List<Path> files = new ArrayList<>();

    public NativeFolder() throws IOException {
        folder = Files.createTempDirectory("flexfolio-").toAbsolutePath();
    }

    /** Copies a resource of {@code owner}'s package to a file with this name. */
    public Path unpack(Class<?> owner, String resource, String name) throws IOException {
        try (InputStream bytes = owner.getResourceAsStream(resource)) {
            if (bytes == null) {
                throw new IOException("this build has no " + resource);
            }
            Path file = folder.resolve(name);
            files.add(file);
            Files.copy(bytes, file);
            return file;
        }
    }

    /** A loaded library needs its file no longer, except on Windows, which refuses to delete it. */
    @Override
    public void close() {
        Stream.concat(files.stream(), Stream.of(folder))
                .map(Path::toFile)
                .filter(file -> !file.delete())
                .forEach(File::deleteOnExit);
    }
}
