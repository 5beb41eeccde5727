package org.flexfolio.dsl.ide.diagram.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.flexfolio.dsl.ide.diagram.model.Node;
import org.flexfolio.dsl.ide.diagram.model.Problem;
import org.flexfolio.dsl.ide.diagram.model.Row;
import org.flexfolio.dsl.ide.diagram.scene.Bounds;
import org.flexfolio.dsl.ide.diagram.scene.Colour;
import org.flexfolio.dsl.ide.diagram.scene.Handle;
import org.flexfolio.dsl.ide.diagram.scene.Region;
import org.flexfolio.dsl.ide.diagram.scene.Scene;
import org.flexfolio.dsl.ide.diagram.scene.Shape;
import org.flexfolio.dsl.ide.diagram.scene.Source;
import org.flexfolio.dsl.ide.diagram.scene.Stroke;

/** Collects the shapes and regions of a scene. */
final class Canvas {
    private static final int MOST_PROBLEMS_IN_A_TOOLTIP = 5;
    private static final int LONGEST_TOOLTIP_LINE = 400;
    private static final int MOST_TOOLTIP_LINES = 40;

    private final List<Shape> shapes = new ArrayList<>();
    private final List<Region> regions = new ArrayList<>();

    Scene scene(String title, double width, double height) {
        return new Scene(title, width, height, Palette.PAPER, List.copyOf(shapes), List.copyOf(regions));
    }

    void add(Shape shape) {
        shapes.add(shape);
    }

    void box(Bounds bounds, double radius, Colour fill) {
        add(new Shape.Box(bounds, radius, Optional.of(fill), Optional.empty()));
    }

    void box(Bounds bounds, double radius, Colour fill, Stroke stroke) {
        add(new Shape.Box(bounds, radius, Optional.of(fill), Optional.of(stroke)));
    }

    /** The box of a node, whose outline shows its faults. */
    void box(Node node, Bounds bounds, double radius, Colour fill, Colour outline) {
        Optional<Colour> alarm = Palette.alarm(node.problems());
        box(bounds, radius, fill, new Stroke(alarm.orElse(outline), alarm.isPresent() ? 1.6 : 1, node.isUnfinished()));
        region(bounds, node);
    }

    void dot(double x, double y, double radius, Colour fill) {
        box(new Bounds(x - radius, y - radius, 2 * radius, 2 * radius), radius, fill);
    }

    void line(Colour colour, double width, double... points) {
        line(new Stroke(colour, width, false), points);
    }

    void line(Stroke stroke, double... points) {
        add(new Shape.Line(points, false, Optional.empty(), Optional.of(stroke)));
    }

    void polygon(Colour fill, double... points) {
        add(new Shape.Line(points, true, Optional.of(fill), Optional.of(new Stroke(fill, 1.5, false))));
    }

    void text(String text, Type type, double x, double baseline, double room) {
        text(text, type, x, baseline, room, Shape.Anchor.START);
    }

    void text(String text, Type type, double x, double baseline, double room, Shape.Anchor anchor) {
        String line = type.fitted(text, room);
        if (!line.isBlank()) {
            add(new Shape.Text(line, x, baseline, anchor, type.size(), type.bold(), type.colour(), type.width(line)));
        }
    }

    /** A disc for an error and a triangle for a warning, so that colour is not the only sign. */
    void badge(double x, double y, boolean isError) {
        if (isError) {
            dot(x, y, 8, Palette.ERROR);
            line(Palette.PAPER, 1.8, x - 3, y - 3, x + 3, y + 3);
            line(Palette.PAPER, 1.8, x - 3, y + 3, x + 3, y - 3);
        } else {
            polygon(Palette.WARNING, x, y - 7.5, x + 8, y + 6, x - 8, y + 6);
            line(Palette.PAPER, 1.7, x, y - 2.8, x, y + 0.8);
            dot(x, y + 3.8, 1, Palette.PAPER);
        }
    }

    /** On the top right corner of a node that has problems; a click leads to the worst. */
    void badge(Node node, Bounds around) {
        node.problems().stream()
                .min(Comparator.comparing(problem -> !problem.isError()))
                .ifPresent(worst -> {
                    double x = around.right() - 4;
                    double y = around.y() + 3;
                    badge(x, y, worst.isError());
                    region(
                            new Bounds(x - 9, y - 9, 18, 18),
                            node.problems(),
                            "",
                            Optional.of(worst.source()),
                            node.handle(),
                            Optional.empty());
                });
    }

    void region(Bounds bounds, Node node) {
        region(bounds, node.problems(), node.tooltip(), Optional.of(node.source()), node.handle(), Optional.empty());
    }

    void region(Bounds bounds, Node node, Row row, String tooltip) {
        region(bounds, row.problems(), tooltip, Optional.of(row.source()), node.handle(), Optional.of(row.property()));
    }

    void region(Bounds bounds, Problem problem) {
        region(bounds, List.of(problem), "", Optional.of(problem.source()), Optional.empty(), Optional.empty());
    }

    private void region(
            Bounds bounds,
            List<Problem> problems,
            String about,
            Optional<Source> source,
            Optional<Handle> element,
            Optional<String> property) {
        int hidden = problems.size() - MOST_PROBLEMS_IN_A_TOOLTIP;
        String faults = problems.stream()
                        .limit(MOST_PROBLEMS_IN_A_TOOLTIP)
                        .map(Problem::tooltip)
                        .collect(Collectors.joining("\n"))
                + (hidden > 0 ? "\nand " + hidden + " more" : "");
        String tooltip = (faults + "\n\n" + about)
                .strip()
                .lines()
                .limit(MOST_TOOLTIP_LINES)
                .map(line ->
                        line.length() > LONGEST_TOOLTIP_LINE ? line.substring(0, LONGEST_TOOLTIP_LINE) + "…" : line)
                .collect(Collectors.joining("\n"));
        regions.add(new Region(bounds, tooltip, source, element, property));
    }
}
