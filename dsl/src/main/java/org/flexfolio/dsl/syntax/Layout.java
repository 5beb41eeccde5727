package org.flexfolio.dsl.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.flexfolio.dsl.syntax.Token.Kind;

/**
 * A text cut into tokens and statements. This is where line breaks end statements and where soft keywords are told
 * from names. Any text has a layout, however broken.
 */
public final class Layout {
    private final List<Token> tokens;
    private final List<Statement> statements = new ArrayList<>();
    private final List<Integer> pending = new ArrayList<>();
    private int brackets;

    private Layout(String text) {
        tokens = Lexer.tokens(text);
        int lineBreak = -1;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.kind() == Kind.LINE_BREAK && lineBreak < 0) {
                lineBreak = i;
            } else if (!token.isHidden()) {
                if (lineBreak >= 0 && !pending.isEmpty() && !goesOnAt(i)) {
                    finish(Optional.of(tokens.get(lineBreak)));
                }
                lineBreak = -1;
                take(i);
            }
        }
        finish(Optional.empty());
    }

    public static Layout of(String text) {
        return new Layout(text);
    }

    public List<Token> tokens() {
        return Collections.unmodifiableList(tokens);
    }

    public List<Statement> statements() {
        return Collections.unmodifiableList(statements);
    }

    private void take(int index) {
        Token token = tokens.get(index);
        if (token.is("}")) {
            finish(Optional.empty());
            pending.add(index);
            finish(Optional.empty());
        } else if (token.is("{") || token.is(";")) {
            if (pending.isEmpty() && token.is("{")) {
                pending.add(index);
            }
            finish(Optional.of(token));
        } else {
            brackets = Math.max(0, brackets + (token.opensBracket() ? 1 : token.closesBracket() ? -1 : 0));
            pending.add(index);
        }
    }

    /** Whether the line that starts at this token belongs to the statement before it. */
    private boolean goesOnAt(int index) {
        Token first = tokens.get(index);
        Token previous = tokens.get(pending.get(pending.size() - 1));
        if (previous.kind() == Kind.INVALID) {
            return false;
        }
        if (Keywords.CONTINUING.contains(first.text())) {
            return !first.is("{")
                    || pending.stream().noneMatch(i -> tokens.get(i).is("="));
        }
        if (brackets == 0 && previous.endsValue()) {
            return false;
        }
        // The statement is unfinished. A line that is plainly a statement of its own is kept out of it.
        Optional<Token> second = visibleAfter(index);
        if (first.kind() != Kind.NAME || second.isEmpty()) {
            return true;
        }
        if (second.get().is("=")) {
            return brackets > 0 && (previous.is(",") || previous.is("("));
        }
        Kind following = second.get().kind();
        return !Keywords.OPENING.contains(first.text()) || (following != Kind.NAME && following != Kind.STRING);
    }

    private Optional<Token> visibleAfter(int index) {
        for (int i = index + 1; i < tokens.size() && tokens.get(i).kind() != Kind.LINE_BREAK; i++) {
            if (!tokens.get(i).isHidden()) {
                return Optional.of(tokens.get(i));
            }
        }
        return Optional.empty();
    }

    private void finish(Optional<Token> ending) {
        if (!pending.isEmpty()) {
            markKeywords();
            statements.add(new Statement(pending.stream().map(tokens::get).toList(), ending));
        }
        pending.clear();
        brackets = 0;
    }

    private void markKeywords() {
        String first = word(0);
        if (!Keywords.OPENING.contains(first) || word(1).equals("=")) {
            return;
        }
        markKeyword(0);
        if (Keywords.BLOCKS.contains(first)) {
            boolean market = first.equals("market");
            if (market && Keywords.MARKETS.contains(word(1))) {
                markKeyword(1);
            }
            for (int i = market ? 3 : 2; word(i).equals("for") || word(i).equals("extends"); i += 2) {
                markKeyword(i);
            }
        }
    }

    private String word(int position) {
        return position < pending.size() ? tokens.get(pending.get(position)).text() : "";
    }

    private void markKeyword(int position) {
        Token token = tokens.get(pending.get(position));
        tokens.set(pending.get(position), new Token(Kind.KEYWORD, token.offset(), token.text()));
    }
}
