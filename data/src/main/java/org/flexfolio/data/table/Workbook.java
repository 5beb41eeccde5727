package org.flexfolio.data.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.FaultException;

/** The sheets, shared strings and date styles of an .xlsx file (ECMA-376, part 1, chapter 18). */
final class Workbook {
    private static final Pattern TWO_FIGURES = Pattern.compile("\\d[^\\d;,]{0,200}[;,]\\D{0,2000}\\d");

    private final Archive archive;
    private final Map<String, Node> sheets = new LinkedHashMap<>();
    private final Map<String, String> parts = new HashMap<>();
    private final List<String> strings = new ArrayList<>();
    private final BitSet dateStyles = new BitSet();
    private final BitSet percentStyles = new BitSet();
    private final boolean from1904;

    Workbook(Archive archive) throws IOException {
        this.archive = archive;
        if (archive.unpackedSize() > Limits.WORKBOOK_BYTES) {
            throw Limits.exceeded(archive.origin(), "the workbook unpacks to", Limits.WORKBOOK_BYTES, "bytes");
        }
        Node book = tree("xl/workbook.xml");
        from1904 = List.of("1", "true")
                .contains(book.first("workbookPr").first("date1904").text());
        for (Node sheet : book.first("sheets").all("sheet")) {
            sheets.put(sheet.first("name").text(), sheet);
        }
        for (Node relation : tree("xl/_rels/workbook.xml.rels").all("Relationship")) {
            String target = relation.first("Target").text();
            String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
            parts.put(relation.first("Id").text(), part);
            String type = relation.first("Type").text();
            if (type.endsWith("/sharedStrings") && archive.has(part)) {
                strings.addAll(Xml.parse(archive.member(part), Limits.DOCUMENT_BYTES, Sheet::sharedStrings));
            } else if (type.endsWith("/styles") && archive.has(part)) {
                readStyles(tree(part));
            }
        }
    }

    private Node tree(String part) throws IOException {
        return Xml.tree(archive.member(part), Limits.DOCUMENT_BYTES);
    }

    private void readStyles(Node styles) {
        Map<String, String> codes = new HashMap<>();
        for (Node format : styles.first("numFmts").all("numFmt")) {
            codes.put(
                    format.first("numFmtId").text(), format.first("formatCode").text());
        }
        List<Node> formats = styles.first("cellXfs").all("xf");
        for (int style = 0; style < formats.size(); style++) {
            String id = formats.get(style).first("numFmtId").text();
            String code = codes.get(id);
            dateStyles.set(style, code == null ? id.matches("1[4-9]|2[0-2]|4[5-7]") : isDateFormat(code));
            percentStyles.set(
                    style, code == null ? id.matches("9|10") : bare(code).contains("%"));
        }
    }

    /** Quoted text, escaped letters and colours do not count: 0.0 "kWh" is a number. */
    private static String bare(String code) {
        return code.toLowerCase(Locale.ROOT).replaceAll("\"[^\"]*\"|[\\\\_*].|\\[[^\\]h][^\\]]*]", "");
    }

    private static boolean isDateFormat(String code) {
        String bare = bare(code);
        return bare.matches("(?s).*[dyhm].*") && !bare.contains("#") && !bare.contains("general");
    }

    /** The sheet of that name, or else the only visible one that holds more than notes. */
    Table sheet(Optional<String> wanted) throws IOException {
        if (wanted.isPresent()) {
            for (String name : sheets.keySet()) {
                if (name.strip().equalsIgnoreCase(wanted.get().strip())) {
                    return read(name);
                }
            }
            throw whichSheet("the workbook has no sheet \"" + wanted.get() + "\"");
        }
        List<StoredTable> tables = new ArrayList<>();
        Optional<StoredTable> notes = Optional.empty();
        for (Map.Entry<String, Node> sheet : sheets.entrySet()) {
            String state = sheet.getValue().first("state").text();
            if (tables.size() < 2 && (state.isEmpty() || state.equals("visible"))) {
                StoredTable table = read(sheet.getKey());
                if (hasFigures(table)) {
                    tables.add(table);
                } else if (notes.isEmpty() && !table.isEmpty()) {
                    notes = Optional.of(table);
                }
            }
        }
        if (tables.size() > 1) {
            throw whichSheet("the workbook has several sheets");
        }
        return tables.isEmpty()
                ? notes.orElseThrow(() -> DataCode.BAD_FILE.error(
                        archive.origin(), "the workbook is empty", "download or export it again"))
                : tables.get(0);
    }

    /** A sheet of notes has no row with both a time and a value, even if these share one cell. */
    private static boolean hasFigures(Table table) throws IOException {
        try (Rows rows = table.open()) {
            while (rows.next()) {
                if (TWO_FIGURES.matcher(String.join(";", rows.row().texts())).find()) {
                    return true;
                }
            }
        }
        return false;
    }

    private StoredTable read(String name) throws IOException {
        Node sheet = sheets.getOrDefault(name, Node.leaf(name, 0, ""));
        StoredTable table = new StoredTable(archive.origin(), Table.Format.WORKBOOK, "workbook, sheet " + name);
        Source part = archive.member(parts.getOrDefault(sheet.first("id").text(), name));
        return Xml.parse(part, Limits.WORKBOOK_BYTES, new Sheet(table, strings, dateStyles, percentStyles, from1904));
    }

    private FaultException whichSheet(String message) {
        return DataCode.WHICH_COLUMN.error(
                archive.origin(), message, "choose with sheet = \"...\" among: " + String.join(", ", sheets.keySet()));
    }
}
