package org.flexfolio.data.table;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.flexfolio.data.fault.Origin;

/** A file's bytes, unpacked if need be, and never more of them than a limit. */
record Source(String name, long knownSize, Opener opener) {

    /** Opens the bytes afresh. */
    interface Opener {
        InputStream open() throws IOException;
    }

    static Source of(Path path, String name) throws IOException {
        return new Source(name, Files.size(path), () -> Files.newInputStream(path));
    }

    Source gunzipped() {
        return new Source(name, 0, () -> {
            InputStream packed = opener.open();
            try {
                return new GZIPInputStream(packed, 1 << 16);
            } catch (IOException damaged) {
                packed.close();
                throw damaged;
            }
        });
    }

    Origin origin() {
        return Origin.of(name);
    }

    byte[] head(int length) throws IOException {
        try (InputStream in = opener.open()) {
            return in.readNBytes(length);
        }
    }

    InputStream open(long limit) throws IOException {
        if (knownSize > limit) {
            throw Limits.exceeded(origin(), "the file holds", limit, "bytes");
        }
        return new BufferedInputStream(new Counted(opener.open(), origin(), limit));
    }

    /** An archive may understate what it unpacks to, so the bytes are counted as they come. */
    private static final class Counted extends FilterInputStream {
        private final Origin origin;
        private final long limit;
        private long count;

        Counted(InputStream in, Origin origin, long limit) {
            super(in);
            this.origin = origin;
            this.limit = limit;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int read = in.read(into, offset, length);
            count += Math.max(read, 0);
            if (count > limit) {
                throw Limits.exceeded(origin, "the file unpacks to", limit, "bytes");
            }
            return read;
        }
    }
}
