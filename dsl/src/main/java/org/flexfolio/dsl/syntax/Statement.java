package org.flexfolio.dsl.syntax;

import java.util.List;
import java.util.Optional;

/**
 * A setting, a declaration, a block's heading or a closing brace.
 *
 * @param tokens its visible tokens; never empty, and without a heading's opening brace
 * @param ending the line break, semicolon or opening brace that ends it, if one does
 */
public record Statement(List<Token> tokens, Optional<Token> ending) {
    public Token first() {
        return tokens.get(0);
    }

    public Token last() {
        return tokens.get(tokens.size() - 1);
    }

    public int offset() {
        return first().offset();
    }

    public int end() {
        return last().end();
    }

    public boolean opensBlock() {
        return ending.filter(token -> token.is("{")).isPresent();
    }

    public boolean closesBlock() {
        return first().is("}");
    }

    /** The index of the {@code =} of a setting, a {@code let} or a {@code set} whose left side is whole; else -1. */
    public int assignment() {
        boolean set = first().kind() == Token.Kind.KEYWORD && Keywords.REPLACING.contains(first().text());
        int name = set || (first().kind() == Token.Kind.KEYWORD && first().is("let")) ? 1 : 0;
        while (name + 1 < tokens.size() && tokens.get(name).kind() == Token.Kind.NAME) {
            Token next = tokens.get(name + 1);
            if (!set || !next.is(".")) {
                return next.is("=") ? name + 1 : -1;
            }
            name += 2;
        }
        return -1;
    }
}
