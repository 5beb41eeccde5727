package org.flexfolio.dsl.ide.diagram.figure;

import java.util.List;
import java.util.stream.Collectors;
import org.flexfolio.dsl.ide.diagram.model.Node;
import org.flexfolio.dsl.ide.diagram.model.Row;
import org.flexfolio.dsl.ide.diagram.scene.Bounds;
import org.flexfolio.dsl.ide.diagram.scene.Colour;

/** A block that holds no others: its heading and its main properties. */
record Card(Node node, Heading heading, Table table, double padding) implements Figure {
    static final double PADDING = 12;

    private static final int MOST_ROWS = 4;
    private static final double TIGHT = 6;
    private static final double BELOW_HEADING = 8;

    static Card full(Node node) {
        return new Card(node, Heading.of(node), Table.of(node, MOST_ROWS), PADDING);
    }

    static Card whole(Node node) {
        return new Card(node, Heading.of(node), new Table(node, node.rows(), 0), PADDING);
    }

    /** With its sizes for a caption, and no rows. */
    static Card compact(Node node) {
        String sizes = node.rows().stream().filter(Row::isSize).map(Row::value).collect(Collectors.joining(" · "));
        Heading heading = new Heading(Symbol.of(node.kind()), node.name(), sizes.isEmpty() ? node.caption() : sizes);
        return new Card(node, heading, new Table(node, List.of(), 0), TIGHT);
    }

    /** With all its rules. */
    static Card market(Node node, Colour colour) {
        Heading heading = new Heading(Symbol.of(node.kind()).in(colour), node.name(), node.caption());
        return new Card(node, heading, new Table(node, node.rows(), 0), PADDING);
    }

    @Override
    public double width() {
        return Math.max(heading.width(), table.width()) + padding + PADDING;
    }

    @Override
    public double height() {
        return heading.height() + 2 * padding + (table.rows().isEmpty() ? 0 : table.height() + BELOW_HEADING - 2);
    }

    @Override
    public void paint(Canvas canvas, Bounds bounds) {
        canvas.box(bounds.moved(0, 1.5), 8, Palette.RULE.tint(0.7));
        canvas.box(node, bounds, 8, Palette.PAPER, heading.symbol().colour().tint(0.45));
        double x = bounds.x() + padding;
        double y = bounds.y() + padding;
        double inner = bounds.width() - padding - PADDING;
        heading.paint(canvas, new Bounds(x, y, inner, heading.height()));
        table.paint(canvas, new Bounds(x, y + heading.height() + BELOW_HEADING, inner, table.height()));
        canvas.badge(node, bounds);
    }
}
