package org.flexfolio.dsl.ide.diagram.edit;

import org.flexfolio.dsl.ide.text.TextEdit;

/** The white space and the line ends around the offsets of a text. */
record Spacing(String text, String lineBreak) {
    TextEdit wholeLines(int from, int until) {
        String above = text.substring(0, from);
        String below = text.substring(until).stripLeading();
        boolean blankAbove = above.endsWith(lineBreak + lineBreak);
        boolean first = above.isBlank() || above.stripTrailing().endsWith("{");
        if ((blankAbove || first) && text.startsWith(lineBreak, until)) {
            return new TextEdit(from, until - from + lineBreak.length(), "");
        }
        int start = blankAbove && (below.isEmpty() || below.startsWith("}")) ? from - lineBreak.length() : from;
        return new TextEdit(start, until - start, "");
    }

    String indentation(int offset) {
        int start = offset;
        while (start > 0 && !endsLine(start - 1)) {
            start--;
        }
        return text.substring(start, spaceAfter(start));
    }

    boolean startsLine(int offset) {
        int start = spaceBefore(offset);
        return start == 0 || endsLine(start - 1);
    }

    boolean endsLine(int offset) {
        return offset == text.length() || text.charAt(offset) == '\n' || text.charAt(offset) == '\r';
    }

    int afterLineBreak(int offset) {
        return Math.min(text.length(), offset + (text.startsWith("\r\n", offset) ? 2 : 1));
    }

    int spaceBefore(int offset) {
        int start = offset;
        while (start > 0 && isSpace(start - 1)) {
            start--;
        }
        return start;
    }

    int spaceAfter(int offset) {
        int end = offset;
        while (end < text.length() && isSpace(end)) {
            end++;
        }
        return end;
    }

    private boolean isSpace(int offset) {
        return text.charAt(offset) == ' ' || text.charAt(offset) == '\t';
    }
}
