package org.flexfolio.dsl.ide.diagram.figure;

import java.util.List;
import java.util.stream.Collectors;
import org.flexfolio.dsl.ide.diagram.model.Node;
import org.flexfolio.dsl.ide.diagram.model.Row;
import org.flexfolio.dsl.ide.diagram.scene.Bounds;
import org.flexfolio.dsl.ide.diagram.scene.Colour;

/** A block that holds no others: its heading and its main properties. */
record Card(Node node, Heading heading, Table table) implements Figure {
    static final double PADDING = 12;

    private static final int MOST_ROWS = 4;
    private static final double NARROWEST = 150;

    static Card full(Node node) {
        return new Card(node, Heading.of(node), Table.of(node, MOST_ROWS));
    }

    /** With its sizes for a caption, and no rows. */
    static Card compact(Node node) {
        String sizes = node.rows().stream().filter(Row::isSize).map(Row::value).collect(Collectors.joining(" · "));
        Heading heading = new Heading(Symbol.of(node.kind()), node.name(), sizes.isEmpty() ? node.caption() : sizes);
        return new Card(node, heading, new Table(node, List.of(), 0));
    }

    /** With all its rules. */
    static Card market(Node node, Colour colour) {
        Heading heading = new Heading(Symbol.of(node.kind()).in(colour), node.name(), node.caption());
        return new Card(node, heading, new Table(node, node.rows(), 0));
    }

    @Override
    public double width() {
        return Math.max(NARROWEST, Math.max(heading.width(), table.width()) + 2 * PADDING);
    }

    @Override
    public double height() {
        return table.rows().isEmpty() ? heading.height() + 20 : heading.height() + table.height() + 30;
    }

    @Override
    public void paint(Canvas canvas, Bounds bounds) {
        canvas.box(bounds.moved(0, 1.5), 8, Palette.RULE.tint(0.7));
        canvas.box(node, bounds, 8, Palette.PAPER, heading.symbol().colour().tint(0.45));
        double x = bounds.x() + PADDING;
        double inner = bounds.width() - 2 * PADDING;
        heading.paint(canvas, new Bounds(x, bounds.y() + 10, inner, heading.height()));
        table.paint(canvas, new Bounds(x, bounds.y() + heading.height() + 20, inner, table.height()));
        canvas.badge(node, bounds);
    }
}
