package org.flexfolio.runtime.spark;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.flexfolio.runtime.output.Replacement.Contents;
import org.flexfolio.runtime.sweep.Fingerprint;

/** Packs code and data into archives for the executors. Spark knows a file by its name, so that is its contents' hash. */
final class Parcels {
    private final Path folder;

    /** The archives stay in this folder, from which Spark serves them. */
    Parcels(Path folder) {
        this.folder = folder;
    }

    /** @param classes by their binary names */
    Path ofClasses(Map<String, byte[]> classes) throws IOException {
        Map<String, Contents> entries = new TreeMap<>();
        classes.forEach((name, code) -> entries.put(name.replace('.', '/') + ".class", out -> out.write(code)));
        return pack(entries, ".jar");
    }

    /** A jar as it is, or a folder of classes as a jar. */
    Path ofLibrary(Path home) throws IOException {
        if (!Files.isDirectory(home)) {
            return named(Files.copy(home, folder.resolve("draft"), StandardCopyOption.REPLACE_EXISTING), ".jar");
        }
        Map<String, Contents> entries = new TreeMap<>();
        try (Stream<Path> files = Files.walk(home)) {
            files.filter(Files::isRegularFile)
                    .forEach(file -> entries.put(
                            home.relativize(file).toString().replace('\\', '/'), out -> Files.copy(file, out)));
        }
        return pack(entries, ".jar");
    }

    /** The archive's only entry keeps the file's name. */
    Path ofData(Path file) throws IOException {
        return pack(Map.of(String.valueOf(file.getFileName()), out -> Files.copy(file, out)), ".zip");
    }

    private Path pack(Map<String, Contents> entries, String suffix) throws IOException {
        Path draft = folder.resolve("draft");
        try (OutputStream file = Files.newOutputStream(draft);
                ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(file))) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, Contents> each : entries.entrySet()) {
                ZipEntry entry = new ZipEntry(each.getKey());
                entry.setTime(0);
                zip.putNextEntry(entry);
                each.getValue().writeTo(zip);
            }
        }
        return named(draft, suffix);
    }

    private Path named(Path draft, String suffix) throws IOException {
        Fingerprint hash = new Fingerprint();
        hash.addContents(draft);
        Path parcel = folder.resolve("flexfolio-" + hash.finish() + suffix);
        if (Files.exists(parcel)) {
            Files.delete(draft);
            return parcel;
        }
        return Files.move(draft, parcel);
    }
}
