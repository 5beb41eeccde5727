package org.flexfolio.dsl.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.flexfolio.dsl.catalogue.Limits;
import org.flexfolio.dsl.diagnostics.Code;

/** Checks that braces pair up, and that nothing nests deeper than a recursive parser can follow. */
final class Nesting {
    private static final Set<String> OPERATORS = Set.of("+", "-", "*", "/", "and", "or", "not", "if");

    private Nesting() {}

    /** The first heading that opens one block too many. */
    static Optional<Statement> tooDeepBlock(Layout layout) {
        int depth = 0;
        for (Statement statement : layout.statements()) {
            depth = Math.max(0, depth + (statement.opensBlock() ? 1 : statement.closesBlock() ? -1 : 0));
            if (depth > Limits.NESTING) {
                return Optional.of(statement);
            }
        }
        return Optional.empty();
    }

    static Optional<SyntaxFault> tooDeepExpression(Statement statement) {
        Deque<Integer> outer = new ArrayDeque<>();
        int operators = 0;
        for (Token token : statement.tokens()) {
            if (token.opensBracket()) {
                outer.push(operators);
            } else if (token.is(",") && !outer.isEmpty()) {
                operators = outer.element();
            } else if (token.closesBracket() && !outer.isEmpty()) {
                operators = outer.pop();
            } else if (OPERATORS.contains(token.text())) {
                operators++;
            }
            if (outer.size() > Limits.NESTING || operators > Limits.OPERATORS) {
                String limit = Limits.NESTING + " levels of brackets and " + Limits.OPERATORS + " operators";
                return Optional.of(SyntaxFault.at(
                        Code.TOO_LARGE,
                        token,
                        "this expression is nested too deeply: the limit is " + limit,
                        "give its parts names with 'let'"));
            }
        }
        return Optional.empty();
    }

    /** The closing braces that close nothing. */
    static List<Statement> strayBraces(Layout layout) {
        List<Statement> strays = new ArrayList<>();
        int depth = 0;
        for (Statement statement : layout.statements()) {
            if (statement.opensBlock()) {
                depth++;
            } else if (statement.closesBlock() && depth == 0) {
                strays.add(statement);
            } else if (statement.closesBlock()) {
                depth--;
            }
        }
        return strays;
    }

    /** If a block stays open, the one whose brace indentation says is missing; failing that, the innermost. */
    static Optional<Statement> unclosedBlock(Layout layout, String text) {
        Deque<Statement> open = new ArrayDeque<>();
        List<Statement> closedBy = new ArrayList<>();
        for (Statement statement : layout.statements()) {
            if (statement.opensBlock()) {
                open.push(statement);
            } else if (statement.closesBlock() && !open.isEmpty()) {
                closedBy.add(open.pop());
                closedBy.add(statement);
            }
        }
        for (int i = 0; i < closedBy.size() && !open.isEmpty(); i += 2) {
            int closing = indentation(closedBy.get(i + 1), text);
            if (closing >= 0 && closing < indentation(closedBy.get(i), text)) {
                return Optional.of(closedBy.get(i));
            }
        }
        return Optional.ofNullable(open.peek());
    }

    /** Negative unless the statement begins its line. */
    static int indentation(Statement statement, String text) {
        int start = statement.offset();
        while (start > 0 && (text.charAt(start - 1) == ' ' || text.charAt(start - 1) == '\t')) {
            start--;
        }
        return start == 0 || text.charAt(start - 1) == '\n' ? statement.offset() - start : -1;
    }
}
