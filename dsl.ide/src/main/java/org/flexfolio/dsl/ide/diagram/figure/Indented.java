package org.flexfolio.dsl.ide.diagram.figure;

import org.flexfolio.dsl.ide.diagram.scene.Bounds;

/** A figure in line with the text of the heading above it. */
record Indented(Figure content) implements Figure {
    @Override
    public double width() {
        return Heading.INDENT + content.width();
    }

    @Override
    public double height() {
        return content.height();
    }

    @Override
    public void paint(Canvas canvas, Bounds bounds) {
        content.paint(canvas, new Bounds(bounds.x() + Heading.INDENT, bounds.y(), content.width(), bounds.height()));
    }
}
