package org.flexfolio.dsl.ide.diagram.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.ide.diagram.model.Node;
import org.flexfolio.dsl.ide.diagram.model.Problem;
import org.flexfolio.dsl.ide.diagram.model.Topology;
import org.flexfolio.dsl.ide.diagram.model.Trade;
import org.flexfolio.dsl.ide.diagram.scene.Bounds;
import org.flexfolio.dsl.ide.diagram.scene.Scene;
import org.flexfolio.dsl.ide.diagram.scene.Shape;

/** Puts the diagrams of one file under its name, and its faults under them. */
public final class Page {
    private static final double MARGIN = 20;
    private static final double TITLE = 34;
    private static final double GAP = 16;
    private static final double NARROWEST = 480;
    private static final double USUAL_WIDTH = 900;

    /** With more assets than this, each shows only its sizes. */
    private static final int MOST_FULL_CARDS = 24;

    private Page() {}

    public static Scene draw(String title, Optional<Topology> topology, Optional<Trade> trade, List<Problem> problems) {
        List<Figure> parts = new ArrayList<>();
        topology.ifPresent(shown -> parts.addAll(figures(shown)));
        double room = Math.max(USUAL_WIDTH, new Column(parts, GAP).width());
        trade.ifPresent(shown -> parts.addAll(figures(shown, room)));
        double width = Math.ceil(Math.max(NARROWEST, new Column(parts, GAP).width()));
        if (!problems.isEmpty()) {
            parts.add(new ProblemList(problems, width));
        }
        Column column = new Column(parts, GAP);
        Canvas canvas = new Canvas();
        String tally = tally(problems);
        Type tallyType = Type.BODY.in(Palette.alarm(problems).orElse(Palette.MUTED));
        canvas.text(title, Type.TITLE, MARGIN, MARGIN + 16, width - tallyType.width(tally) - GAP);
        canvas.text(tally, tallyType, MARGIN + width, MARGIN + 16, width, Shape.Anchor.END);
        column.paint(canvas, new Bounds(MARGIN, MARGIN + TITLE, width, column.height()));
        return canvas.scene(title, width + 2 * MARGIN, Math.ceil(column.height()) + TITLE + 2 * MARGIN);
    }

    private static List<Figure> figures(Topology topology) {
        long assets = topology.roots().stream()
                .flatMap(Node::tree)
                .filter(node -> node.is(BlockKind::isAsset))
                .count();
        Function<Node, Card> card = assets > MOST_FULL_CARDS ? Card::compact : Card::full;
        List<Figure> figures = new ArrayList<>();
        List<Figure> roots = topology.roots().stream()
                .map(root -> root.is(BlockKind.SYSTEM::equals) ? Network.of(root, card) : Frame.of(root, card))
                .toList();
        if (roots.isEmpty()) {
            figures.add(note(BlockKind.PORTFOLIO, "No portfolio yet", "Start with: portfolio Park { }"));
        } else {
            figures.add(roots.size() <= 2 ? new Column(roots, GAP) : Shelves.of(roots, GAP, 0, 1.7));
        }
        if (!topology.templates().isEmpty()) {
            figures.add(shelf(
                    new Heading(Symbol.SHEETS, "Templates", "assets to extend"),
                    topology.templates().stream().map(card).toList(),
                    new Column(figures, GAP).width()));
        }
        return figures;
    }

    private static List<Figure> figures(Trade trade, double room) {
        List<Figure> figures = new ArrayList<>();
        figures.add(trade.scenario()
                .map(scenario -> figure(scenario, trade, room))
                .orElseGet(() ->
                        note(BlockKind.SCENARIO, "No scenario yet", "A scenario says what is traded, and when.")));
        if (!trade.others().isEmpty()) {
            Heading heading = trade.scenario()
                    .map(scenario -> new Heading(Symbol.MARKET, "Other markets", "not traded in " + scenario.name()))
                    .orElse(new Heading(Symbol.MARKET, "Markets", "for a scenario to list"));
            figures.add(shelf(
                    heading,
                    trade.others().stream()
                            .map(market -> Card.market(market, Palette.MUTED))
                            .toList(),
                    room));
        }
        return figures;
    }

    private static Figure figure(Node scenario, Trade trade, double room) {
        List<Figure> parts = new ArrayList<>();
        if (!trade.fleets().isEmpty() || !trade.markets().isEmpty()) {
            parts.add(new Flows(trade, Math.max(USUAL_WIDTH, room * 0.8) / 2));
        }
        trade.timeline().ifPresent(timeline -> parts.add(new TimeBars(timeline, trade.markets())));
        if (parts.size() == 2 && new Pair(parts.get(0), parts.get(1), 0).width() + 2 * Card.PADDING <= room) {
            parts.set(0, new Pair(parts.get(0), parts.remove(1), 0));
        }
        for (List<Node> shelf : List.of(trade.uncertainty(), trade.investment())) {
            if (!shelf.isEmpty()) {
                parts.add(new Indented(
                        Shelves.within(shelf.stream().map(Card::whole).toList(), 12, room - Heading.INDENT)));
            }
        }
        if (!scenario.rows().isEmpty()) {
            parts.add(0, new Strip(scenario));
        }
        parts.add(0, Heading.of(scenario));
        return new Panel(Optional.of(scenario), new Column(parts, GAP), Palette.PANEL, Palette.RULE);
    }

    private static Figure shelf(Heading heading, List<Card> cards, double room) {
        return Panel.plain(new Pair(
                heading, Shelves.within(cards, 12, Math.max(USUAL_WIDTH, room) - heading.width() - 4 * GAP), 2 * GAP));
    }

    private static Figure note(BlockKind kind, String name, String advice) {
        return Panel.plain(new Heading(Symbol.of(Optional.of(kind)).in(Palette.MUTED), name, advice));
    }

    private static String tally(List<Problem> problems) {
        long errors = problems.stream().filter(Problem::isError).count();
        return Stream.of(count(errors, "error"), count(problems.size() - errors, "warning"))
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private static String count(long number, String noun) {
        return number == 0 ? "" : number + " " + noun + (number == 1 ? "" : "s");
    }
}
