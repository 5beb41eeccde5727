package org.flexfolio.dsl.ide.structure;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Limits;
import org.flexfolio.dsl.syntax.Layout;
import org.flexfolio.dsl.syntax.MissingBraces;
import org.flexfolio.dsl.syntax.Statement;
import org.flexfolio.dsl.syntax.Token;

/**
 * A statement, with the statements of its block if it opens one.
 *
 * @param bodyEnd the offset of the closing brace, or of the place where it is missing
 * @param end after the closing brace, or else after the last statement
 */
public record Section(Statement statement, List<Section> children, int bodyEnd, int end) {
    private record Open(Statement heading, List<Section> siblings) {}

    /** The top-level statements. Blocks beyond the limit of nesting are left out. */
    public static List<Section> of(Layout layout, String text) {
        Deque<Integer> missing = new ArrayDeque<>(MissingBraces.of(layout, text));
        Deque<Open> open = new ArrayDeque<>();
        List<Section> current = new ArrayList<>();
        for (Statement statement : layout.statements()) {
            while (!missing.isEmpty() && missing.element() <= statement.offset()) {
                current = close(open, current, missing.remove(), false);
            }
            if (statement.opensBlock()) {
                open.push(new Open(statement, current));
                current = new ArrayList<>();
            } else if (!statement.closesBlock()) {
                current.add(new Section(statement, List.of(), statement.end(), statement.end()));
            } else if (!open.isEmpty()) {
                current = close(open, current, statement.offset(), true);
            }
        }
        while (!open.isEmpty()) {
            current = close(open, current, text.length(), false);
        }
        return List.copyOf(current);
    }

    private static List<Section> close(Deque<Open> open, List<Section> children, int at, boolean written) {
        Open block = open.pop();
        int last = children.isEmpty()
                ? bodyStart(block.heading())
                : children.get(children.size() - 1).end();
        if (open.size() < Limits.NESTING) {
            block.siblings().add(new Section(block.heading(), List.copyOf(children), at, written ? at + 1 : last));
        }
        return block.siblings();
    }

    /** The blocks whose bodies hold an offset, from the outside in. */
    public static List<Section> around(List<Section> top, int offset) {
        List<Section> around = new ArrayList<>();
        Optional<Section> next = holding(top, offset);
        while (next.isPresent()) {
            around.add(next.get());
            next = holding(next.get().children(), offset);
        }
        return around;
    }

    private static Optional<Section> holding(List<Section> sections, int offset) {
        return sections.stream()
                .filter(Section::isBlock)
                .filter(block -> block.bodyStart() <= offset && offset <= block.bodyEnd())
                .filter(block -> block.isClosed() || offset < block.bodyEnd() || block.isLastOf(sections))
                .findFirst();
    }

    private boolean isLastOf(List<Section> sections) {
        return sections.get(sections.size() - 1).statement().offset() == statement.offset();
    }

    public boolean isBlock() {
        return statement.opensBlock();
    }

    public boolean isClosed() {
        return end > bodyEnd;
    }

    /** After a block's opening brace. */
    public int bodyStart() {
        return bodyStart(statement);
    }

    private static int bodyStart(Statement heading) {
        return heading.ending().orElseThrow().end();
    }

    public Optional<BlockKind> kind() {
        return MissingBraces.kindOpenedBy(statement);
    }

    /** The name that a heading or a {@code let} declares, or that a setting sets. */
    public Optional<Token> name() {
        Token first = statement.first();
        int position;
        if (first.kind() == Token.Kind.NAME) {
            position = statement.assignment() == 1 ? 0 : -1;
        } else if (kind().isPresent()) {
            position = first.is("market") ? 2 : 1;
        } else {
            position = first.is("let") ? 1 : -1;
        }
        return Optional.of(position)
                .filter(index -> index >= 0 && index < statement.tokens().size())
                .map(statement.tokens()::get)
                .filter(token -> token.kind() == Token.Kind.NAME);
    }
}
