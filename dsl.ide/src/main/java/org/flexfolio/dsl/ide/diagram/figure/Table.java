package org.flexfolio.dsl.ide.diagram.figure;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.flexfolio.dsl.ide.diagram.model.Node;
import org.flexfolio.dsl.ide.diagram.model.Row;
import org.flexfolio.dsl.ide.diagram.scene.Bounds;
import org.flexfolio.dsl.ide.diagram.scene.Colour;
import org.flexfolio.dsl.ide.diagram.scene.Shape;

/** Some rows of a node, names at the left and values at the right. */
record Table(Node node, List<Row> rows, int hidden) implements Figure {
    private static final double LINE = 17;
    private static final double GAP = 14;
    private static final double WIDEST_VALUE = 170;
    private static final int MOST_OF_PART = 2;

    /** If not all fit, those at fault come first, then those that the scenario sets, then the sizes. */
    static Table of(Node node, int most) {
        List<Row> all = node.rows();
        List<Row> kept = Stream.concat(
                        foremost(all.stream().filter(row -> !row.isOfPart()).toList(), most),
                        foremost(all.stream().filter(Row::isOfPart).toList(), MOST_OF_PART))
                .toList();
        return new Table(node, all.stream().filter(kept::contains).toList(), all.size() - kept.size());
    }

    private static Stream<Row> foremost(List<Row> rows, int most) {
        return rows.stream()
                .sorted(Comparator.comparing((Row row) -> row.problems().isEmpty())
                        .thenComparing(row -> row.standing() != Row.Standing.REPLACED)
                        .thenComparing(row -> !row.isSize()))
                .limit(rows.size() <= most + 1 ? most + 1 : most);
    }

    static Type valueType(Row row) {
        Colour plain =
                switch (row.standing()) {
                    case WRITTEN -> Palette.INK;
                    case REPLACED -> Palette.GRID;
                    case DEFAULT -> Palette.MUTED;
                };
        return new Type(
                Type.BODY.size(),
                row.standing() == Row.Standing.REPLACED,
                Palette.alarm(row.problems()).orElse(plain));
    }

    @Override
    public double width() {
        return rows.stream()
                .mapToDouble(row -> Type.CAPTION.width(row.property())
                        + GAP
                        + Math.min(WIDEST_VALUE, valueType(row).width(row.value())))
                .max()
                .orElse(0);
    }

    @Override
    public double height() {
        return LINE * (rows.size() + Math.min(1, hidden));
    }

    @Override
    public void paint(Canvas canvas, Bounds bounds) {
        double y = bounds.y();
        for (Row row : rows) {
            double label = Type.CAPTION.width(row.property());
            canvas.text(row.property(), Type.CAPTION, bounds.x(), y + 12.5, label);
            canvas.text(
                    row.value(),
                    valueType(row),
                    bounds.right(),
                    y + 12.5,
                    bounds.width() - label - GAP,
                    Shape.Anchor.END);
            canvas.region(new Bounds(bounds.x(), y, bounds.width(), LINE), node, row, row.tooltip());
            y += LINE;
        }
        if (hidden > 0) {
            canvas.text("and " + hidden + " more", Type.CAPTION.in(Palette.WIRE), bounds.x(), y + 12.5, bounds.width());
        }
    }
}
