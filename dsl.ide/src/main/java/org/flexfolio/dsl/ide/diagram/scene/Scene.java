package org.flexfolio.dsl.ide.diagram.scene;

import java.util.List;
import java.util.Optional;

/**
 * A whole drawing, from (0, 0) to its width and height. It holds nothing of the model, so any thread may use it.
 *
 * @param shapes in painting order, on top of the background
 * @param regions an inner one comes after the one around it
 */
public record Scene(
        String title, double width, double height, Colour background, List<Shape> shapes, List<Region> regions) {

    /** The innermost region at a point. */
    public Optional<Region> regionAt(double x, double y) {
        return regions.stream().filter(region -> region.bounds().contains(x, y)).reduce((outer, inner) -> inner);
    }

    /** The whole of a block's figure, to mark it as selected. */
    public Optional<Region> regionOf(Handle element) {
        return regions.stream()
                .filter(region -> region.element().equals(Optional.of(element)))
                .findFirst();
    }
}
