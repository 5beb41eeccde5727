package org.flexfolio.dsl.ide.diagram.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayerConstraint;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkPort;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.ide.diagram.model.Node;
import org.flexfolio.dsl.ide.diagram.model.Trade;
import org.flexfolio.dsl.ide.diagram.scene.Bounds;
import org.flexfolio.dsl.ide.diagram.scene.Colour;
import org.flexfolio.dsl.ide.diagram.scene.Shape;
import org.flexfolio.dsl.ide.diagram.scene.Stroke;

/** Assets at the left and markets at the right, joined by ELK's layered layout. Each market has one bus. */
final class Flows implements Figure {
    /** Kept free beside the assets, for the words on their lines. */
    private static final double LEAD = 124;

    private static final double LONGEST_STRETCH = 200;
    private static final double LINE_ROOM = 12;
    private static final double ARROW = 7;
    private static final String UNDELIVERABLE = "its bid cannot be delivered";

    private record Trader(Trade.Fleet fleet, Figure figure, ElkNode box, List<ElkEdge> edges) {}

    private record Venue(Card card, ElkNode box, boolean isReserve, boolean isAuction, boolean isRefused) {}

    private final ElkNode graph = Elk.graph();
    private final List<Trader> traders = new ArrayList<>();
    private final List<Venue> venues = new ArrayList<>();

