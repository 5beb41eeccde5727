package org.flexfolio.dsl.ide.diagram.figure;

import java.util.Comparator;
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
    private static final double GAP = 12;
    private static final double HEADROOM = 11;
    private static final double DROP = 12;
    private static final double BESIDE = 28;
    private static final double TERMINAL = PADDING + Heading.SIDE / 2;
    private static final int MOST_ROWS = 4;

    private static final double SCREEN = 1.7;

    /** The width over the height that a frame of cards, and one of other frames, aims at. */
    private record Shapes(double ofCards, double ofFrames) {}

    /** Which of these leaves the least room empty depends on how well the frames then fit beside each other. */
    private static final List<Shapes> TRIALS =
            List.of(new Shapes(3, 2.4), new Shapes(5, 0.8), new Shapes(12, 1), new Shapes(2.5, 9), new Shapes(6, 14));

    private final Node node;
    private final Heading heading;
    private final Table table;
    private final Shelves inside;
    private final boolean isOnGrid;
    private final boolean hasTableBeside;
    private final double left;
    private final double top;

    private Frame(Node node, Function<Node, Card> card, Shapes shapes) {
        this.node = node;
        heading = Heading.of(node);
        table = Table.of(node, MOST_ROWS);
        List<Figure> children =
                node.children().stream().map(child -> of(child, card, shapes)).toList();
        isOnGrid = node.is(BlockKind.PORTFOLIO::equals) && !children.isEmpty();
        inside = Shelves.of(
                children,
                GAP,
                HEADROOM,
                isOnGrid
                        ? SCREEN
                        : children.stream().anyMatch(Frame.class::isInstance) ? shapes.ofFrames() : shapes.ofCards());
        left = PADDING + Heading.INDENT + (isOnGrid ? 0 : -10);
        hasTableBeside = heading.width() + BESIDE + table.width() <= left - PADDING + inside.width();
        double head = hasTableBeside || table.rows().isEmpty()
                ? Math.max(heading.height(), table.height())
                : heading.height() + table.height() + 4;
        top = PADDING + head + (isOnGrid ? 28 : 9);
    }

    static Figure of(Node node, Function<Node, Card> card) {
        return TRIALS.stream()
                .map(shapes -> of(node, card, shapes))
                .min(Comparator.comparingDouble(figure -> Shelves.cost(figure, 0, SCREEN)))
                .orElseThrow();
    }

    private static Figure of(Node node, Function<Node, Card> card, Shapes shapes) {
        boolean holds = !node.children().isEmpty() || node.is(kind -> kind.mayHold(BlockKind.STORAGE));
        return holds ? new Frame(node, card, shapes) : card.apply(node);
    }

    @Override
    public double width() {
        return Math.max(
                        PADDING + heading.width(),
                        Math.max(PADDING + Heading.INDENT + table.width(), left + inside.width()))
                + GAP;
    }

    @Override
    public double height() {
        return top + (inside.places().isEmpty() ? 2 : inside.height() + GAP);
    }

    @Override
    public void paint(Canvas canvas, Bounds bounds) {
        boolean isCluster = node.is(kind -> kind == BlockKind.CLUSTER || kind == BlockKind.ZONE);
        Colour fill =
                isCluster ? Palette.GRID.tint(0.06) : node.is(BlockKind.SITE::equals) ? Palette.PAPER : Palette.PANEL;
        canvas.box(node, bounds, 12, fill, isCluster ? Palette.GRID.tint(0.4) : Palette.RULE);
        double x = bounds.x() + PADDING;
        double y = bounds.y() + PADDING;
        heading.paint(canvas, new Bounds(x, y, bounds.width() - PADDING - GAP, heading.height()));
        Bounds rows = new Bounds(x, y, table.width(), table.height());
        table.paint(
                canvas,
                hasTableBeside
                        ? rows.moved(heading.width() + BESIDE, -1)
                        : rows.moved(Heading.INDENT, heading.height() + 4));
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
            canvas.text(
                    "public grid",
                    Type.CAPTION.in(colour),
                    bounds.x() + left,
                    busEnds.firstKey() - 6,
                    Double.MAX_VALUE);
        } else if (!busEnds.isEmpty()) {
            canvas.line(colour, thickness, trunk, bounds.y() + PADDING + Heading.SIDE + 1, trunk, busEnds.lastKey());
        }
    }
}
