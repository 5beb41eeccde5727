package org.flexfolio.data.input;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.flexfolio.data.series.Cursor;

/** The files of one {@code read}, and what they held when they were read. */
public final class Source {
    private static final int ROW_BYTES = 3 * Long.BYTES;

    private final List<String> names;
    private final Reading reading;
    private String fingerprint = "";

    Source(List<String> names, Reading reading) {
        this.names = names;
        this.reading = reading;
    }

    /** As the model gives them to its inputs. */
    public List<String> names() {
        return names;
    }

    /** SHA-256 of every row's time and value as it was read, so it holds whatever has happened to the files since. */
    public synchronized String fingerprint() {
        if (fingerprint.isEmpty()) {
            MessageDigest digest = sha256();
            digest.update((reading.dimension() + " " + reading.zone() + " " + reading.isTypicalYear())
                    .getBytes(StandardCharsets.UTF_8));
            ByteBuffer bytes = ByteBuffer.allocate(ROW_BYTES);
            for (Cursor row = reading.series().cursor(); row.nextValue(); ) {
                bytes.clear().putLong(row.start()).putLong(row.end()).putDouble(reading.rate(row));
                digest.update(bytes.flip());
            }
            fingerprint = HexFormat.of().formatHex(digest.digest());
        }
        return fingerprint;
    }

    Reading reading() {
        return reading;
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException missing) {
            throw new IllegalStateException("every Java has SHA-256", missing);
        }
    }
}
