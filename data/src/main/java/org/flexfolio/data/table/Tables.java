package org.flexfolio.data.table;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.data.fault.Origin;

/** Tells a file's format by its first bytes. */
public final class Tables {
    private static final int HEAD_BYTES = 1 << 16;

    private static final Pattern HTML_TABLE = Pattern.compile("(?i)<tr\\b[^<>]{0,200}>\\s{0,200}<t[dh]\\b");

    private Tables() {}

    /**
     * The tables that a file may be: one for each separator that occurs in text, the likeliest first, and otherwise
     * just one.
     */
    public static List<Table> candidates(Path path, String name, Optional<String> sheet) throws IOException {
        Source source = Source.of(path, name);
        byte[] head = source.head(4);
        if (Encoding.startsWith(head, 'P', 'K', 3, 4)) {
            Archive archive = Archive.of(source);
            if (archive.has("xl/workbook.xml")) {
                return List.of(new Workbook(archive).sheet(sheet));
            }
            if (archive.has("content.xml") || archive.has("xl/workbook.bin")) {
                throw otherWorkbook(
                        source.origin(),
                        archive.has("content.xml") ? "an OpenDocument workbook (.ods)" : "a binary workbook (.xlsb)");
            }
            source = archive.onlyMember();
        } else if (Encoding.startsWith(head, 0x1F, 0x8B)) {
            source = source.gunzipped();
        }
        if (sheet.isPresent()) {
            throw DataCode.BAD_ARGUMENT.error(
                    source.origin(), "a sheet is given, but the file is no .xlsx workbook", "leave the sheet out");
        }
        return unpacked(source);
    }

    private static List<Table> unpacked(Source source) throws IOException {
        byte[] head = source.head(HEAD_BYTES);
        if (Encoding.startsWith(head, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw otherWorkbook(source.origin(), "an old .xls workbook, or one with a password");
        }
        Charset charset = Encoding.of(head);
        String text = new String(head, charset).replace('\uFEFF', ' ').strip();
        if (text.isEmpty() && head.length < HEAD_BYTES) {
            throw DataCode.BAD_FILE.error(source.origin(), "the file is empty", "download or export it again");
        }
        if (text.startsWith("%PDF") || text.startsWith("PAR1") || isBinary(text)) {
            throw unreadable(source, "the file is not text, XML, JSON or an .xlsx workbook");
        }
        if (text.startsWith("<")
                && (text.contains("urn:schemas-microsoft-com:office:")
                        || text.contains("<office:document")
                        || HTML_TABLE.matcher(text).find())) {
            throw otherWorkbook(source.origin(), "a spreadsheet in XML or HTML, which is often named .xls");
        }
        if (text.regionMatches(true, 0, "<!doctype html", 0, 14) || text.regionMatches(true, 0, "<html", 0, 5)) {
            throw unreadable(source, "the file is a web page, not a table of data");
        }
        if (text.startsWith("<")) {
            return List.of(xml(source));
        }
        if (isJson(text)) {
            return List.of(Records.table(JsonTree.read(source, charset), source.origin(), Table.Format.JSON));
        }
        List<Table> tables = new ArrayList<>();
        for (char separator : new char[] {';', '\t', '|', ','}) {
            if (text.indexOf(separator) >= 0 || (separator == ',' && tables.isEmpty())) {
                tables.add(new TextTable(source, charset, separator));
            }
        }
        return tables;
    }

    private static Table xml(Source source) throws IOException {
        Node root = Xml.tree(source, Limits.DOCUMENT_BYTES);
        return root.name().endsWith("_MarketDocument")
                ? new MarketDocument(root, source.name()).table()
                : Records.table(root, source.origin(), Table.Format.XML);
    }

    /** A title in square brackets is not JSON. */
    private static boolean isJson(String text) {
        String rest = text.isEmpty() ? "" : text.substring(1).stripLeading();
        return text.startsWith("{")
                || (text.startsWith("[") && (rest.startsWith("{") || rest.startsWith("[") || rest.startsWith("]")));
    }

    private static boolean isBinary(String text) {
        int controls = 0;
        int length = Math.min(text.length(), 1024);
        for (int i = 0; i < length; i++) {
            controls += text.charAt(i) < '\t' ? 1 : 0;
        }
        return controls > 2 && controls > length / 100;
    }

    private static FaultException unreadable(Source source, String message) {
        return DataCode.BAD_FILE.error(source.origin(), message, "save or download the data as CSV or .xlsx");
    }

    private static FaultException otherWorkbook(Origin at, String kind) {
        return DataCode.BAD_FILE.error(
                at, "the file is " + kind, "open it in a spreadsheet program, and save it as .xlsx or CSV");
    }
}
