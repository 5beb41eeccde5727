package org.flexfolio.dsl.ide.diagram.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.ide.diagram.scene.Handle;
import org.flexfolio.dsl.ide.diagram.scene.Source;

/**
 * A block, or a heading that is on its way to becoming one.
 *
 * @param kind empty for a heading that names no known kind
 * @param handle empty for a heading that does not parse, and for the card of a scenario's variations
 * @param problems its own, and those of all that its values are computed from
 */
public record Node(
        Optional<BlockKind> kind,
        String name,
        String caption,
        String tooltip,
        Source source,
        Optional<Handle> handle,
        List<Row> rows,
        List<Problem> problems,
        List<Node> children) {

    public boolean is(Predicate<BlockKind> test) {
        return kind.filter(test).isPresent();
    }

    /** Whether it is a heading that does not parse. */
    public boolean isUnfinished() {
        return handle.isEmpty() && rows.isEmpty();
    }

    /** The names in a line's {@code between}, as written, so that one wrong name does not hide the other. */
    public List<String> ends() {
        return rows.stream()
                .filter(row -> is(BlockKind.LINE::equals) && row.property().equals("between"))
                .flatMap(row -> Stream.of(row.value().split("[\\[\\],\\s]+")))
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** Itself and all inside it. */
    public Stream<Node> tree() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Node::tree));
    }

    Node named(String other) {
        return new Node(kind, other, caption, tooltip, source, handle, rows, problems, children);
    }

    public Node captioned(String other) {
        return new Node(kind, name, other, tooltip, source, handle, rows, problems, children);
    }
}
