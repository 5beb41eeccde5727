package org.flexfolio.dsl.ide.diagram.figure;

import java.util.Optional;
import org.flexfolio.dsl.ide.diagram.model.Node;
import org.flexfolio.dsl.ide.diagram.scene.Bounds;
import org.flexfolio.dsl.ide.diagram.scene.Colour;
import org.flexfolio.dsl.ide.diagram.scene.Stroke;

/** Some content in a box. With a node, the box stands for that block. */
record Panel(Optional<Node> node, Figure content, Colour fill, Colour outline) implements Figure {
    private static final double PADDING = Card.PADDING;

    static Panel plain(Figure content) {
        return new Panel(Optional.empty(), content, Palette.PANEL, Palette.RULE);
    }

    @Override
    public double width() {
        return content.width() + 2 * PADDING;
    }

    @Override
    public double height() {
        return content.height() + 2 * PADDING;
    }

    @Override
    public void paint(Canvas canvas, Bounds bounds) {
        node.ifPresentOrElse(
                block -> canvas.box(block, bounds, 12, fill, outline),
                () -> canvas.box(bounds, 12, fill, new Stroke(outline, 1, false)));
        content.paint(
                canvas,
                new Bounds(bounds.x() + PADDING, bounds.y() + PADDING, bounds.width() - 2 * PADDING, content.height()));
        node.ifPresent(block -> canvas.badge(block, bounds));
    }
}
