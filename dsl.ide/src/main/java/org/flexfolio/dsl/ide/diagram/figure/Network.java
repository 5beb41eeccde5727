package org.flexfolio.dsl.ide.diagram.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.ide.diagram.model.Node;
import org.flexfolio.dsl.ide.diagram.scene.Bounds;

/** The zones of a system with their units, and each line as a card on the wire between two, by ELK's layered layout. */
final class Network implements Figure {
    private static final double SCREEN = 1.7;
    private static final double GAP = 12;
    private static final double THICKNESS = 2.2;

    private record Box(Figure figure, ElkNode place) {}

    private final ElkNode graph = Elk.graph();
    private final List<Box> boxes = new ArrayList<>();

    private Network(List<Node> members, List<Figure> figures, Direction direction) {
        graph.setProperty(CoreOptions.DIRECTION, direction);
        graph.setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
        graph.setProperty(CoreOptions.ASPECT_RATIO, SCREEN);
        graph.setProperty(CoreOptions.SPACING_NODE_NODE, 2 * GAP);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 3 * GAP);
        graph.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NODES_AND_EDGES);
        Map<String, ElkNode> zones = new HashMap<>();
        for (int m = 0; m < members.size(); m++) {
            Figure figure = figures.get(m);
            boxes.add(new Box(figure, Elk.node(graph, figure.width(), figure.height())));
            if (members.get(m).is(BlockKind.ZONE::equals)) {
                zones.putIfAbsent(members.get(m).name(), boxes.get(m).place());
            }
        }
        for (int m = 0; m < members.size(); m++) {
            ElkNode line = boxes.get(m).place();
            List<ElkNode> ends = members.get(m).ends().stream()
                    .flatMap(name -> Stream.ofNullable(zones.get(name)))
                    .toList();
            ends.stream().limit(1).forEach(first -> ElkGraphUtil.createSimpleEdge(first, line));
            ends.stream().skip(1).forEach(later -> ElkGraphUtil.createSimpleEdge(line, later));
        }
        new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());
    }

    /** A system under its heading, across or downward, whichever fits a screen better. */
    static Figure of(Node system, Function<Node, Card> card) {
        List<Figure> figures = system.children().stream()
                .map(member -> member.is(kind -> kind == BlockKind.LINE || kind == BlockKind.RESERVE)
                        ? Card.full(member)
                        : Frame.of(member, card))
                .toList();
        List<Figure> parts = new ArrayList<>(List.of(Heading.of(system)));
        if (!system.rows().isEmpty()) {
            parts.add(new Strip(system));
        }
        if (!figures.isEmpty()) {
            parts.add(Stream.of(Direction.RIGHT, Direction.DOWN)
                    .map(direction -> new Network(system.children(), figures, direction))
                    .min(Comparator.comparingDouble(network -> Shelves.cost(network, 0, SCREEN)))
                    .orElseThrow());
        }
        return new Panel(Optional.of(system), new Column(parts, GAP), Palette.PANEL, Palette.RULE);
    }

    @Override
    public double width() {
        return graph.getWidth();
    }

    @Override
    public double height() {
        return graph.getHeight();
    }

    @Override
    public void paint(Canvas canvas, Bounds bounds) {
        for (Box box : boxes) {
            ElkNode place = box.place();
            box.figure()
                    .paint(
                            canvas,
                            new Bounds(
                                    bounds.x() + place.getX(),
                                    bounds.y() + place.getY(),
                                    place.getWidth(),
                                    place.getHeight()));
        }
        for (ElkEdge edge : graph.getContainedEdges()) {
            ElkEdgeSection route = edge.getSections().get(0);
            DoubleStream.Builder points =
                    DoubleStream.builder().add(bounds.x() + route.getStartX()).add(bounds.y() + route.getStartY());
            route.getBendPoints()
                    .forEach(bend -> points.add(bounds.x() + bend.getX()).add(bounds.y() + bend.getY()));
            double[] wire = points.add(bounds.x() + route.getEndX())
                    .add(bounds.y() + route.getEndY())
                    .build()
                    .toArray();
            canvas.line(Palette.GRID, THICKNESS, wire);
            canvas.dot(wire[0], wire[1], THICKNESS + 1.3, Palette.GRID);
            canvas.dot(wire[wire.length - 2], wire[wire.length - 1], THICKNESS + 1.3, Palette.GRID);
        }
    }
}
