package org.flexfolio.dsl.ide.diagram.figure;

import org.flexfolio.dsl.ide.diagram.model.Node;
import org.flexfolio.dsl.ide.diagram.model.Row;
import org.flexfolio.dsl.ide.diagram.scene.Bounds;

/** A node's rows side by side, each name over its value. */
record Strip(Node node) implements Figure {
    private static final double GAP = 24;
    private static final double WIDEST = 200;

    @Override
    public double width() {
        return Heading.INDENT
                + node.rows().stream().mapToDouble(row -> width(row) + GAP).sum()
                - GAP;
    }

    @Override
    public double height() {
        return 30;
    }

    @Override
    public void paint(Canvas canvas, Bounds bounds) {
        double x = bounds.x() + Heading.INDENT;
        for (Row row : node.rows()) {
            canvas.text(row.property(), Type.CAPTION, x, bounds.y() + 9, width(row));
            canvas.text(row.value(), Table.valueType(row), x, bounds.y() + 25, width(row));
            canvas.region(new Bounds(x, bounds.y() - 2, width(row), height()), node, row, row.tooltip());
            x += width(row) + GAP;
        }
    }

    private static double width(Row row) {
        return Math.min(
                WIDEST,
                Math.max(
                        Type.CAPTION.width(row.property()), Table.valueType(row).width(row.value())));
    }
}