    /** {@code room} is the width that a group of assets may take. */
    Flows(Trade trade, double room) {
        graph.setProperty(CoreOptions.DIRECTION, Direction.RIGHT);
        graph.setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
        graph.setProperty(CoreOptions.SEPARATE_CONNECTED_COMPONENTS, false);
        graph.setProperty(CoreOptions.SPACING_NODE_NODE, 10.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 70.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 24.0);
        graph.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.NODES_AND_EDGES);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.SIMPLE);
        List<Figure> figures =
                trade.fleets().stream().map(fleet -> figure(fleet, room)).toList();
        double widest = figures.stream().mapToDouble(Figure::width).max().orElse(0);
        for (int i = 0; i < figures.size(); i++) {
            double lines = LINE_ROOM * (trade.fleets().get(i).serves().size() + 1);
            ElkNode box = Elk.node(graph, widest + LEAD, Math.max(figures.get(i).height(), lines));
            traders.add(new Trader(trade.fleets().get(i), figures.get(i), box, new ArrayList<>()));
        }
        addMarkets(trade.markets(), trade.undeliverable());
        new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());
    }

    private void addMarkets(List<Node> markets, Set<Integer> undeliverable) {
        List<Card> cards = IntStream.range(0, markets.size())
                .mapToObj(i -> Card.market(
                        undeliverable.contains(i) ? markets.get(i).captioned(UNDELIVERABLE) : markets.get(i),
                        undeliverable.contains(i) ? Palette.ERROR : Palette.market(i)))
                .toList();
        double widest = cards.stream().mapToDouble(Card::width).max().orElse(0);
        for (int i = 0; i < cards.size(); i++) {
            ElkNode box = Elk.node(graph, widest, cards.get(i).height());
            box.setProperty(LayeredOptions.LAYERING_LAYER_CONSTRAINT, LayerConstraint.LAST);
            boolean isAuction = markets.get(i).is(kind -> kind == BlockKind.AUCTION);
            venues.add(new Venue(
                    cards.get(i),
                    box,
                    isAuction || markets.get(i).is(BlockKind::isReserve),
                    isAuction,
                    undeliverable.contains(i)));
            ElkPort port = ElkGraphUtil.createPort(box);
            for (Trader trader : traders) {
                if (trader.fleet().serves().contains(i)) {
                    trader.edges().add(ElkGraphUtil.createSimpleEdge(trader.box(), port));
                }
            }
        }
    }

    private static Figure figure(Trade.Fleet fleet, double room) {
        if (fleet.assets().size() == 1) {
            return Card.compact(fleet.assets().get(0));
        }
        Symbol symbol = Symbol.of(Optional.of(fleet.kind()));
        Heading heading =
                new Heading(symbol, fleet.kind().keyword(), fleet.assets().size() + " assets");
        Shelves chips = Shelves.within(fleet.assets().stream().map(Chip::new).toList(), 8, room);
        return new Panel(
                Optional.empty(),
                new Column(List.of(heading, chips), 10),
                symbol.colour().tint(0.04),
                symbol.colour().tint(0.45));
    }

    @Override
    public double width() {
        return Heading.INDENT + graph.getWidth();
    }

    @Override
    public double height() {
        return graph.getHeight();
    }

    @Override
    public void paint(Canvas canvas, Bounds bounds) {
        double left = bounds.x() + Heading.INDENT;
        double stretch = Math.min(LONGEST_STRETCH, (bounds.width() - width()) / 2);
        double x = left + stretch;
        for (Trader trader : traders) {
            ElkNode box = trader.box();
            Bounds place =
                    new Bounds(left + box.getX(), bounds.y() + box.getY(), box.getWidth() - LEAD, box.getHeight());
            trader.figure().paint(canvas, place);
            paintLines(canvas, trader, place, x, bounds.y());
        }
        for (Venue venue : venues) {
            ElkNode box = venue.box();
            venue.card()
                    .paint(
                            canvas,
                            new Bounds(x + box.getX(), bounds.y() + box.getY(), box.getWidth(), box.getHeight()));
        }
    }

    private String role(Trade.Fleet fleet) {
        long reserves = fleet.serves().stream()
                .filter(market -> venues.get(market).isReserve())
                .count();
        if (reserves > 0) {
            return reserves == fleet.serves().size() ? "holds reserve" : "trades, reserves";
        }
        return fleet.buys() && fleet.sells() ? "buys and sells" : fleet.buys() ? "buys" : "sells";
    }

    /** An arrow points the way that traded energy goes. A dashed line is a reserve. */
    private void paintLines(Canvas canvas, Trader trader, Bounds place, double dx, double dy) {
        Trade.Fleet fleet = trader.fleet();
        double start = place.right();
        double tip = dx + trader.box().getX() + trader.box().getWidth();
        double top = trader.edges().isEmpty() ? place.y() + place.height() / 2 + 10 : place.bottom();
        for (int i = 0; i < trader.edges().size(); i++) {
            ElkEdge edge = trader.edges().get(i);
            ElkEdgeSection route = edge.getSections().get(0);
            Venue venue = venues.get(fleet.serves().get(i));
            Colour colour = venue.isRefused()
                    ? Palette.ERROR
                    : Palette.market(fleet.serves().get(i));
            double y = dy + route.getStartY();
            DoubleStream.Builder points = DoubleStream.builder().add(start + 1).add(y);
            route.getBendPoints().forEach(bend -> points.add(dx + bend.getX()).add(dy + bend.getY()));
            canvas.line(
                    new Stroke(colour, 1.6, venue.isReserve()),
                    points.add(dx + route.getEndX())
                            .add(dy + route.getEndY())
                            .build()
                            .toArray());
            edge.getProperty(CoreOptions.JUNCTION_POINTS)
                    .forEach(joint -> canvas.dot(dx + joint.x, dy + joint.y, 2.8, colour));
            if (fleet.buys() && !venue.isReserve()) {
                canvas.polygon(colour, start + 2, y, start + 2 + ARROW, y - 3.5, start + 2 + ARROW, y + 3.5);
            }
            if (fleet.sells() && !venue.isReserve()) {

                canvas.polygon(colour, tip, y, tip - ARROW, y - 3.5, tip - ARROW, y + 3.5);
            }
            top = Math.min(top, y);
        }
        String role = role(fleet);
        String idle = venues.stream().anyMatch(Venue::isAuction)
                ? "energy only"
                : venues.stream().allMatch(Venue::isReserve) ? "has no market" : "cannot trade";
        canvas.text(
                trader.edges().isEmpty() ? idle : role,
                Type.CAPTION,
                trader.edges().isEmpty() ? start + LEAD / 2 : (start + tip) / 2,
                top - 6,
                LEAD - 24,
                Shape.Anchor.MIDDLE);
    }
}
