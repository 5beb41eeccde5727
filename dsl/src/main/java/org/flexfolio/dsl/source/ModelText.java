package org.flexfolio.dsl.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.dsl.catalogue.Limits;
import org.flexfolio.dsl.diagnostics.Code;

/**
 * The text of a model file, and how it was saved: UTF-8, UTF-16, or else Windows-1252.
 *
 * @param marked whether the file begins with a byte-order mark, which is no part of the text
 */
public record ModelText(String text, Charset charset, boolean marked) {
    private static final String MARK = "\uFEFF";

    /** Throws a {@link FaultException} that calls the file {@code name}. */
    public static ModelText read(Path file, String name) {
        if (Files.isDirectory(file)) {
            throw fault(Code.UNREADABLE_FILE, name, "is a folder", "name a .folio file in it");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
            if (bytes.length > Limits.FILE_BYTES) {
                throw tooLarge(name);
            }
            return decode(bytes, name);
        } catch (NoSuchFileException e) {
            throw fault(Code.UNREADABLE_FILE, name, "does not exist", "check its name and its folder");
        } catch (AccessDeniedException e) {
            throw fault(Code.UNREADABLE_FILE, name, "may not be read", "check its permissions");
        } catch (IOException e) {
            throw fault(Code.UNREADABLE_FILE, name, "cannot be read: " + e.getMessage(), "check its name and folder");
        }
    }

    public static FaultException tooLarge(String name) {
        String problem = "is larger than the limit of " + (Limits.FILE_BYTES >> 20) + " MB";
        return fault(Code.TOO_LARGE, name, problem, "keep long series in a data file, and 'read' it");
    }

    /** Another text, saved the way that this one was. */
    public byte[] encode(String other) {
        return (marked ? MARK + other : other).getBytes(charset);
    }

    private static ModelText decode(byte[] bytes, String name) {
        Charset charset = guess(bytes);
        String text = strictly(bytes, charset);
        if (text.isEmpty() && bytes.length > 0 && charset.equals(UTF_8)) {
            charset = Charset.forName("windows-1252");
            text = strictly(bytes, charset);
        }
        if ((text.isEmpty() && bytes.length > 0) || text.indexOf('\0') >= 0) {
            throw fault(Code.UNREADABLE_FILE, name, "is not text", "save the model as plain text in UTF-8");
        }
        boolean marked = text.startsWith(MARK);
        return new ModelText(marked ? text.substring(1) : text, charset, marked);
    }

    private static Charset guess(byte[] bytes) {
        if (bytes.length < 2) {
            return UTF_8;
        } else if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || (bytes[0] != 0 && bytes[1] == 0)) {
            return UTF_16LE;
        }
        return (bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || bytes[0] == 0 ? UTF_16BE : UTF_8;
    }

    /** Empty if the bytes are not in this encoding. */
    private static String strictly(byte[] bytes, Charset charset) {
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            return "";
        }
    }

    private static FaultException fault(Code code, String name, String problem, String hint) {
        return new FaultException(Fault.error(code.code(), Origin.of(name), name + " " + problem, hint));
    }
}
