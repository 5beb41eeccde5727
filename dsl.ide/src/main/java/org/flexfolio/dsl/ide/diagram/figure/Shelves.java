package org.flexfolio.dsl.ide.diagram.figure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.util.BoxLayoutProvider;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkNode;
import org.flexfolio.dsl.ide.diagram.scene.Bounds;

/** Figures in rows, in the order given, packed by ELK's box layout into a rectangle of about a wanted shape. */
final class Shelves implements Figure {
    /** The aspect ratios to ask ELK for. It only aims at one, so the result that fits best is kept. */
    private static final double[] SPREADS = DoubleStream.iterate(0.3, ratio -> ratio < 300, ratio -> ratio * 1.3)
            .toArray();

    /** How much empty room a better shape is worth. */
    private static final double SHAPE_WEIGHT = 0.3;

    private static final double FAR_WORSE = 1e6;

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
        return best(figures, gap, headroom, shelves -> cost(shelves, gap, shape));
    }

    /** As low as this width allows. */
    static Shelves within(List<? extends Figure> figures, double gap, double room) {
        return best(figures, gap, 0, shelves -> shelves.width <= room ? shelves.height : shelves.width * FAR_WORSE);
    }

    private static Shelves best(
            List<? extends Figure> figures, double gap, double headroom, ToDoubleFunction<Shelves> cost) {
        List<Figure> all = List.copyOf(figures);
        ElkNode graph = graph(all, gap, headroom);
        List<Shelves> trials = new ArrayList<>();
        for (double spread : SPREADS) {
            List<Bounds> places = packed(graph, headroom, spread);
            trials.add(new Shelves(all, places));
            if (places.stream().allMatch(place -> place.y() == places.get(0).y())) {
                break;
            }
        }
        return Collections.min(trials, Comparator.comparingDouble(cost)).levelled();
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

    /** Cards share one width, and so do chips, so that they form columns. */
    private static double[] widths(List<Figure> figures) {
        double widest = figures.stream()
                .filter(figure -> !(figure instanceof Frame))
                .mapToDouble(Figure::width)
                .max()
                .orElse(0);
        return figures.stream()
                .mapToDouble(figure -> figure instanceof Frame ? figure.width() : widest)
                .toArray();
    }

    private static ElkNode graph(List<Figure> figures, double gap, double headroom) {
        double[] widths = widths(figures);
        ElkNode graph = Elk.graph();
        graph.setProperty(CoreOptions.SPACING_NODE_NODE, gap);
        for (int i = 0; i < figures.size(); i++) {
            Elk.node(graph, widths[i], figures.get(i).height() + headroom)
                    .setProperty(CoreOptions.PRIORITY, figures.size() - i);
        }
        return graph;
    }

    private static List<Bounds> packed(ElkNode graph, double headroom, double spread) {
        graph.setProperty(CoreOptions.ASPECT_RATIO, spread);
        new BoxLayoutProvider().layout(graph, new NullElkProgressMonitor());
        return graph.getChildren().stream()
                .map(box -> new Bounds(box.getX(), box.getY() + headroom, box.getWidth(), box.getHeight() - headroom))
                .toList();
    }

    /** Its area, and more the further it is from the wanted shape. */
    static double cost(Figure figure, double gap, double shape) {
        double misshapen = Math.log((figure.width() + gap) / (figure.height() + gap) / shape);
        return (figure.width() + gap) * (figure.height() + gap) * (1 + SHAPE_WEIGHT * misshapen * misshapen);
    }

    /** The frames of one row end on one line. */
    private Shelves levelled() {
        Map<Double, Double> tallest = new HashMap<>();
        places.forEach(place -> tallest.merge(place.y(), place.height(), Math::max));
        List<Bounds> level = new ArrayList<>(places);
        for (int i = 0; i < figures.size(); i++) {
            Bounds place = places.get(i);
            if (figures.get(i) instanceof Frame) {
                level.set(
                        i,
                        new Bounds(
                                place.x(), place.y(), place.width(), tallest.getOrDefault(place.y(), place.height())));
            }
        }
        return new Shelves(figures, level);
    }
}
