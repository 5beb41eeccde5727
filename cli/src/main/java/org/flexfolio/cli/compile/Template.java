package org.flexfolio.cli.compile;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Java sources without their comments, and with a placeholder for each literal. A placeholder stands inside a call
 * that returns it as it is. So javac cannot fold it into another constant, and it reaches the class file's constant
 * pool, where {@link ConstantPool} puts the real value in its place.
 */
final class Template {
    /** Far from any constant that javac might copy from a library. */
    private static final int FIRST_PLACEHOLDER = 1_873_465_219;

    private static final Pattern INT = Pattern.compile("0|[1-9][0-9]{0,8}");
    private static final Pattern DOUBLE = Pattern.compile("[0-9]+\\.[0-9]+(E-?[0-9]+)?");
    private static final int UNICODE_ESCAPE = 6;

    private final Map<String, String> sources = new LinkedHashMap<>();
    private final Map<Object, Object> values = new HashMap<>();

    Template(Map<String, String> originals) {
        originals.forEach((name, source) -> sources.put(name, lifted(source)));
    }

    Map<String, String> sources() {
        return sources;
    }

    /** Each literal by its placeholder, which has its type: Integer, Double or String. */
    Map<Object, Object> values() {
        return values;
    }

    /** A source with characters or text blocks, whose quotes follow other rules, stays as it is. */
    private String lifted(String source) {
        StringBuilder text = new StringBuilder();
        int at = 0;
        while (at < source.length()) {
            char first = source.charAt(at);
            int end = end(source, at);
            if (first == '\'' || (first == '"' && source.startsWith("\"\"\"", at))) {
                return source;
            } else if (first == '"') {
                String placeholder = Integer.toString(next());
                values.put(placeholder, unescaped(source.substring(at + 1, end - 1)));
                text.append('"').append(placeholder).append("\".toString()");
            } else if (first >= '0' && first <= '9') {
                text.append(number(source.substring(at, end)));
            } else if (first == '/' && end > at + 1) {
                dropComment(text, end < source.length() ? source.charAt(end) : ' ');
            } else {
                text.append(source, at, end);
            }
            at = end;
        }
        return text.toString();
    }

    /** Whether a number has its unit in a comment makes no difference. */
    private static void dropComment(StringBuilder text, char following) {
        if (" \n),;".indexOf(following) < 0) {
            text.append(' ');
        } else if (!text.isEmpty() && text.charAt(text.length() - 1) == ' ') {
            text.setLength(text.length() - 1);
        }
    }

    private int next() {
        return FIRST_PLACEHOLDER + values.size();
    }

    /** A literal has no sign, so its magnitude is itself. */
    private String number(String literal) {
        int placeholder = next();
        if (INT.matcher(literal).matches()) {
            values.put(placeholder, Integer.valueOf(literal));
            return "Math.abs(" + placeholder + ")";
        } else if (DOUBLE.matcher(literal).matches()) {
            values.put((double) placeholder, Double.valueOf(literal));
            return "Math.abs(" + placeholder + ".0)";
        }
        return literal;
    }

    /** The end of the string, comment, number, word or sign that starts here. */
    private static int end(String source, int start) {
        char first = source.charAt(start);
        int end = start + 1;
        if (first == '"') {
            while (source.charAt(end) != '"') {
                end += source.charAt(end) == '\\' ? 2 : 1;
            }
            return end + 1;
        } else if (first == '/' && source.startsWith("/*", start)) {
            return Math.max(end, source.indexOf("*/", start + 2) + 2);
        } else if (first == '/' && source.startsWith("//", start)) {
            return source.indexOf('\n', start) < 0 ? source.length() : source.indexOf('\n', start);
        }
        boolean number = first >= '0' && first <= '9';
        while (Character.isJavaIdentifierPart(first) && end < source.length() && continues(source, end, number)) {
            end++;
        }
        return end;
    }

    private static boolean continues(String source, int at, boolean number) {
        char next = source.charAt(at);
        boolean signOfExponent = (next == '-' || next == '+') && "eE".indexOf(source.charAt(at - 1)) >= 0;
        return Character.isJavaIdentifierPart(next) || (number && (next == '.' || signOfExponent));
    }

    /** The JDK's translation knows all escapes but those of Unicode. */
    private static String unescaped(String literal) {
        StringBuilder plain = new StringBuilder();
        int from = 0;
        for (int at = literal.indexOf('\\'); at >= 0; at = literal.indexOf('\\', at + 2)) {
            if (literal.charAt(at + 1) == 'u') {
                plain.append(literal.substring(from, at).translateEscapes());
                from = at + UNICODE_ESCAPE;
                plain.append((char) Integer.parseInt(literal, at + 2, from, 16));
            }
        }
        return plain.append(literal.substring(from).translateEscapes()).toString();
    }
}
