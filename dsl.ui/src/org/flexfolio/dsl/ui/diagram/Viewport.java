package org.flexfolio.dsl.ui.diagram;

import org.eclipse.swt.graphics.Rectangle;
import org.flexfolio.dsl.ide.diagram.scene.Bounds;
import org.flexfolio.dsl.ide.diagram.scene.Scene;

/** Where a scene lies on the canvas: its origin at (x, y), enlarged by {@code zoom}. */
record Viewport(double zoom, double x, double y) {
    private static final double SMALLEST = 0.05;
    private static final double LARGEST = 6;
    private static final double LEGIBLE = 0.65;
    private static final int MARGIN_PIXELS = 24;

    /** The whole scene, centred. A small scene is enlarged only a little. */
    static Viewport fitting(Scene scene, Rectangle client) {
        double zoom = Math.min(client.width / scene.width(), client.height / scene.height());
        return new Viewport(Math.max(SMALLEST, Math.min(1.15, zoom)), 0, 0).within(scene, client);
    }

    /** The whole scene if its text can then be read, and else its top left corner. */
    static Viewport legible(Scene scene, Rectangle client) {
        return new Viewport(Math.max(LEGIBLE, fitting(scene, client).zoom), 0, 0).within(scene, client);
    }

    /** Moved no further than it takes to show a part of the scene, or the top left corner of a large one. */
    Viewport showing(Bounds part, Rectangle client) {
        return moved(
                shift(x + part.x() * zoom, part.width() * zoom, client.width),
                shift(y + part.y() * zoom, part.height() * zoom, client.height));
    }

    private static double shift(double start, double length, int room) {
        return Math.max(MARGIN_PIXELS - start, Math.min(0, room - MARGIN_PIXELS - start - length));
    }

    /** Keeps the canvas point (atX, atY) over the same point of the scene. */
    Viewport zoomed(double factor, double atX, double atY) {
        double next = Math.max(SMALLEST, Math.min(LARGEST, zoom * factor));
        return new Viewport(next, atX - sceneX(atX) * next, atY - sceneY(atY) * next);
    }

    Viewport moved(double dx, double dy) {
        return new Viewport(zoom, x + dx, y + dy);
    }

    /** The scene cannot be pushed out of sight; where it is narrower than the canvas it is centred. */
    Viewport within(Scene scene, Rectangle client) {
        double spareX = client.width - scene.width() * zoom;
        double spareY = client.height - scene.height() * zoom;
        return new Viewport(
                zoom,
                spareX >= 0 ? spareX / 2 : Math.max(spareX, Math.min(0, x)),
                spareY >= 0 ? 0 : Math.max(spareY, Math.min(0, y)));
    }

    double sceneX(double canvasX) {
        return (canvasX - x) / zoom;
    }

    double sceneY(double canvasY) {
        return (canvasY - y) / zoom;
    }

    Bounds visible(Rectangle client) {
        return new Bounds(sceneX(0), sceneY(0), client.width / zoom, client.height / zoom);
    }
}
