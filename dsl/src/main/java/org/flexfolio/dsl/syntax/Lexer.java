package org.flexfolio.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flexfolio.dsl.syntax.Token.Kind;

/** Cuts any text into tokens. A word that follows a number or a list on the same line is a unit. */
final class Lexer {
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d?-\\d\\d?(T[\\d:]*)?(?![\\d.])");
    private static final Pattern NUMBER = Pattern.compile("(\\d+(\\.\\d+)?|\\.\\d+)([eE][+-]?\\d+)?");
    private static final String SYMBOLS = "{}[]()=<>+-*/,.;";

    private final String text;
    private final Matcher date;
    private final Matcher number;
    private final List<Token> tokens = new ArrayList<>();
    private int start;
    private boolean unitMayFollow;

    private Lexer(String text) {
        this.text = text;
        this.date = DATE.matcher(text);
        this.number = NUMBER.matcher(text);
    }

    static List<Token> tokens(String text) {
        Lexer lexer = new Lexer(text);
        while (lexer.start < text.length()) {
            lexer.next();
        }
        return lexer.tokens;
    }

    private void next() {
        char first = at(start);
        if (isLineBreak(first)) {
            emit(Kind.LINE_BREAK, start + (first == '\r' && at(start + 1) == '\n' ? 2 : 1));
        } else if (isSpace(first)) {
            space();
        } else if (text.startsWith("//", start)) {
            emit(Kind.COMMENT, lineEnd());
        } else if (text.startsWith("/*", start)) {
            int close = text.indexOf("*/", start + 2);
            emit(close < 0 ? Kind.INVALID : Kind.COMMENT, close < 0 ? text.length() : close + 2);
        } else if (first == '"') {
            string();
        } else if (isDigit(first) || (first == '.' && isDigit(at(start + 1)) && !isWordPart(at(start - 1)))) {
            numberOrDate();
        } else if (isWordStart(first) || (first == '%' && unitMayFollow)) {
            word();
        } else if (("<>=!".indexOf(first) >= 0 && at(start + 1) == '=') || text.startsWith("->", start)) {
            emit(Kind.SYMBOL, start + 2);
        } else {
            emit(SYMBOLS.indexOf(first) >= 0 ? Kind.SYMBOL : Kind.INVALID, text.offsetByCodePoints(start, 1));
        }
    }

    private void space() {
        int end = start;
        while (isSpace(at(end))) {
            end++;
        }
        emit(Kind.SPACE, end);
    }

    private void string() {
        for (int i = start + 1; i < text.length() && !isLineBreak(at(i)); i++) {
            if (at(i) == '\\' && (at(i + 1) == '"' || at(i + 1) == '\\')) {
                i++;
            } else if (at(i) == '"') {
                emit(Kind.STRING, i + 1);
                return;
            }
        }
        emit(Kind.INVALID, lineEnd());
    }

    private void numberOrDate() {
        if (date.region(start, text.length()).lookingAt()) {
            emit(Kind.DATE, date.end());
        } else if (number.region(start, text.length()).lookingAt()) {
            emit(Kind.NUMBER, number.end());
        }
    }

    private void word() {
        int end = at(start) == '%' ? start + 1 : wordEnd(start);
        if (Keywords.RESERVED.contains(text.substring(start, end))) {
            emit(Kind.KEYWORD, end);
        } else if (unitMayFollow) {
            while (at(end) == '/' && isWordStart(at(end + 1))) {
                end = wordEnd(end + 1);
            }
            emit(Kind.UNIT, end);
        } else {
            emit(Kind.NAME, end);
        }
    }

    private int wordEnd(int from) {
        int end = from;
        while (isWordPart(at(end))) {
            end++;
        }
        return end;
    }

    private int lineEnd() {
        int end = start;
        while (end < text.length() && !isLineBreak(at(end))) {
            end++;
        }
        return end;
    }

    private void emit(Kind kind, int end) {
        Token token = new Token(kind, start, text.substring(start, end));
        tokens.add(token);
        start = end;
        if (kind != Kind.SPACE) {
            unitMayFollow = kind == Kind.NUMBER || token.is("]");
        }
    }

    private char at(int index) {
        return index >= 0 && index < text.length() ? text.charAt(index) : '\0';
    }

    private static boolean isLineBreak(char c) {
        return c == '\n' || c == '\r';
    }

    /** Word processors and web pages leave no-break and zero-width spaces in pasted text. */
    private static boolean isSpace(char c) {
        return c == '\t' || c == '\f' || c == 0xFEFF || c == 0x200B || Character.isSpaceChar(c);
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isWordStart(char c) {
        return c == '_' || Character.isLetter(c);
    }

    private static boolean isWordPart(char c) {
        return isWordStart(c) || isDigit(c) || c == '²' || Character.getType(c) == Character.NON_SPACING_MARK;
    }
}
