package org.flexfolio.data.cell;

import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** A position in the bytes of a cell. */
final class Scanner {
    private byte[] bytes = new byte[0];
    private int end;
    int at;
    /** How many digits the last number had. */
    int digits;

    void reset(byte[] content, int from, int to) {
        bytes = content;
        at = from;
        end = to;
    }

    boolean atEnd() {
        return at == end;
    }

    /** The byte so many places ahead, or 0. */
    int peek(int ahead) {
        return at + ahead < end ? bytes[at + ahead] : 0;
    }

    boolean isDigit(int ahead) {
        int c = peek(ahead);
        return c >= '0' && c <= '9';
    }

    boolean isLetter() {
        int c = peek(0) | 0x20;
        return c >= 'a' && c <= 'z';
    }

    boolean take(char wanted) {
        if (peek(0) != wanted) {
            return false;
        }
        at++;
        return true;
    }

    void skip(String any) {
        while (at < end && any.indexOf(bytes[at]) >= 0) {
            at++;
        }
    }

    /** Reads up to 18 digits. */
    long number() {
        long value = 0;
        int from = at;
        int stop = Math.min(end, from + 18);
        int i = from;
        for (; i < stop && bytes[i] >= '0' && bytes[i] <= '9'; i++) {
            value = value * 10 + (bytes[i] - '0');
        }
        digits = i - from;
        at = i;
        return value;
    }

    /** Reads letters, and gives them in lower case. */
    String word() {
        int from = at;
        while (isLetter()) {
            at++;
        }
        return at == from ? "" : new String(bytes, from, at - from, StandardCharsets.US_ASCII).toLowerCase(Locale.ROOT);
    }
}
