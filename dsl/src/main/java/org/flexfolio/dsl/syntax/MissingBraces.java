package org.flexfolio.dsl.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.flexfolio.dsl.catalogue.BlockKind;

/** Where the blocks that are never closed were meant to end, so that a half-typed file keeps its nesting. */
public final class MissingBraces {
    private final String text;
    private final Deque<Open> open = new ArrayDeque<>();

    private static final class Open {
        private final Optional<BlockKind> kind;
        private final int indentation;
        private boolean hasIndentedLine;

        Open(Optional<BlockKind> kind, int indentation) {
            this.kind = kind;
            this.indentation = indentation;
        }
    }

    private MissingBraces(String text) {
        this.text = text;
    }

    /** For each missing brace, in order: the offset of the statement that it belongs before, or the text's length. */
    public static List<Integer> of(Layout layout, String text) {
        return new MissingBraces(text).find(layout.statements());
    }

    /** The kind of block that a heading's first words name, whatever follows them. */
    public static Optional<BlockKind> kindOpenedBy(Statement heading) {
        List<Token> tokens = heading.tokens();
        Token word = tokens.get(heading.first().is("market") && tokens.size() > 1 ? 1 : 0);
        return word.kind() == Token.Kind.KEYWORD ? BlockKind.withKeyword(word.text()) : Optional.empty();
    }

    private List<Integer> find(List<Statement> statements) {
        // A block may end early only if the braces that follow still have enough blocks to close.
        int[] stillToClose = new int[statements.size() + 1];
        for (int i = statements.size() - 1; i >= 0; i--) {
            Statement statement = statements.get(i);
            int change = statement.opensBlock() ? -1 : statement.closesBlock() ? 1 : 0;
            stillToClose[i] = Math.max(0, stillToClose[i + 1] + change);
        }
        List<Integer> missing = new ArrayList<>();
        for (int i = 0; i < statements.size(); i++) {
            Statement statement = statements.get(i);
            int indentation = Nesting.indentation(statement, text);
            while (open.size() > stillToClose[i] && endsBefore(open.element(), statement, indentation)) {
                open.pop();
                missing.add(statement.offset());
            }
            take(statement, indentation);
        }
        open.forEach(block -> missing.add(text.length()));
        return missing;
    }

    private void take(Statement statement, int indentation) {
        Open around = open.peek();
        if (around != null && indentation > around.indentation) {
            around.hasIndentedLine = true;
        }
        if (statement.opensBlock()) {
            int inherited = around == null ? 0 : around.indentation;
            open.push(new Open(kindOpenedBy(statement), indentation < 0 ? inherited : indentation));
        } else if (statement.closesBlock()) {
            open.poll();
        }
    }

    private static boolean endsBefore(Open block, Statement statement, int indentation) {
        boolean outdented = indentation >= 0 && indentation < block.indentation;
        if (statement.closesBlock() || outdented) {
            return outdented;
        }
        Token first = statement.first();
        boolean topOnly = first.kind() == Token.Kind.KEYWORD && (first.is("let") || first.is("import"));
        boolean misplaced = kindOpenedBy(statement)
                .flatMap(inner -> block.kind.filter(outer -> !outer.mayHold(inner)))
                .isPresent();
        return topOnly || misplaced || (indentation == block.indentation && block.hasIndentedLine);
    }
}
