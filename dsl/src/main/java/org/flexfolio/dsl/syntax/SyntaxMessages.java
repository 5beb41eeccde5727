package org.flexfolio.dsl.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Spelling;
import org.flexfolio.dsl.syntax.Token.Kind;

/** Says in the user's terms why a statement does not parse. */
final class SyntaxMessages {
    private static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=", "==", "!=");
    private static final String SETTING = "a setting reads 'name = value'";

    private SyntaxMessages() {}

    /** The slips that the grammar would let pass: a stray character, or a second setting run into the first. */
    static Optional<SyntaxFault> evidentSlip(Statement statement) {
        if (statement.first().is("{")) {
            return Optional.of(
                    fault(statement.first(), "this block has no heading", "write one, as in 'site Depot {'"));
        }
        int brackets = 0;
        int assignment = statement.assignment();
        for (int i = 0; i < statement.tokens().size(); i++) {
            Token token = statement.tokens().get(i);
            brackets += token.opensBracket() ? 1 : token.closesBracket() ? -1 : 0;
            if (token.kind() == Kind.INVALID) {
                return Optional.of(invalid(token));
            }
            if (token.is("=") && brackets == 0 && i != assignment) {
                return Optional.of(strayAssignment(statement, i));
            }
        }
        return Optional.empty();
    }

    /** {@code index} is the token at which the parser gave up, or the statement's length. */
    static SyntaxFault explain(Statement statement, int index) {
        List<Token> tokens = statement.tokens();
        Token first = statement.first();
        if (first.kind() == Kind.KEYWORD && Keywords.BLOCKS.contains(first.text())) {
            return heading(statement, index);
        }
        if (statement.assignment() < 0 && (first.kind() != Kind.KEYWORD || index == 0)) {
            return opening(statement);
        }
        // The parser takes a name after a whole value for the start of another setting, and gives up one token late.
        if (index > 2
                && tokens.get(index - 1).kind() == Kind.NAME
                && tokens.get(index - 2).endsValue()) {
            return explain(statement, index - 1);
        }
        if (index >= tokens.size()) {
            return unfinished(statement);
        }
        Token token = tokens.get(index);
        Token before = tokens.get(Math.max(0, index - 1));
        Token after = tokens.get(Math.min(tokens.size() - 1, index + 1));
        if (token.is(",") && before.kind() == Kind.NUMBER && after.kind() == Kind.NUMBER) {
            return decimalComma(before, after);
        }
        return fault(token, "unexpected '" + shortened(token) + "'", hint(statement, before, token));
    }

    private static String hint(Statement statement, Token before, Token token) {
        if (before.kind() == Kind.DATE) {
            return "a time follows its date after a 'T', as in 2024-03-31T06:00";
        } else if (COMPARISONS.contains(token.text())) {
            return "compare two values at a time, and join comparisons with 'and'";
        } else if (token.is("->")) {
            return "a step table stands in brackets, as in [0.5 C -> 5250, 1 C -> 3500]";
        } else if (token.is("if")) {
            return "put 'if ... then ... else ...' in parentheses here";
        } else if (before.is(")") && token.kind() == Kind.NAME) {
            return "a unit follows a number; to give an expression one, multiply it, as in (...) * 1 MW";
        } else if (statement.assignment() < 0 && !statement.first().is("require")) {
            return form(statement.first());
        } else if (before.endsValue() && token.kind() != Kind.SYMBOL && token.kind() != Kind.KEYWORD) {
            return "an operator, a ',' or a line break is missing before it";
        }
        return before.endsValue() ? "the value is complete before it" : "a value is missing before it";
    }

    private static SyntaxFault decimalComma(Token whole, Token fraction) {
        String decimal = whole.text() + "." + fraction.text();
        boolean thousands = fraction.text().length() == 3;
        List<String> readings = thousands ? List.of(whole.text() + fraction.text(), decimal) : List.of(decimal);
        return new SyntaxFault(
                Code.SYNTAX,
                whole.offset(),
                fraction.end() - whole.offset(),
                "a number has a decimal point, and no commas",
                "write " + String.join(" or ", readings),
                readings);
    }

    private static SyntaxFault unfinished(Statement statement) {
        List<Token> tokens = statement.tokens();
        long open = tokens.stream().filter(Token::opensBracket).count()
                - tokens.stream().filter(Token::closesBracket).count();
        Token last = statement.last();
        if (statement.opensBlock()) {
            return fault(statement.ending().orElseThrow(), "unexpected '{'", "only a block's heading opens a block");
        } else if (statement.assignment() < 0 && !statement.first().is("require")) {
            return fault(last, "this statement ends too soon", form(statement.first()));
        } else if (!last.endsValue()) {
            return fault(last, "a value is missing after '" + last.text() + "'", "write it on this line");
        } else if (open > 0) {
            return fault(last, "a bracket is never closed", "add ')' or ']'");
        }
        return fault(last, "this expression ends too soon", "a choice reads 'if condition then a else b'");
    }

