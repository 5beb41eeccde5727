package org.flexfolio.dsl.ide.text;

import java.util.Comparator;
import java.util.List;

/** Carries out edits. */
public final class Edits {
    private Edits() {}

    /** The edits all count from the text as it is, and do not overlap. */
    public static String apply(String text, List<TextEdit> edits) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (TextEdit edit :
                edits.stream().sorted(Comparator.comparingInt(TextEdit::offset)).toList()) {
            result.append(text, copied, edit.offset()).append(edit.text());
            copied = edit.offset() + edit.length();
        }
        return result.append(text, copied, text.length()).toString();
    }
}
