package org.flexfolio.dsl.ide.completion;

import java.util.List;
import org.flexfolio.dsl.ide.text.TextEdit;

/**
 * One way to go on.
 *
 * @param detail a few words to show beside the label
 * @param documentation plain text; may be empty
 * @param edit replaces what is typed of the word, with the file's own indentation and line breaks
 * @param placeholders the parts of the edit's text that the user will want to change, in the order to visit them
 * @param caret where in the edit's text the caret ends up
 * @param continues whether more proposals are due at the caret, as after a folder or a dot
 */
public record Proposal(
        Kind kind,
        String label,
        String detail,
        String documentation,
        TextEdit edit,
        List<Placeholder> placeholders,
        int caret,
        boolean continues) {

    public enum Kind {
        KEYWORD,
        TEMPLATE,
        PROPERTY,
        UNIT,
        /** A choice, an example value, a time zone or a column. */
        VALUE,
        VARIABLE,
        BLOCK,
        FUNCTION,
        FILE,
        FOLDER
    }

    /** A range that counts from the start of the edit's text. */
    public record Placeholder(int offset, int length) {}
}
