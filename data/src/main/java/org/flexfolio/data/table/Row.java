package org.flexfolio.data.table;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The trimmed cells of one row, as ranges of bytes. A reader refills the same object for every row, so that millions of
 * rows allocate nothing. A cell beyond the row's end is empty.
 */
public final class Row {
    private byte[] bytes = new byte[0];
    private int[] starts = new int[16];
    private int[] ends = new int[16];
    private boolean[] typed = new boolean[16];
    private int size;
    private int line;

    public static Row of(int line, List<String> cells) {
        Row row = new Row();
        row.reset(new byte[0], line);
        for (String cell : cells) {
            row.append(cell, false);
        }
        return row;
    }

    void reset(byte[] content, int lineNumber) {
        bytes = content;
        line = lineNumber;
        size = 0;
    }

    void add(int from, int to, boolean isTyped) {
        if (size == starts.length) {
            starts = Arrays.copyOf(starts, size * 2);
            ends = Arrays.copyOf(ends, size * 2);
            typed = Arrays.copyOf(typed, size * 2);
        }
        starts[size] = from;
        ends[size] = to;
        typed[size++] = isTyped;
    }

    /** Adds a cell to a row made by {@link #of}. */
    public void append(String cell, boolean isTyped) {
        byte[] more = cell.getBytes(StandardCharsets.UTF_8);
        int from = size == 0 ? 0 : ends[size - 1];
        if (from + more.length > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (from + more.length));
        }
        System.arraycopy(more, 0, bytes, from, more.length);
        add(from, from + more.length, isTyped);
    }

    /** A row that outlasts the reader's next step. */
    public Row copy() {
        Row copy = new Row();
        int first = from(0);
        copy.reset(Arrays.copyOfRange(bytes, first, size == 0 ? first : ends[size - 1]), line);
        for (int i = 0; i < size; i++) {
            copy.add(starts[i] - first, ends[i] - first, typed[i]);
        }
        return copy;
    }

    public int size() {
        return size;
    }

    /** Counted from 1; in a workbook, the row's number. */
    public int line() {
        return line;
    }

    public byte[] bytes() {
        return bytes;
    }

    public int from(int column) {
        return column < size ? starts[column] : 0;
    }

    public int to(int column) {
        return column < size ? ends[column] : 0;
    }

    /** Whether a workbook stored the cell as a number, so that its point is a decimal point. */
    public boolean isTyped(int column) {
        return column < size && typed[column];
    }

    public boolean isEmpty(int column) {
        return from(column) == to(column);
    }

    /** How many cells hold something. */
    public int filled() {
        int count = 0;
        for (int i = 0; i < size; i++) {
            count += isEmpty(i) ? 0 : 1;
        }
        return count;
    }

    /** Bytes that are no valid UTF-8 are read as Windows-1252, which is what Excel writes in Western Europe. */
    public String text(int column) {
        int from = from(column);
        String text = new String(bytes, from, to(column) - from, StandardCharsets.UTF_8);
        if (text.indexOf('\uFFFD') >= 0) {
            text = new String(bytes, from, to(column) - from, Charset.forName("windows-1252"));
        }
        return text.replace("\"\"", "\"").replace('\u00A0', ' ').strip();
    }

    public List<String> texts() {
        List<String> texts = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            texts.add(text(i));
        }
        return texts;
    }
}
