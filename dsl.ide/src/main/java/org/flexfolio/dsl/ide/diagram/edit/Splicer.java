package org.flexfolio.dsl.ide.diagram.edit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Definition;
import org.flexfolio.dsl.folio.Expression;
import org.flexfolio.dsl.folio.ListLiteral;
import org.flexfolio.dsl.folio.Member;
import org.flexfolio.dsl.folio.Setting;
import org.flexfolio.dsl.ide.text.TextEdit;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.source.Places;
import org.flexfolio.dsl.source.SourceFile;
import org.flexfolio.dsl.syntax.Statement;
import org.flexfolio.dsl.syntax.Token;

/** Puts statements into a text and takes them out, in that text's own layout. Its braces must pair up. */
final class Splicer {
    private final String text;
    private final List<Token> tokens;
    private final List<Statement> statements;
    private final Map<Integer, Integer> tokenAt = new HashMap<>();
    private final TreeMap<Integer, Integer> statementAt = new TreeMap<>();
    private final String lineBreak;
    private final Spacing spacing;

    Splicer(SourceFile file) {
        text = file.text();
        tokens = file.syntax().layout().tokens();
        statements = file.syntax().layout().statements();
        for (int i = 0; i < tokens.size(); i++) {
            tokenAt.put(tokens.get(i).offset(), i);
        }
        for (int i = 0; i < statements.size(); i++) {
            statementAt.put(statements.get(i).offset(), i);
        }
        lineBreak = text.contains("\r\n") ? "\r\n" : "\n";
        spacing = new Spacing(text, lineBreak);
    }

    /** Gives a statement another value. Comments inside the old value move in front of the statement. */
    List<TextEdit> replaceValue(Definition definition, String value) {
        Statement statement = statement(definition);
        int sign = statement.assignment();
        if (sign + 1 == statement.tokens().size()) {
            return List.of(new TextEdit(statement.end(), 0, " " + value));
        }
        int from = statement.tokens().get(sign + 1).offset();
        String comments = comments(from, statement, value);
        TextEdit replacement = new TextEdit(from, statement.end() - from, value);
        return comments.isEmpty()
                ? List.of(replacement)
                : List.of(new TextEdit(statement.offset(), 0, comments), replacement);
    }

    /** After the block's last setting, or else first in the block. */
    TextEdit addSetting(Block block, String setting) {
        List<Setting> settings = Blocks.members(block, Setting.class);
        int after = settings.isEmpty()
                ? opening(block).end()
                : statement(settings.get(settings.size() - 1)).end();
        OptionalInt lineEnd = quietLineEnd(after);
        if (lineEnd.isPresent()) {
            return new TextEdit(lineEnd.getAsInt(), 0, lineBreak + innerIndentation(block) + setting);
        } else if (!settings.isEmpty()) {
            return new TextEdit(after, 0, "; " + setting);
        }
        String separator = block.getMembers().isEmpty() ? "" : ";";
        return new TextEdit(after, 0, " " + setting + separator + (text.startsWith(" ", after) ? "" : " "));
    }

    /** Last in its parent. A parent that is written on one line is opened up. */
    List<TextEdit> addBlock(Block parent, String heading, List<String> settings) {
        String inner = innerIndentation(parent);
        String written = inner + block(heading, settings, inner) + lineBreak;
        int closing = closing(parent).offset();
        int space = spacing.spaceBefore(closing);
        if (spacing.startsLine(closing)) {
            return List.of(new TextEdit(space, 0, written));
        }
        TextEdit last = new TextEdit(
                space,
                closing - space,
                lineBreak + written + spacing.indentation(statement(parent).offset()));
        int opened = opening(parent).end();
        return parent.getMembers().isEmpty() || quietLineEnd(opened).isPresent()
                ? List.of(last)
                : List.of(new TextEdit(opened, spacing.spaceAfter(opened) - opened, lineBreak + inner), last);
    }

    /** At the top level: after the given block, or else at the end of the text. */
    TextEdit addTopBlock(Optional<Block> after, String heading, List<String> settings) {
        String written = block(heading, settings, "");
        OptionalInt lineEnd =
                after.map(block -> quietLineEnd(closing(block).end())).orElse(OptionalInt.empty());
        if (lineEnd.isPresent()) {
            return new TextEdit(lineEnd.getAsInt(), 0, lineBreak + lineBreak + written);
        }
        int breaks = text.isBlank() || text.endsWith(lineBreak + lineBreak) ? 0 : text.endsWith(lineBreak) ? 1 : 2;
        return new TextEdit(text.length(), 0, lineBreak.repeat(breaks) + written + lineBreak);
    }

