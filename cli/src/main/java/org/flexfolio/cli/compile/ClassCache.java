package org.flexfolio.cli.compile;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * Sets of classes by a key, one file each. A file holds its whole key and a checksum, and appears in one step. So
 * whatever goes wrong, here or in another process, costs a compilation and nothing else.
 */
final class ClassCache {
    static final int MOST_FILES = 256;
    static final long MOST_BYTES = 32L << 20;

    private final Path folder;

    private record Stored(File file, long used, long bytes) {}

    ClassCache(Path folder) {
        this.folder = folder;
    }

    Optional<Map<String, byte[]>> get(String key) {
        byte[] wanted = key.getBytes(StandardCharsets.UTF_8);
        Path file = file(wanted);
        try {
            byte[] entry = Files.size(file) <= MOST_BYTES ? Files.readAllBytes(file) : new byte[0];
            int length = entry.length - Long.BYTES;
            if (length < 0 || checksum(entry, length) != ByteBuffer.wrap(entry).getLong(length)) {
                return Optional.empty();
            }
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(entry));
            if (!Arrays.equals(in.readNBytes(in.readInt()), wanted)) {
                return Optional.empty();
            }
            Map<String, byte[]> classes = new TreeMap<>();
            for (int left = in.readInt(); left > 0; left--) {
                classes.put(in.readUTF(), in.readNBytes(in.readInt()));
            }
            file.toFile().setLastModified(System.currentTimeMillis());
            return Optional.of(classes);
        } catch (IOException absent) {
            return Optional.empty();
        }
    }

    void put(String key, Map<String, byte[]> classes) {
        byte[] name = key.getBytes(StandardCharsets.UTF_8);
        Path draft = folder.resolve(Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        try {
            Files.write(draft, entry(name, classes), StandardOpenOption.CREATE_NEW);
            Files.move(draft, file(name), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException fullOrReadOnly) {
            draft.toFile().delete();
        }
        dropLeastUsed();
    }

    private static byte[] entry(byte[] key, Map<String, byte[]> classes) throws IOException {
        ByteArrayOutputStream entry = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(entry);
        out.writeInt(key.length);
        out.write(key);
        out.writeInt(classes.size());
        for (Map.Entry<String, byte[]> each : classes.entrySet()) {
            out.writeUTF(each.getKey());
            out.writeInt(each.getValue().length);
            out.write(each.getValue());
        }
        out.writeLong(checksum(entry.toByteArray(), entry.size()));
        return entry.toByteArray();
    }

    /** The user may have chosen a folder that holds other things, and those stay. */
    private void dropLeastUsed() {
        File[] own = folder.toFile().listFiles((parent, name) -> name.matches("[0-9a-f]{1,16}\\.(classes|part)"));
        List<Stored> newestFirst = Stream.of(Objects.requireNonNullElse(own, new File[0]))
                .map(file -> new Stored(file, file.lastModified(), file.length()))
                .sorted(Comparator.comparingLong(Stored::used).reversed())
                .toList();
        long bytes = 0;
        for (int i = 0; i < newestFirst.size(); i++) {
            bytes += newestFirst.get(i).bytes();
            if (i >= MOST_FILES || bytes > MOST_BYTES) {
                newestFirst.get(i).file().delete();
            }
        }
    }

    private Path file(byte[] key) {
        return folder.resolve(Long.toHexString(checksum(key, key.length)) + ".classes");
    }

    static long checksum(byte[] bytes, int length) {
        CRC32 sum = new CRC32();
        sum.update(bytes, 0, length);
        return sum.getValue();
    }
}
