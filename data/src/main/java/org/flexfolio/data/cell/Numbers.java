package org.flexfolio.data.cell;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Set;
import org.flexfolio.data.table.Row;

/** Reads numbers under a given decimal mark. Thousands marks must stand at every third digit. */
public final class Numbers {
    private static final Set<String> NO_VALUE = Words.set(
            " - -- --- ? . n/a na n.a. n.a n/e n.e. n/d n.d. nan null none nil <na> \\n #n/a #nv #n/b k.a. n.v.t. missing");
    private static final int EXACT_DIGITS = 15;
    private static final double LARGEST = 1e100;
    private static final double[] POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private Numbers() {}

    /** The cell's number, or NaN. */
    public static double parse(Row row, int column, char decimal) {
        char mark = row.isTyped(column) ? '.' : decimal;
        double value = parse(row.bytes(), row.from(column), row.to(column), mark);
        return Double.isNaN(value) && !Words.isAscii(row.bytes(), row.from(column), row.to(column))
                ? parse(row.text(column), mark)
                : value;
    }

    public static double parse(String text, char decimal) {
        byte[] bytes = Words.ascii(text);
        return parse(bytes, 0, bytes.length, decimal);
    }

    /** Whether the cell is a number under either decimal mark. */
    public static boolean isNumber(Row row, int column) {
        return !Double.isNaN(parse(row, column, '.')) || !Double.isNaN(parse(row, column, ','));
    }

    /** Whether the cell is empty or holds a mark such as "-" or "N/A". */
    public static boolean isNoValue(Row row, int column) {
        return row.isEmpty(column) || NO_VALUE.contains(Words.folded(row.text(column)));
    }

    /** Without an exponent or needless zeros. */
    public static String text(double value, int digits) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Accountants write a negative number as (12.5), and SAP as 12,5-. */
    private static double parse(byte[] b, int from, int to, char decimal) {
        if (from == to) {
            return Double.NaN;
        }
        if (b[from] == '-') {
            return 0 - unsigned(b, from + 1, to, decimal);
        }
        if (b[to - 1] == '-') {
            return 0 - unsigned(b, from, to - 1, decimal);
        }
        if (b[from] == '(' && b[to - 1] == ')') {
            return 0 - unsigned(b, from + 1, to - 1, decimal);
        }
        return unsigned(b, b[from] == '+' ? from + 1 : from, to, decimal);
    }

    private static double unsigned(byte[] b, int from, int to, char decimal) {
        long mantissa = 0;
        int digits = 0;
        int group = 0;
        byte groupMark = 0;
        int at = from;
        for (; at < to; at++) {
            byte c = b[at];
            if (c >= '0' && c <= '9') {
                mantissa = mantissa * 10 + (c - '0');
                digits++;
                group++;
            } else if (c == decimal || (c != '.' && c != ',' && c != ' ' && c != '\'')) {
                break;
            } else if (groupMark == 0 ? group >= 1 && group <= 3 && b[from] != '0' : c == groupMark && group == 3) {
                groupMark = c;
                group = 0;
            } else {
                return Double.NaN;
            }
        }
        int decimals = 0;
        if (at < to && b[at] == decimal) {
            for (at++; at < to && b[at] >= '0' && b[at] <= '9'; at++) {
                mantissa = mantissa * 10 + (b[at] - '0');
                decimals++;
            }
        }
        if (digits + decimals == 0 || (groupMark != 0 && group != 3)) {
            return Double.NaN;
        }
        if (at == to && digits + decimals <= EXACT_DIGITS) {
            // Both operands are exact, so the quotient is the correctly rounded value.
            return (double) mantissa / POWERS[decimals];
        }
        return at == to || (groupMark == 0 && isExponent(b, at, to)) ? slowly(b, from, to, decimal) : Double.NaN;
    }

    private static boolean isExponent(byte[] b, int from, int to) {
        int first = from + 1 < to && (b[from + 1] == '-' || b[from + 1] == '+') ? from + 2 : from + 1;
        int at = first;
        while (at < to && b[at] >= '0' && b[at] <= '9') {
            at++;
        }
        return (b[from] == 'e' || b[from] == 'E') && at == to && at > first;
    }

    private static double slowly(byte[] b, int from, int to, char decimal) {
        StringBuilder plain = new StringBuilder(to - from);
        for (int i = from; i < to; i++) {
            if (b[i] == decimal) {
                plain.append('.');
            } else if (b[i] != '.' && b[i] != ',' && b[i] != ' ' && b[i] != '\'') {
                plain.append((char) b[i]);
            }
        }
        double value = Double.parseDouble(plain.toString());
        return value < LARGEST ? value : Double.NaN;
    }
}
