package org.flexfolio.dsl.syntax;

/** A piece of a model's text. The tokens of a text, joined, are that text. */
public record Token(Kind kind, int offset, String text) {
    public enum Kind {
        NAME,
        KEYWORD,
        NUMBER,
        UNIT,
        DATE,
        STRING,
        SYMBOL,
        LINE_BREAK,
        SPACE,
        COMMENT,
        /** A stray character, or a string or comment that is never closed. */
        INVALID
    }

    public int end() {
        return offset + text.length();
    }

    public boolean isHidden() {
        return kind == Kind.SPACE || kind == Kind.COMMENT || kind == Kind.LINE_BREAK;
    }

    /** Whether this is the given symbol, keyword or name. */
    public boolean is(String word) {
        return text.equals(word) && kind != Kind.UNIT;
    }

    public boolean opensBracket() {
        return is("(") || is("[");
    }

    public boolean closesBracket() {
        return is(")") || is("]");
    }

    /** Whether an expression can end with this token. */
    public boolean endsValue() {
        return switch (kind) {
            case KEYWORD -> is("true") || is("false");
            case SYMBOL -> closesBracket();
            default -> true;
        };
    }
}
