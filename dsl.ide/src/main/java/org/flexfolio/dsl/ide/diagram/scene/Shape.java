package org.flexfolio.dsl.ide.diagram.scene;

import java.util.Optional;

/** One thing to paint: first its fill, then its stroke. */
public sealed interface Shape {
    /** A rectangle whose corners have the given radius; at half its side it is a circle. */
    record Box(Bounds bounds, double radius, Optional<Colour> fill, Optional<Stroke> stroke) implements Shape {}

    /**
     * Straight lines through points; a polygon if closed.
     *
     * @param points x0, y0, x1, y1 and so on
     */
    record Line(double[] points, boolean closed, Optional<Colour> fill, Optional<Stroke> stroke) implements Shape {}

    /**
     * One line of plain text in a sans-serif font.
     *
     * @param x where the text starts, has its middle or ends, as {@code anchor} says
     * @param y the baseline
     * @param size the font's em, in the scene's units
     * @param room the width that the layout kept free; a toolkit whose font is wider narrows the text to it
     */
    record Text(String text, double x, double y, Anchor anchor, double size, boolean bold, Colour colour, double room)
            implements Shape {}

    enum Anchor {
        START,
        MIDDLE,
        END
    }
}
