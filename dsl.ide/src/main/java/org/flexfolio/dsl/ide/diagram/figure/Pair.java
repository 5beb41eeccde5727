package org.flexfolio.dsl.ide.diagram.figure;

import org.flexfolio.dsl.ide.diagram.scene.Bounds;

/** Two figures side by side; the second takes any room that is left. */
record Pair(Figure first, Figure second, double gap) implements Figure {
    @Override
    public double width() {
        return first.width() + gap + second.width();
    }

    @Override
    public double height() {
        return Math.max(first.height(), second.height());
    }

    @Override
    public void paint(Canvas canvas, Bounds bounds) {
        double split = first.width() + gap;
        first.paint(canvas, new Bounds(bounds.x(), bounds.y(), first.width(), first.height()));
        second.paint(canvas, new Bounds(bounds.x() + split, bounds.y(), bounds.width() - split, second.height()));
    }
}
