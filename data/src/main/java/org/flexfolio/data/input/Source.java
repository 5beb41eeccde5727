package org.flexfolio.data.input;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import org.flexfolio.data.read.UnitTable;
import org.flexfolio.data.series.Cursor;

/** The files of one {@code read} or {@code table}, and what they held when they were read. */
public final class Source {
    private static final int ROW_BYTES = 3 * Long.BYTES;

    private final List<String> names;
    private final Consumer<MessageDigest> contents;
    private String fingerprint = "";

    Source(List<String> names, Reading reading) {
        this.names = names;
        contents = digest -> add(reading, digest);
    }

    Source(String name, UnitTable table) {
        names = List.of(name);
        contents = digest -> add(table, digest);
    }

    /** As the model gives them to its inputs. */
    public List<String> names() {
        return names;
    }

    /** SHA-256 of every row as it was read, so it holds whatever has happened to the files since. */
    public synchronized String fingerprint() {
        if (fingerprint.isEmpty()) {
            MessageDigest digest = sha256();
            contents.accept(digest);
            fingerprint = HexFormat.of().formatHex(digest.digest());
        }
        return fingerprint;
    }

    private static void add(Reading reading, MessageDigest digest) {
        digest.update((reading.dimension() + " " + reading.zone() + " " + reading.isTypicalYear())
                .getBytes(StandardCharsets.UTF_8));
        ByteBuffer bytes = ByteBuffer.allocate(ROW_BYTES);
        for (Cursor row = reading.series().cursor(); row.nextValue(); ) {
            bytes.clear().putLong(row.start()).putLong(row.end()).putDouble(reading.rate(row));
            digest.update(bytes.flip());
        }
    }

    /** Each cell goes in behind its length, so that no two tables give the same bytes. */
    private static void add(UnitTable table, MessageDigest digest) {
        for (int row = -1; row < table.size(); row++) {
            digest.update((row < 0 ? "" : "\n" + table.name(row) + "\n").getBytes(StandardCharsets.UTF_8));
            for (String cell : row < 0 ? table.headings() : table.cells(row)) {
                digest.update((cell.length() + ":" + cell).getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException missing) {
            throw new IllegalStateException("every Java has SHA-256", missing);
        }
    }
}