    private static SyntaxFault heading(Statement statement, int index) {
        List<Token> tokens = statement.tokens();
        if (statement.first().is("market") && tokens.size() > 1 && tokens.get(1).kind() == Kind.NAME) {
            return unknownWord(tokens.get(1), "kind of market", Keywords.MARKETS);
        }
        if (index < tokens.size()) {
            Token token = tokens.get(index);
            return fault(token, "unexpected '" + shortened(token) + "' in a heading", form(statement.first()));
        }
        String message = statement.opensBlock() ? "a name is missing before '{'" : "this heading opens no block";
        return fault(statement.last(), message, form(statement.first()));
    }

    private static SyntaxFault opening(Statement statement) {
        Token first = statement.first();
        boolean declares = statement.tokens().size() > 1
                && Spelling.nearest(first.text(), Keywords.OPENING).isPresent();
        if (first.kind() == Kind.NAME && statement.opensBlock()) {
            return unknownWord(first, "kind of block", Keywords.BLOCKS);
        } else if (first.kind() == Kind.NAME && declares) {
            return unknownWord(first, "kind of statement", Keywords.OPENING);
        } else if (first.kind() == Kind.NAME) {
            return fault(first, "'" + shortened(first) + "' is not followed by '='", SETTING);
        }
        String hint = first.kind() == Kind.SYMBOL ? "to go on from the line before, end that line with it" : SETTING;
        return fault(first, "a statement cannot begin with '" + shortened(first) + "'", hint);
    }

    private static SyntaxFault strayAssignment(Statement statement, int index) {
        Token first = statement.first();
        Token sign = statement.tokens().get(index);
        if (first.is("require")) {
            return fault(sign, "unexpected '='", "compare with '==', '<=' or '>='");
        } else if (statement.assignment() >= 0) {
            return fault(sign, "unexpected second '='", "end a setting with a line break or ';'; compare with '=='");
        } else if (first.kind() == Kind.KEYWORD && index > 0 && !Keywords.RESERVED.contains(first.text())) {
            return fault(statement.tokens().get(index - 1), "no name can be set here", form(first));
        } else if (index > 1 && statement.tokens().get(1).is(".")) {
            return fault(first, "a setting names a property of its own block", "in a scenario, begin it with 'set'");
        }
        return opening(statement);
    }

    private static SyntaxFault unknownWord(Token token, String what, List<String> known) {
        Optional<String> nearest = Spelling.nearest(token.text(), known);
        return new SyntaxFault(
                Code.UNKNOWN_BLOCK,
                token.offset(),
                token.text().length(),
                "'" + shortened(token) + "' is no " + what,
                nearest.map(Spelling::question).orElse("write one of " + String.join(", ", known)),
                nearest.stream().toList());
    }

    private static SyntaxFault invalid(Token token) {
        String text = token.text();
        if (text.startsWith("\"")) {
            return fault(token, "this text is never closed", "end it with '\"' on the same line");
        } else if (text.startsWith("/*")) {
            return new SyntaxFault(
                    Code.SYNTAX, token.offset(), 2, "this comment is never closed", "end it with '*/'", List.of());
        }
        String hint =
                switch (text) {
                    case "'", "“", "”", "„", "‘", "’" -> "text stands between straight double quotes: \"...\"";
                    case "€", "$", "£" -> "write a currency as its code after the number, as in 50 EUR/MWh";
                    case "−", "–", "—" -> "write a minus as '-'";
                    case "#" -> "a comment begins with '//'";
                    case "&", "|", "!" -> "write 'and', 'or' and 'not'";
                    case ":" -> SETTING + ", and a time reads 2024-03-31T06:00";
                    case "%" -> "'%' follows a number, as in 90 %";
                    default -> "remove it";
                };
        String point = String.format(Locale.ROOT, "U+%04X", text.codePointAt(0));
        return fault(token, "unexpected character '" + text + "' (" + point + ")", hint);
    }

    private static String form(Token keyword) {
        return "it reads: "
                + switch (keyword.text()) {
                    case "import" -> "import \"other.folio\"";
                    case "let" -> "let name = value, where the name is no reserved word";
                    case "set" -> "set Block.property = value";
                    case "sweep", "sensitivity" -> keyword.text() + " Block.property = [1, 2, 4] MWh";
                    case "break_even" -> "break_even Block.property = [low, high]";
                    case "uncertainty", "ageing", "finance" -> keyword.text() + " { ... }, without a name";
                    case "error" -> "error name { ... }, with the name of a 'let'";
                    case "market" -> "market day_ahead Name { ... }";
                    case "scenario" -> "scenario Name for Portfolio { ... }, or scenario Name extends Other { ... }";
                    default -> keyword.text() + " Name { ... }, where the name has only letters, digits and '_'";
                };
    }

    private static String shortened(Token token) {
        return token.text().length() <= 40 ? token.text() : token.text().substring(0, 37) + "...";
    }

    private static SyntaxFault fault(Token token, String message, String hint) {
        return SyntaxFault.at(Code.SYNTAX, token, message, hint);
    }
}
