package org.flexfolio.dsl.ide.diagram.figure;

import java.util.List;
import org.flexfolio.dsl.ide.diagram.scene.Bounds;

/** Figures one under the other, all as wide as the widest. */
record Column(List<Figure> figures, double gap) implements Figure {
    @Override
    public double width() {
        return figures.stream().mapToDouble(Figure::width).max().orElse(0);
    }

    @Override
    public double height() {
        return figures.stream().mapToDouble(Figure::height).sum() + gap * Math.max(0, figures.size() - 1);
    }

    @Override
    public void paint(Canvas canvas, Bounds bounds) {
        double y = bounds.y();
        for (Figure figure : figures) {
            figure.paint(canvas, new Bounds(bounds.x(), y, bounds.width(), figure.height()));
            y += figure.height() + gap;
        }
    }
}
