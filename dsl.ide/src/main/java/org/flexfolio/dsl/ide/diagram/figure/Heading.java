package org.flexfolio.dsl.ide.diagram.figure;

import org.flexfolio.dsl.ide.diagram.model.Node;
import org.flexfolio.dsl.ide.diagram.scene.Bounds;

/** A symbol with a name and a caption beside it. */
record Heading(Symbol symbol, String name, String caption) implements Figure {
    static final double SIDE = 32;
    static final double INDENT = SIDE + 10;

    private static final double WIDEST_TEXT = 300;

    static Heading of(Node node) {
        return new Heading(Symbol.of(node.kind()), node.name(), node.caption());
    }

    @Override
    public double width() {
        return INDENT + Math.min(WIDEST_TEXT, Math.max(Type.NAME.width(name), Type.CAPTION.width(caption)));
    }

    @Override
    public double height() {
        return SIDE;
    }

    @Override
    public void paint(Canvas canvas, Bounds bounds) {
        symbol.paint(canvas, bounds.x(), bounds.y(), SIDE);
        canvas.text(name, Type.NAME, bounds.x() + INDENT, bounds.y() + 13.5, bounds.width() - INDENT);
        canvas.text(caption, Type.CAPTION, bounds.x() + INDENT, bounds.y() + 28, bounds.width() - INDENT);
    }
}
