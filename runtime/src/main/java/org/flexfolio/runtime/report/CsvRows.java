package org.flexfolio.runtime.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Splits the results' own CSV into rows while it is being written, so that no table has to fit in memory. */
abstract class CsvRows extends OutputStream {
    private byte[] bytes = new byte[1 << 12];
    private int[] ends = new int[64];
    private int length;
    private int cells;
    private boolean quoted;
    private boolean afterQuote;

    /** Called at the end of each row, whose cells can be asked for until it returns. */
    abstract void row() throws IOException;

    @Override
    public final void write(int next) throws IOException {
        write(new byte[] {(byte) next}, 0, 1);
    }

    @Override
    public final void write(byte[] more, int from, int count) throws IOException {
        for (int at = from; at < from + count; ) {
            at = scan(more, at, from + count);
        }
    }

    /** Takes bytes up to the end of a row, and returns the place of the first that is left. */
    private int scan(byte[] more, int from, int until) throws IOException {
        for (int at = from; at < until; at++) {
            byte next = more[at];
            boolean doubled = afterQuote;
            afterQuote = false;
            if (next == '"' && !doubled) {
                afterQuote = quoted;
                quoted = !quoted;
            } else if (!quoted && (next == ',' || next == '\n')) {
                if (cells == ends.length) {
                    ends = Arrays.copyOf(ends, 2 * cells);
                }
                ends[cells++] = length;
                if (next == '\n') {
                    row();
                    cells = 0;
                    length = 0;
                    return at + 1;
                }
            } else {
                quoted |= next == '"';
                if (length == bytes.length) {
                    bytes = Arrays.copyOf(bytes, 2 * length);
                }
                bytes[length++] = next;
            }
        }
        return until;
    }

    final int cells() {
        return cells;
    }

    /** Without the apostrophe that keeps a spreadsheet from taking it for a formula. */
    final String text(int cell) {
        int from = start(cell);
        boolean guarded = ends[cell] - from > 1 && bytes[from] == '\'' && "=+-@\t\r".indexOf(bytes[from + 1]) >= 0;
        int first = guarded ? from + 1 : from;
        return new String(bytes, first, ends[cell] - first, StandardCharsets.UTF_8);
    }

    final List<String> texts() {
        List<String> texts = new ArrayList<>();
        for (int cell = 0; cell < cells; cell++) {
            texts.add(text(cell));
        }
        return texts;
    }

    /** NaN unless the cell is a plain decimal; the JDK's parser would also take a name such as {@code 1f} for one. */
    final double number(int cell) {
        int from = start(cell);
        int until = ends[cell];
        boolean negative = from < until && bytes[from] == '-';
        long whole = 0;
        double divisor = 0;
        int digits = 0;
        for (int at = negative ? from + 1 : from; at < until; at++) {
            int digit = bytes[at] - '0';
            if (digit >= 0 && digit <= 9) {
                whole = 10 * whole + digit;
                divisor *= 10;
                digits++;
            } else if (bytes[at] == '.' && divisor == 0) {
                divisor = 1;
            } else {
                return Double.NaN;
            }
        }
        // A double holds 15 digits exactly, and the quotient of two exact numbers is rounded correctly.
        if (digits > 15) {
            return Double.parseDouble(text(cell));
        }
        return digits == 0 ? Double.NaN : (double) (negative ? -whole : whole) / Math.max(divisor, 1);
    }

    private int start(int cell) {
        return cell == 0 ? 0 : ends[cell - 1];
    }
}
