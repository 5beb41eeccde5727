package org.flexfolio.dsl.ide.diagram.figure;

import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.ide.diagram.model.Node;
import org.flexfolio.dsl.ide.diagram.scene.Bounds;
import org.flexfolio.dsl.ide.diagram.scene.Colour;

/**
 * A block with others inside it, wired as in a single-line diagram: a trunk down the left, a bus over each row, and a
 * drop to each block. So no wire crosses another, however many blocks there are.
 */
final class Frame implements Figure {
    private static final double PADDING = Card.PADDING;
    private static final double GAP = 14;
    private static final double HEADROOM = 16;
    private static final double DROP = 14;
    private static final double TERMINAL = PADDING + Heading.SIDE / 2;
    private static final int MOST_ROWS = 4;

    private final Node node;
    private final Heading heading;
    private final Table table;
    private final Shelves inside;
    private final boolean isOnGrid;
    private final double left;
    private final double top;

    Frame(Node node, Function<Node, Card> card) {
        this.node = node;
        heading = Heading.of(node);
        table = Table.of(node, MOST_ROWS);
        List<Figure> children =
                node.children().stream().map(child -> of(child, card)).toList();
        isOnGrid = node.is(BlockKind.PORTFOLIO::equals) && !children.isEmpty();
        inside = Shelves.of(children, GAP, HEADROOM, isOnGrid ? 1.7 : 2.4);
        left = PADDING + Heading.INDENT + (isOnGrid ? 6 : 0);
        top = PADDING + heading.height() + (table.rows().isEmpty() ? 0 : table.height() + 4) + (isOnGrid ? 26 : 10);
    }

    static Figure of(Node node, Function<Node, Card> card) {
        boolean holds = !node.children().isEmpty() || node.is(kind -> kind.mayHold(BlockKind.STORAGE));
        return holds ? new Frame(node, card) : card.apply(node);
    }

    @Override
    public double width() {
        return Math.max(PADDING + heading.width(), left + Math.max(table.width(), inside.width())) + GAP;
    }

    @Override
    public double height() {
        return top + (inside.places().isEmpty() ? 2 : inside.height() + GAP);
    }

    @Override
    public void paint(Canvas canvas, Bounds bounds) {
        boolean isCluster = node.is(BlockKind.CLUSTER::equals);
        Colour fill =
                isCluster ? Palette.GRID.tint(0.06) : node.is(BlockKind.SITE::equals) ? Palette.PAPER : Palette.PANEL;
        canvas.box(node, bounds, 12, fill, isCluster ? Palette.GRID.tint(0.4) : Palette.RULE);
        double x = bounds.x() + PADDING;
        double y = bounds.y() + PADDING;
        heading.paint(canvas, new Bounds(x, y, bounds.width() - PADDING - GAP, heading.height()));
        table.paint(canvas, new Bounds(bounds.x() + left, y + heading.height() + 4, table.width(), table.height()));
        inside.paint(canvas, new Bounds(bounds.x() + left, bounds.y() + top, inside.width(), inside.height()));
        paintWires(canvas, bounds);
        canvas.badge(node, bounds);
    }

    private void paintWires(Canvas canvas, Bounds bounds) {
        Colour colour = isOnGrid ? Palette.GRID : Palette.WIRE;
        double thickness = isOnGrid ? 2.2 : 1.5;
        double trunk = bounds.x() + TERMINAL;
        TreeMap<Double, Double> busEnds = new TreeMap<>();
        for (Bounds place : inside.places()) {
            double x = bounds.x() + left + place.x() + TERMINAL;
            double y = bounds.y() + top + place.y();
            canvas.line(colour, thickness, x, y - DROP, x, y);
            canvas.dot(x, y, thickness + 1.3, colour);
            busEnds.merge(y - DROP, x, Math::max);
        }
        busEnds.forEach((y, end) -> canvas.line(colour, thickness, trunk, y, end, y));
        if (isOnGrid) {
            canvas.line(colour, thickness, trunk, busEnds.firstKey(), trunk, busEnds.lastKey());
            Symbol.PYLON.paint(canvas, bounds.x() + PADDING, busEnds.firstKey() - Heading.SIDE / 2, Heading.SIDE);
        } else if (!busEnds.isEmpty()) {
            canvas.line(colour, thickness, trunk, bounds.y() + PADDING + Heading.SIDE + 1, trunk, busEnds.lastKey());
        }
    }
}
