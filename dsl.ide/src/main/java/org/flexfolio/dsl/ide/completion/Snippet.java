package org.flexfolio.dsl.ide.completion;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flexfolio.dsl.ide.completion.Proposal.Placeholder;
import org.flexfolio.dsl.ide.text.TextEdit;

/** The text of a proposal in the making. */
final class Snippet {
    private static final Pattern NUMBER_WITH_UNIT = Pattern.compile("(-?[\\d.]+)( \\S+)");

    private final StringBuilder text = new StringBuilder();
    private final List<Placeholder> placeholders = new ArrayList<>();
    private int caret = -1;
    private boolean continues;

    static Snippet of(String text) {
        return new Snippet().text(text);
    }

    Snippet text(String more) {
        text.append(more);
        return this;
    }

    Snippet placeholder(String preset) {
        placeholders.add(new Placeholder(text.length(), preset.length()));
        return text(preset);
    }

    /** A value to type over; its unit, quotes or brackets stay. */
    Snippet value(String example) {
        Matcher quantity = NUMBER_WITH_UNIT.matcher(example);
        int last = example.startsWith("[") ? example.lastIndexOf(']') : example.length() - 1;
        if (quantity.matches()) {
            return placeholder(quantity.group(1)).text(quantity.group(2));
        } else if (example.startsWith("\"") || example.startsWith("[")) {
            return text(example.substring(0, 1))
                    .placeholder(example.substring(1, last))
                    .text(example.substring(last));
        }
        return placeholder(example);
    }

    Snippet caret() {
        caret = text.length();
        return this;
    }

    /** Puts the caret here, where more proposals are due. */
    Snippet more() {
        continues = true;
        return caret();
    }

    Proposal replacing(int offset, int length, Proposal.Kind kind, String label, String detail, String documentation) {
        TextEdit edit = new TextEdit(offset, length, text.toString());
        return new Proposal(
                kind,
                label,
                detail,
                documentation,
                edit,
                List.copyOf(placeholders),
                caret < 0 ? text.length() : caret,
                continues);
    }
}
