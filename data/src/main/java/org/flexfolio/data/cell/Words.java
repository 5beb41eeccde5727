package org.flexfolio.data.cell;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Plain forms of text, for comparing and for quoting in messages. */
public final class Words {
    private static final int LONGEST_QUOTE = 80;

    private Words() {}

    /** Lower case, with accents dropped and any run of blanks as one space. */
    public static String folded(String text) {
        StringBuilder folded = new StringBuilder();
        String plain = plain(text).toLowerCase(Locale.ROOT).strip();
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            if (c > ' ' || (i > 0 && plain.charAt(i - 1) > ' ')) {
                folded.append(c > ' ' ? c : ' ');
            }
        }
        return folded.toString();
    }

    /** The folded runs of letters: "startTime_UTC" gives start, time and utc. */
    public static List<String> of(String text) {
        List<String> words = new ArrayList<>();
        String plain = plain(text);
        int from = 0;
        for (int i = 0; i <= plain.length(); i++) {
            boolean letter = i < plain.length() && Character.isLetter(plain.charAt(i));
            boolean hump = letter
                    && i > from
                    && Character.isUpperCase(plain.charAt(i))
                    && Character.isLowerCase(plain.charAt(i - 1));
            if (!letter || hump) {
                if (i > from) {
                    words.add(plain.substring(from, i).toLowerCase(Locale.ROOT));
                }
                from = hump ? i : i + 1;
            }
        }
        return words;
    }

    public static boolean hasAny(String text, Set<String> wanted) {
        for (String word : of(text)) {
            if (wanted.contains(word)) {
                return true;
            }
        }
        return false;
    }

    public static Set<String> set(String separatedBySpaces) {
        return Set.copyOf(List.of(separatedBySpaces.split(" ", -1)));
    }

    public static String quoted(String text) {
        return "\"" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text) + "\"";
    }

    /** The bytes of the text with typographic blanks, dashes and apostrophes made plain. */
    static byte[] ascii(String text) {
        return plain(text).strip().getBytes(StandardCharsets.UTF_8);
    }

    static boolean isAscii(byte[] bytes, int from, int to) {
        for (int i = from; i < to; i++) {
            if (bytes[i] < 0) {
                return false;
            }
        }
        return true;
    }

    private static String plain(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < 0x80) {
                plain.append(c);
            } else if (Character.isSpaceChar(c)) {
                plain.append(' ');
            } else if (c == '\u2212' || Character.getType(c) == Character.DASH_PUNCTUATION) {
                plain.append('-');
            } else if (c == '\u2019') {
                plain.append('\'');
            } else if (Character.isLetter(c)) {
                plain.append(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFD)
                        .charAt(0));
            } else if (Character.getType(c) != Character.FORMAT && Character.getType(c) != Character.NON_SPACING_MARK) {
                plain.append(c);
            }
        }
        return plain.toString();
    }
}
