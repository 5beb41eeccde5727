package org.flexfolio.data.table;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.flexfolio.data.fault.Origin;

/** Rows kept in memory, packed into one array of bytes, for formats that are slow to parse twice. */
final class StoredTable implements Table {
    private final Origin origin;
    private final Format format;
    private final String description;
    private final BitSet typed = new BitSet();
    private byte[] bytes = new byte[1 << 12];
    private int[] cellEnds = new int[1 << 8];
    private int[] rowEnds = new int[1 << 6];
    private int[] lines = new int[1 << 6];
    private int cells;
    private int rows;

    StoredTable(Origin origin, Format format, String description) {
        this.origin = origin;
        this.format = format;
        this.description = description;
    }

    void addCell(String text, boolean isTyped) {
        byte[] more = text.strip().getBytes(StandardCharsets.UTF_8);
        int from = cellEnds[cells];
        if (cells == Limits.STORED_CELLS) {
            throw Limits.exceeded(origin, "the table has", Limits.STORED_CELLS, "cells");
        }
        if ((long) from + more.length > Limits.WORKBOOK_BYTES) {
            throw Limits.exceeded(origin, "the cells hold", Limits.WORKBOOK_BYTES, "bytes");
        }
        if (from + more.length > bytes.length) {
            bytes = Arrays.copyOf(bytes, (from + more.length) / 2 * 3 + 2);
        }
        System.arraycopy(more, 0, bytes, from, more.length);
        typed.set(cells, isTyped);
        cellEnds = withRoom(cellEnds, ++cells);
        cellEnds[cells] = from + more.length;
    }

    /** How many cells the row under construction has. */
    int width() {
        return cells - rowEnds[rows];
    }

    void endRow(int line) {
        if (width() > Limits.COLUMNS) {
            throw Limits.exceeded(origin, "a row has", Limits.COLUMNS, "cells");
        }
        if (width() > 0) {
            rowEnds = withRoom(rowEnds, ++rows);
            lines = withRoom(lines, rows);
            rowEnds[rows] = cells;
            lines[rows] = line;
        }
    }

    void addRow(int line, List<String> texts) {
        for (String text : texts) {
            addCell(text, false);
        }
        endRow(line);
    }

    boolean isEmpty() {
        return cellEnds[cells] == 0;
    }

    private static int[] withRoom(int[] array, int index) {
        return index < array.length ? array : Arrays.copyOf(array, array.length * 2);
    }

    @Override
    public Format format() {
        return format;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public Rows open() {
        return new Rows() {
            private final Row row = new Row();
            private int index;

            @Override
            public boolean next() {
                if (index == rows) {
                    return false;
                }
                index++;
                row.reset(bytes, lines[index]);
                for (int cell = rowEnds[index - 1]; cell < rowEnds[index]; cell++) {
                    row.add(cellEnds[cell], cellEnds[cell + 1], typed.get(cell));
                }
                return true;
            }

            @Override
            public Row row() {
                return row;
            }

            @Override
            public void close() {}
        };
    }
}
