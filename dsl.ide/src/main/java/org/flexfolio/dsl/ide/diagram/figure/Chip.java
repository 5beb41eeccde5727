package org.flexfolio.dsl.ide.diagram.figure;

import org.flexfolio.dsl.ide.diagram.model.Node;
import org.flexfolio.dsl.ide.diagram.scene.Bounds;

/** An asset by its name alone. */
record Chip(Node node) implements Figure {
    private static final double PADDING = 8;
    private static final double WIDEST = 220;

    @Override
    public double width() {
        return Math.min(WIDEST, Type.BODY.width(node.name())) + 2 * PADDING;
    }

    @Override
    public double height() {
        return 22;
    }

    @Override
    public void paint(Canvas canvas, Bounds bounds) {
        canvas.box(
                node, bounds, 6, Palette.PAPER, Symbol.of(node.kind()).colour().tint(0.45));
        canvas.text(node.name(), Type.BODY, bounds.x() + PADDING, bounds.y() + 15, bounds.width() - 2 * PADDING);
        canvas.badge(node, bounds);
    }
}
