package org.flexfolio.data.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.Origin;

/**
 * The members of a zip file, from its central directory (PKWARE's APPNOTE, 4.3.12 and 4.3.16). ZipFile cannot open a
 * file that is itself inside a jar, and ZipInputStream learns a member's size only by unpacking it.
 */
final class Archive {
    private static final int END_OF_DIRECTORY = 0x06054b50;
    private static final int DIRECTORY_ENTRY = 0x02014b50;

    private final Origin origin;
    private final Map<String, Source> members = new LinkedHashMap<>();

    private Archive(Origin origin) {
        this.origin = origin;
    }

    static Archive of(Source source) throws IOException {
        Archive archive = new Archive(source.origin());
        try (InputStream in = source.open(Limits.WORKBOOK_BYTES)) {
            archive.list(in.readAllBytes());
        } catch (IndexOutOfBoundsException cutShort) {
            throw new ZipException("its zip directory is missing or damaged");
        }
        return archive;
    }

    private void list(byte[] bytes) throws ZipException {
        ByteBuffer zip = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        int end = zip.limit() - 22;
        while (zip.getInt(end) != END_OF_DIRECTORY) {
            end--;
        }
        int at = zip.getInt(end + 16);
        while (zip.getInt(at) == DIRECTORY_ENTRY) {
            int nameLength = zip.getChar(at + 28);
            String name = new String(bytes, at + 46, nameLength, StandardCharsets.UTF_8);
            int header = zip.getInt(at + 42);
            int from = header + 30 + zip.getChar(header + 26) + zip.getChar(header + 28);
            int packed = zip.getInt(at + 20);
            int method = zip.getChar(at + 10);
            if ((zip.getChar(at + 8) & 1) != 0 || (method != 0 && method != 8) || packed < 0) {
                throw new ZipException("it has a password, or is packed in an unusual way");
            }
            if (!name.endsWith("/") && !name.startsWith("__MACOSX/")) {
                long size = Integer.toUnsignedLong(zip.getInt(at + 24));
                members.put(name, new Source(origin.file(), size, () -> unpack(bytes, from, packed, method)));
            }
            at += 46 + nameLength + zip.getChar(at + 30) + zip.getChar(at + 32);
        }
    }

    private static InputStream unpack(byte[] zip, int from, int packed, int method) throws ZipException {
        if (from < 0 || packed > zip.length - from) {
            throw new ZipException("a member of the zip file is cut short");
        }
        if (method == 0) {
            return new ByteArrayInputStream(zip, from, packed);
        }
        // Without a zlib header, Inflater needs one byte beyond the data; the directory always follows them.
        return new InflaterInputStream(new ByteArrayInputStream(zip, from, packed + 1), new Inflater(true), 1 << 16);
    }

    Origin origin() {
        return origin;
    }

    boolean has(String name) {
        return members.containsKey(name);
    }

    long unpackedSize() {
        return members.values().stream().mapToLong(Source::knownSize).sum();
    }

    Source member(String name) throws ZipException {
        Source member = members.get(name);
        if (member == null) {
            throw new ZipException("its part " + name + " is missing");
        }
        return member;
    }

    Source onlyMember() {
        if (members.size() != 1) {
            throw DataCode.BAD_FILE.error(
                    origin,
                    "the archive holds " + members.size() + " files, not one",
                    "unpack it, and name the files that you need");
        }
        return List.copyOf(members.values()).get(0);
    }
}
