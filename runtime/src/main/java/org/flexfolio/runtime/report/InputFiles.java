package org.flexfolio.runtime.report;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Names and checksums of the files that a run reads. A report is passed on, so it names no more folders than needed. */
public final class InputFiles {
    private final Map<List<Object>, String> checksums = new ConcurrentHashMap<>();

    /** Each file's {@code name} and, if it can be read, its {@code bytes} and {@code sha256}. */
    public JsonArray describe(List<Path> files) {
        JsonArray described = new JsonArray();
        for (Path file : files) {
            JsonObject entry = new JsonObject();
            entry.addProperty("name", shortName(file, files));
            try {
                if (Files.isRegularFile(file)) {
                    entry.addProperty("sha256", checksum(file));
                    entry.addProperty("bytes", Files.size(file));
                }
            } catch (IOException unreadable) {
                // The report says that there is no checksum.
            }
            described.add(entry);
        }
        return described;
    }

    private static String shortName(Path file, List<Path> all) {
        int count = file.getNameCount();
        for (int first = count - 1; first >= 0; first--) {
            Path end = file.subpath(first, count);
            if (first == 0 || all.stream().noneMatch(other -> !other.equals(file) && other.endsWith(end))) {
                return end.toString().replace('\\', '/');
            }
        }
        return file.toString();
    }

    private String checksum(Path file) throws IOException {
        List<Object> state = List.of(file, Files.size(file), Files.getLastModifiedTime(file));
        String checksum = checksums.get(state);
        if (checksum == null) {
            MessageDigest digest = sha256();
            try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
                in.transferTo(OutputStream.nullOutputStream());
            }
            checksum = HexFormat.of().formatHex(digest.digest());
            checksums.put(state, checksum);
        }
        return checksum;
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException missing) {
            throw new IllegalStateException("every Java has SHA-256", missing);
        }
    }
}
