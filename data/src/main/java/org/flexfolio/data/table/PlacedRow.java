package org.flexfolio.data.table;

import java.nio.charset.StandardCharsets;
import org.flexfolio.data.fault.Origin;

/**
 * A row that is kept, and knows where each of its cells stands in the file.
 *
 * @param before what its line holds before the first cell, such as a quote
 * @param after what its line holds after the last cell
 */
public record PlacedRow(Row cells, boolean isText, String before, String after) {
    /** Of the row that a pass over this table is at. */
    public static PlacedRow of(Table table, Row row) {
        if (!(table instanceof TextTable)) {
            return new PlacedRow(row.copy(), false, "", "");
        }
        byte[] bytes = row.bytes();
        int start = row.from(0);
        while (start > 0 && bytes[start - 1] != '\n' && bytes[start - 1] != '\r') {
            start--;
        }
        int end = row.to(row.size() - 1);
        String before = text(bytes, start, row.from(0)).replace("\uFEFF", "");
        return new PlacedRow(row.copy(), true, before, end < bytes.length && bytes[end] == '"' ? "\"" : "");
    }

    /** The whole row. */
    public Origin origin(String file) {
        return between(file, 0, cells.size() - 1);
    }

    /** One cell. Outside text, the column is the cell's number. */
    public Origin origin(String file, int column) {
        int present = isText ? Math.min(column, cells.size() - 1) : column;
        return between(file, present, present);
    }

    /** A quoted cell may hold line breaks, so a row may take several lines. */
    private Origin between(String file, int first, int last) {
        if (!isText) {
            return new Origin(file, cells.line(), first + 1, 1, "");
        }
        byte[] bytes = cells.bytes();
        String lead = before + text(bytes, 0, cells.from(first));
        String rest = text(bytes, cells.from(first), bytes.length) + after;
        String indent = lead.substring(lead.lastIndexOf('\n') + 1);
        return new Origin(
                file,
                cells.line() + (int) lead.chars().filter(c -> c == '\n').count(),
                indent.length() + 1,
                Math.max(1, text(bytes, cells.from(first), cells.to(last)).length()),
                indent + rest.lines().findFirst().orElse(""));
    }

    private static String text(byte[] bytes, int from, int to) {
        return new String(bytes, from, to - from, StandardCharsets.UTF_8);
    }
}
