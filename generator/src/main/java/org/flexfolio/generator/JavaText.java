package org.flexfolio.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Writes values as Java literals. A user's text reaches generated code through {@link #string} alone. */
final class JavaText {
    private static final int NUMBERS_A_LINE = 400;

    private JavaText() {}

    /** Pure ASCII. Control characters are octal, because javac reads a unicode escape of one as the real thing. */
    static String string(String text) {
        StringBuilder literal = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                literal.append('\\').append(c);
            } else if (c < ' ') {
                literal.append(String.format(Locale.ROOT, "\\%03o", (int) c));
            } else if (c > '~') {
                literal.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                literal.append(c);
            }
        }
        return literal.append('"').toString();
    }

    /** Reads back as exactly this double. */
    static String number(double value) {
        return Double.toString(value);
    }

    /** String literals of numbers between spaces: a method's code cannot hold a year of them one by one. */
    static List<String> packed(List<Double> values) {
        List<String> lines = new ArrayList<>();
        for (int from = 0; from < values.size(); from += NUMBERS_A_LINE) {
            List<Double> line = values.subList(from, Math.min(values.size(), from + NUMBERS_A_LINE));
            lines.add(
                    string(String.join(" ", line.stream().map(JavaText::number).toList())));
        }
        return lines;
    }
}
