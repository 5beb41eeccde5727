package org.flexfolio.data.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.flexfolio.data.fault.Origin;

/**
 * Splits separated text as RFC 4180 does, in place and without decoding. A quote that does not enclose a whole cell is
 * an ordinary character, so that one in a title swallows no rows.
 */
final class TextRows implements Rows {
    private static final int SMALL_FILE = 1 << 14;
    private static final int MOST_LINES_IN_A_CELL = 20;

    private final InputStream in;
    private final String file;
    private final byte separator;
    private final Row row = new Row();
    private byte[] buffer = new byte[SMALL_FILE];
    private int position;
    private int filled;
    private boolean drained;
    private int line = 1;

    TextRows(InputStream in, String file, byte separator) {
        this.in = in;
        this.file = file;
        this.separator = separator;
    }

    @Override
    public boolean next() throws IOException {
        if (!drained && filled - position <= Limits.LINE_BYTES + 2) {
            refill();
        }
        if (position == filled) {
            return false;
        }
        row.reset(buffer, line);
        int limit = Math.min(filled, position + Limits.LINE_BYTES + 1);
        int at = cell(position, limit);
        while (at < limit && buffer[at] == separator) {
            at = cell(at + 1, limit);
        }
        if (at - position > Limits.LINE_BYTES) {
            throw Limits.exceeded(Origin.at(file, row.line()), "the line has", Limits.LINE_BYTES, "bytes");
        }
        if (row.size() > Limits.COLUMNS) {
            throw Limits.exceeded(Origin.at(file, row.line()), "the line has", Limits.COLUMNS, "cells");
        }
        boolean crLf = at + 1 < filled && buffer[at] == '\r' && buffer[at + 1] == '\n';
        position = Math.min(filled, at + (crLf ? 2 : 1));
        if (++line == Integer.MAX_VALUE) {
            throw Limits.exceeded(Origin.of(file), "the file has", Integer.MAX_VALUE - 1L, "lines");
        }
        return true;
    }

    /** Keeps a whole line of the greatest length ahead, so that no row is split between two fills. */
    private void refill() throws IOException {
        int rest = filled - position;
        System.arraycopy(buffer, position, buffer, 0, rest);
        position = 0;
        filled = rest + in.readNBytes(buffer, rest, buffer.length - rest);
        drained = filled < buffer.length;
        if (!drained && buffer.length == SMALL_FILE) {
            buffer = Arrays.copyOf(buffer, 3 * Limits.LINE_BYTES);
            refill();
        }
    }

    /** Adds the cell that starts here, and returns where it ends. */
    private int cell(int from, int limit) {
        int start = afterBlanks(from, limit);
        if (start < limit && buffer[start] == '"') {
            int end = quoted(start + 1, limit);
            if (end >= 0) {
                return end;
            }
        }
        int at = start;
        while (at < limit && !endsCell(buffer[at])) {
            at++;
        }
        add(start, at);
        return at;
    }

    private int quoted(int from, int limit) {
        int breaks = 0;
        int at = from;
        while (at < limit && breaks <= MOST_LINES_IN_A_CELL) {
            if (buffer[at] != '"') {
                breaks += buffer[at++] == '\n' ? 1 : 0;
            } else if (at + 1 < limit && buffer[at + 1] == '"') {
                at += 2;
            } else {
                int end = afterBlanks(at + 1, limit);
                if (end < limit && !endsCell(buffer[end])) {
                    return -1;
                }
                add(afterBlanks(from, at), at);
                line += breaks;
                return end;
            }
        }
        return -1;
    }

    private boolean endsCell(byte b) {
        return b == separator || b == '\n' || b == '\r';
    }

    /** A byte-order mark counts as a blank: files that were joined with cat have one in the middle. */
    private int afterBlanks(int from, int limit) {
        int at = from;
        while (at < limit) {
            byte b = buffer[at];
            if (b >= 0 && b <= ' ' && !endsCell(b)) {
                at++;
            } else if (b == (byte) 0xEF
                    && at + 2 < limit
                    && buffer[at + 1] == (byte) 0xBB
                    && buffer[at + 2] == (byte) 0xBF) {
                at += 3;
            } else {
                break;
            }
        }
        return at;
    }

    private void add(int from, int to) {
        int end = to;
        while (end > from && buffer[end - 1] >= 0 && buffer[end - 1] <= ' ') {
            end--;
        }
        row.add(from, end, false);
    }

    @Override
    public Row row() {
        return row;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
