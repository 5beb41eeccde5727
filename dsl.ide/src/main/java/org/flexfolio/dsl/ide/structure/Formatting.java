package org.flexfolio.dsl.ide.structure;

import java.util.ArrayList;
import java.util.List;
import org.flexfolio.dsl.format.Formatter;
import org.flexfolio.dsl.ide.text.TextEdit;
import org.flexfolio.dsl.source.SourceFile;

/** The formatter's work as small edits, so that the caret, markers and folds stay where they are. */
public final class Formatting {
    private Formatting() {}

    /** None for a file that does not parse. */
    public static List<TextEdit> edits(SourceFile file) {
        if (!file.syntax().faults().isEmpty()) {
            return List.of();
        }
        String text = file.text();
        String wanted = Formatter.format(text);
        List<TextEdit> edits = new ArrayList<>();
        int from = 0;
        int to = 0;
        while (from <= text.length() && to <= wanted.length()) {
            int fromEnd = spaceEnd(text, from);
            int toEnd = spaceEnd(wanted, to);
            if (fromEnd - from != toEnd - to || !text.regionMatches(from, wanted, to, toEnd - to)) {
                edits.add(new TextEdit(from, fromEnd - from, wanted.substring(to, toEnd)));
            }
            from = fromEnd + 1;
            to = toEnd + 1;
        }
        return edits;
    }

    private static int spaceEnd(String text, int start) {
        int end = start;
        while (end < text.length() && isSpace(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B;
    }
}
