package org.flexfolio.runtime.sweep;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The finished points of a scenario, a file each, so that no index grows in memory. A file is a heading, a line feed
 * and the summary. The heading holds the format's version, the key of all that the result depends on, and a checksum;
 * a file that is torn, outdated or of another version simply does not match.
 */
public final class PointStore {
    private static final String FORMAT = "flexfolio-point 1";
    private static final String SUFFIX = ".point";

    private final Path folder;
    private final String study;

    /** @param study the fingerprint of what all points share: code and options */
    public PointStore(Path folder, String study) {
        this.folder = folder;
        this.study = study;
    }

    String key(Trial.Ready trial) {
        Fingerprint key = new Fingerprint();
        key.add(study);
        key.add(new TreeMap<>(trial.replacements()).toString());
        key.add(trial.fingerprints().toString());

        return key.finish();
    }

    Optional<Summary> find(Point point, String key) {
        try {
            String text = Files.readString(file(point));
            String line = text.substring(text.indexOf('\n') + 1);
            return text.startsWith(heading(key, line)) ? Optional.of(Summary.parse(line)) : Optional.empty();
        } catch (IOException absentOrTorn) {
            return Optional.empty();
        }
    }

    void keep(Point point, String key, Summary summary) throws IOException {
        String line = summary.line() + "\n";
        Files.createDirectories(folder);
        Files.write(file(point), (heading(key, line) + line).getBytes(StandardCharsets.UTF_8));
    }

    /** Deletes the points from this number on, which a larger sweep has left. */
    void dropFrom(int number) throws IOException {
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "*" + SUFFIX)) {
                for (Path file : files) {
                    String stem = String.valueOf(file.getFileName()).replace(SUFFIX, "");
                    if (stem.matches("\\d{1,9}") && Integer.parseInt(stem) >= number) {
                        Files.deleteIfExists(file);
                    }
                }
            }
        }
    }

    Path folder() {
        return folder;
    }

    private Path file(Point point) {
        return folder.resolve(point.number() + SUFFIX);
    }

    private static String heading(String key, String line) {
        Fingerprint checksum = new Fingerprint();
        checksum.add(line);
        return FORMAT + " " + key + " " + checksum.finish() + "\n";
    }
}