    /** With its documentation comment and, for a block, all inside it. Other comments stay. */
    TextEdit remove(Member member) {
        if (member instanceof Definition) {
            Statement statement = statement(member);
            String comments = comments(statement.offset(), statement, "");
            if (!comments.isEmpty()) {
                int start = withDocumentation(statement.offset());
                return new TextEdit(
                        start,
                        statement.end() - start,
                        spacing.endsLine(spacing.spaceAfter(statement.end())) ? comments.stripTrailing() : comments);
            }
        }
        int from = withDocumentation(statement(member).offset());
        int until = spacing.spaceAfter((member instanceof Block block ? closing(block) : statement(member)).end());
        boolean separated = text.startsWith(";", until);
        until = separated ? spacing.spaceAfter(until + 1) : until;
        if (spacing.startsLine(from) && spacing.endsLine(until)) {
            return spacing.wholeLines(spacing.spaceBefore(from), spacing.afterLineBreak(until));
        }
        int before = spacing.spaceBefore(from);
        if (!separated
                && text.startsWith(";", before - 1)
                && (spacing.endsLine(until) || text.startsWith("}", until))) {
            return new TextEdit(before - 1, spacing.spaceBefore(until) - before + 1, "");
        }
        from = spacing.endsLine(until) ? before : from;
        return new TextEdit(from, until - from, "");
    }

    TextEdit addElement(ListLiteral list, String element) {
        List<Expression> elements = list.getElements();
        return elements.isEmpty()
                ? new TextEdit(Places.of(list).offset() + 1, 0, element)
                : new TextEdit(end(elements.get(elements.size() - 1)), 0, ", " + element);
    }

    /** With one of the commas beside it, and with no comment. */
    List<TextEdit> removeElement(Expression element) {
        int from = Places.of(element).offset();
        int until = end(element);
        Token next = visible(index(until), 1);
        Token previous = visible(index(from) - 1, -1);
        if (next.is(",") && next.offset() == spacing.spaceAfter(until)) {
            int rest = spacing.spaceAfter(next.end());
            return List.of(
                    spacing.startsLine(from) && spacing.endsLine(rest)
                            ? spacing.wholeLines(spacing.spaceBefore(from), spacing.afterLineBreak(rest))
                            : new TextEdit(from, rest - from, ""));
        } else if (next.is(",")) {
            return List.of(new TextEdit(from, until - from, ""), new TextEdit(next.offset(), 1, ""));
        }
        int start = spacing.startsLine(from) ? from : spacing.spaceBefore(from);
        TextEdit itself = new TextEdit(start, until - start, "");
        return previous.is(",") ? List.of(new TextEdit(previous.offset(), 1, ""), itself) : List.of(itself);
    }

    /** Those from an offset to a statement's end that a new value lacks, each ending its line. */
    private String comments(int from, Statement statement, String value) {
        return tokens.subList(index(from), index(statement.end())).stream()
                .filter(token -> token.kind() == Token.Kind.COMMENT
                        && !value.contains(token.text().strip()))
                .map(token -> token.text().strip() + lineBreak + spacing.indentation(statement.offset()))
                .collect(Collectors.joining());
    }

    /** Takes a blank line along where two would meet, or where one would stand first or last. */
    private String block(String heading, List<String> settings, String indentation) {
        String inner = indentation + step();
        return heading + " {" + lineBreak
                + settings.stream().map(setting -> inner + setting + lineBreak).collect(Collectors.joining())
                + indentation + "}";
    }

    private String innerIndentation(Block block) {
        return block.getMembers().stream()
                .map(member -> statement(member).offset())
                .filter(spacing::startsLine)
                .findFirst()
                .map(spacing::indentation)
                .orElseGet(() -> spacing.indentation(statement(block).offset()) + step());
    }

    /** One level of indentation, as the text has it. */
    private String step() {
        return statements.stream()
                .map(statement -> spacing.indentation(statement.offset()))
                .filter(indentation -> !indentation.isEmpty())
                .findFirst()
                .orElse("  ");
    }

    private int withDocumentation(int offset) {
        for (int i = index(offset) - 1; i >= 0 && tokens.get(i).isHidden(); i--) {
            Token token = tokens.get(i);
            if (token.kind() == Token.Kind.COMMENT) {
                return token.text().startsWith("/**") ? token.offset() : offset;
            }
        }
        return offset;
    }

    /** Where the line ends, if nothing but comments and semicolons is left on it. */
    private OptionalInt quietLineEnd(int offset) {
        for (Token token : tokens.subList(index(offset), tokens.size())) {
            if (token.kind() == Token.Kind.LINE_BREAK) {
                return OptionalInt.of(token.offset());
            } else if (!token.isHidden() && !token.is(";")) {
                break;
            }
        }
        return OptionalInt.empty();
    }

    private Statement statement(Member member) {
        return statements.get(number(member));
    }

    private int number(Member member) {
        return statementAt.floorEntry(Places.of(member).offset()).getValue();
    }

    private Token opening(Block block) {
        return statement(block).ending().orElseThrow();
    }

    private Statement closing(Block block) {
        int number = number(block);
        for (int depth = 1; depth > 0; ) {
            Statement statement = statements.get(++number);
            depth += statement.opensBlock() ? 1 : statement.closesBlock() ? -1 : 0;
        }
        return statements.get(number);
    }

    private Token visible(int index, int direction) {
        int at = index;
        while (tokens.get(at).isHidden()) {
            at += direction;
        }
        return tokens.get(at);
    }

    private int index(int offset) {
        return tokenAt.getOrDefault(offset, tokens.size());
    }

    private static int end(Expression expression) {
        Place place = Places.of(expression);
        return place.offset() + place.length();
    }
}
