package org.flexfolio.dsl.ide.diagram.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.util.BoxLayoutProvider;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.flexfolio.dsl.ide.diagram.scene.Bounds;

/** Figures in rows, in the order given, packed by ELK's box layout into a rectangle of about a wanted shape. */
final class Shelves implements Figure {
    /** The row widths to try, in ELK's terms: as multiples of the side of a square of the same area. */
    private static final double[] SPREADS = {0.5, 0.8, 1, 1.15, 1.3, 1.45, 1.6, 1.8, 2, 2.3, 2.7, 3.2, 4, 5, 7};

    /** How much empty room a better shape is worth. */
    private static final double SHAPE_WEIGHT = 0.3;

    private final List<Figure> figures;
    private final List<Bounds> places;
    private final double width;
    private final double height;

    private Shelves(List<Figure> figures, List<Bounds> places) {
        this.figures = figures;
        this.places = places;
        this.width = places.stream().mapToDouble(Bounds::right).max().orElse(0);
        this.height = places.stream().mapToDouble(Bounds::bottom).max().orElse(0);
    }

    /**
     * @param headroom kept free above each row
     * @param shape the wanted width over height
     */
    static Shelves of(List<? extends Figure> figures, double gap, double headroom, double shape) {
        List<Figure> all = List.copyOf(figures);
        double[] widths = widths(all);
        return Arrays.stream(SPREADS)
                .mapToObj(spread -> new Shelves(all, packed(all, widths, gap, headroom, spread)))
                .min(Comparator.comparingDouble(shelves -> shelves.cost(gap, shape)))
                .orElseThrow()
                .levelled();
    }

    /** Relative to its own corner. */
    List<Bounds> places() {
        return places;
    }

    @Override
    public double width() {
        return width;
    }

    @Override
    public double height() {
        return height;
    }

    @Override
    public void paint(Canvas canvas, Bounds bounds) {
        for (int i = 0; i < figures.size(); i++) {
            figures.get(i).paint(canvas, places.get(i).moved(bounds.x(), bounds.y()));
        }
    }

    /** Cards share one width, so that they form columns. */
    private static double[] widths(List<Figure> figures) {
        double card = figures.stream()
                .filter(Card.class::isInstance)
                .mapToDouble(Figure::width)
                .max()
                .orElse(0);
        return figures.stream()
                .mapToDouble(figure -> figure instanceof Card ? card : figure.width())
                .toArray();
    }

    private static List<Bounds> packed(
            List<Figure> figures, double[] widths, double gap, double headroom, double spread) {
        if (figures.isEmpty()) {
            return List.of();
        }
        ElkNode graph = Elk.graph();
        graph.setProperty(CoreOptions.SPACING_NODE_NODE, gap);
        graph.setProperty(CoreOptions.ASPECT_RATIO, spread);
        for (int i = 0; i < figures.size(); i++) {
            Elk.node(graph, widths[i], figures.get(i).height() + headroom)
                    .setProperty(CoreOptions.PRIORITY, figures.size() - i);
        }
        new BoxLayoutProvider().layout(graph, new NullElkProgressMonitor());
        return graph.getChildren().stream()
                .map(box -> new Bounds(box.getX(), box.getY() + headroom, box.getWidth(), box.getHeight() - headroom))
                .toList();
    }

    private double cost(double gap, double shape) {
        double misshapen = Math.log((width + gap) / (height + gap) / shape);
        return (width + gap) * (height + gap) * (1 + SHAPE_WEIGHT * misshapen * misshapen);
    }

    /** Neighbours of one sort end on one line. */
    private Shelves levelled() {
        Map<List<Object>, Double> tallest = new HashMap<>();
        for (int i = 0; i < figures.size(); i++) {
            tallest.merge(sort(i), places.get(i).height(), Math::max);
        }
        List<Bounds> level = new ArrayList<>();
        for (int i = 0; i < figures.size(); i++) {
            Bounds place = places.get(i);
            level.add(new Bounds(place.x(), place.y(), place.width(), tallest.getOrDefault(sort(i), place.height())));
        }
        return new Shelves(figures, level);
    }

    private List<Object> sort(int index) {
        return List.of(places.get(index).y(), figures.get(index).getClass());
    }
}
