package org.flexfolio.dsl.ide.diagram.figure;

import java.util.ArrayList;
import java.util.List;
import org.flexfolio.dsl.ide.diagram.scene.Colour;

/** A style of text. Widths are estimates that suit the wider sans-serif fonts, so that no font is needed. */
record Type(double size, boolean bold, Colour colour) {
    static final Type TITLE = new Type(17, true, Palette.INK);
    static final Type NAME = new Type(13, true, Palette.INK);
    static final Type BODY = new Type(11.5, false, Palette.INK);
    static final Type CAPTION = new Type(11, false, Palette.MUTED);

    private static final String ELLIPSIS = "…";
    private static final int FIRST_WIDE_SCRIPT = 0x1100;

    Type in(Colour other) {
        return new Type(size, bold, other);
    }

    double width(String text) {
        return Math.ceil(text.codePoints().mapToDouble(this::advance).sum());
    }

    /** On one line, and cut short if it is wider than the room. */
    String fitted(String text, double room) {
        String line = text.replaceAll("[\\p{Cc}\\s]+", " ");
        if (width(line) <= room) {
            return line;
        }
        int end = 0;
        for (double used = width(ELLIPSIS); end < line.length(); end = line.offsetByCodePoints(end, 1)) {
            used += advance(line.codePointAt(end));
            if (used > Math.floor(room)) {
                break;
            }
        }
        return line.substring(0, end).stripTrailing() + ELLIPSIS;
    }

    /** Broken at spaces; the last line takes all that is left. */
    List<String> wrapped(String text, double room, int mostLines) {
        List<String> lines = new ArrayList<>(List.of(""));
        for (String word : text.split(" ", -1)) {
            int last = lines.size() - 1;
            String longer = (lines.get(last) + " " + word).strip();
            if (lines.size() < mostLines && !lines.get(last).isEmpty() && width(longer) > room) {
                lines.add(word);
            } else {
                lines.set(last, longer);
            }
        }
        return lines;
    }

    private double advance(int character) {
        double em;
        if (character >= FIRST_WIDE_SCRIPT || "MWmw%@".indexOf(character) >= 0) {
            em = 0.97;
        } else if (" .,:;'|!ijlI·".indexOf(character) >= 0) {
            em = 0.31;
        } else if ("frt-/()[]\"".indexOf(character) >= 0) {
            em = 0.4;
        } else if (Character.isUpperCase(character) || "+=<>&#".indexOf(character) >= 0) {
            em = 0.74;
        } else {
            em = Character.isDigit(character) ? 0.64 : 0.61;
        }
        return em * size * (bold ? 1.12 : 1);
    }
}
