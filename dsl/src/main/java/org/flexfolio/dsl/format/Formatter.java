package org.flexfolio.dsl.format;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.flexfolio.dsl.syntax.Layout;
import org.flexfolio.dsl.syntax.Statement;
import org.flexfolio.dsl.syntax.Token;
import org.flexfolio.dsl.syntax.Token.Kind;

/**
 * Settles indentation, spacing and blank lines. Only white space changes: line breaks stay where the author put them,
 * and comments stay as they are. Give it text that parses.
 */
public final class Formatter {
    private static final String INDENT = "  ";

    private final StringBuilder out = new StringBuilder();
    private final Set<Integer> statementStarts;
    private final String lineBreak;
    private final List<Token> tokens;
    private int blocks;
    private int brackets;
    private boolean afterSign;
    private boolean afterValue;
    private boolean atBlockStart;

    private Formatter(String text) {
        Layout layout = Layout.of(text);
        tokens = layout.tokens();
        statementStarts = layout.statements().stream().map(Statement::offset).collect(Collectors.toSet());
        lineBreak = text.contains("\r\n") ? "\r\n" : "\n";
    }

    public static String format(String text) {
        return new Formatter(text).formatted();
    }

    private String formatted() {
        int previous = -1;
        int breaks = 0;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.kind() == Kind.LINE_BREAK) {
                breaks++;
            } else if (token.kind() != Kind.SPACE) {
                blocks = Math.max(0, blocks - (token.is("}") ? 1 : 0));
                if (previous >= 0) {
                    out.append(breaks > 0 ? newLine(i, breaks) : gap(previous, i));
                }
                append(token);
                atBlockStart = token.is("{") || (atBlockStart && breaks == 0 && token.kind() == Kind.COMMENT);
                previous = i;
                breaks = 0;
            }
        }
        return out.isEmpty() ? "" : out + lineBreak;
    }

    private void append(Token token) {
        out.append(token.kind() == Kind.COMMENT ? token.text().stripTrailing() : token.text());
        if (token.kind() != Kind.COMMENT) {
            afterSign = (token.is("-") || token.is("+")) && !afterValue;
            afterValue = token.endsValue();
            blocks += token.is("{") ? 1 : 0;
            brackets = Math.max(0, brackets + (token.opensBracket() ? 1 : token.closesBracket() ? -1 : 0));
        }
    }

    private String newLine(int index, int breaks) {
        Token token = tokens.get(index);
        boolean blank = breaks > 1 && !atBlockStart && !token.is("}");
        int depth = blocks;
        if (token.closesBracket()) {
            depth += Math.max(0, brackets - 1);
        } else if (brackets > 0) {
            depth += brackets;
        } else if (token.kind() != Kind.COMMENT
                && !token.is("{")
                && !token.is(";")
                && !statementStarts.contains(token.offset())) {
            depth++;
        }
        return lineBreak.repeat(blank ? 2 : 1) + INDENT.repeat(depth);
    }

    private String gap(int previousIndex, int index) {
        Token previous = tokens.get(previousIndex);
        Token token = tokens.get(index);
        if (token.kind() == Kind.COMMENT) {
            // Authors line up the comments at the ends of neighbouring lines.
            String space = index - previousIndex == 2 ? tokens.get(index - 1).text() : " ";
            return space.chars().allMatch(c -> c == ' ') ? space : " ";
        }
        boolean tight = previous.kind() != Kind.COMMENT
                && (afterSign
                        || previous.opensBracket()
                        || previous.is(".")
                        || (token.is("(") && previous.kind() == Kind.NAME));
        return tight || token.closesBracket() || token.is(",") || token.is(";") || token.is(".") ? "" : " ";
    }
}
