package org.flexfolio.dsl.ide.diagram.figure;

import java.util.List;
import org.flexfolio.dsl.ide.diagram.model.Problem;
import org.flexfolio.dsl.ide.diagram.scene.Bounds;
import org.flexfolio.dsl.ide.diagram.scene.Colour;
import org.flexfolio.dsl.ide.diagram.scene.Stroke;

/** The faults in words: a picture has no hover, and some faults belong to no figure. */
final class ProblemList implements Figure {
    private static final int MOST = 10;
    private static final double PADDING = 14;
    private static final double LINE = 16;
    private static final double GAP = 8;
    private static final double BADGE = 26;

    private final List<Problem> shown;
    private final int hidden;
    private final double width;
    private final double places;

    ProblemList(List<Problem> problems, double width) {
        this.shown = problems.subList(0, Math.min(MOST, problems.size()));
        this.hidden = problems.size() - shown.size();
        this.width = width;
        this.places = Math.min(
                width / 4,
                shown.stream()
                        .mapToDouble(problem -> Type.CAPTION.width(problem.where()))
                        .max()
                        .orElse(0));
    }

    @Override
    public double width() {
        return width;
    }

    @Override
    public double height() {
        return shown.stream()
                        .mapToDouble(problem -> lines(problem).size() * LINE + GAP)
                        .sum()
                + (hidden > 0 ? LINE : -GAP)
                + 2 * PADDING;
    }

    @Override
    public void paint(Canvas canvas, Bounds bounds) {
        Colour alarm = Palette.alarm(shown).orElse(Palette.MUTED);
        canvas.box(bounds, 12, alarm.tint(0.04), new Stroke(alarm.tint(0.35), 1, false));
        double x = bounds.x() + PADDING;
        double y = bounds.y() + PADDING;
        for (Problem problem : shown) {
            List<String> lines = lines(problem);
            canvas.badge(x + 8, y + LINE / 2, problem.isError());
            canvas.text(problem.where(), Type.CAPTION, x + BADGE, y + 12, places);
            canvas.region(new Bounds(x, y, width - 2 * PADDING, lines.size() * LINE), problem);
            for (String line : lines) {
                canvas.text(line, Type.BODY, x + BADGE + places + GAP, y + 12, room());
                y += LINE;
            }
            y += GAP;
        }
        if (hidden > 0) {
            canvas.text("and " + hidden + " more", Type.CAPTION, x + BADGE, y + 12, room());
        }
    }

    private List<String> lines(Problem problem) {
        return Type.BODY.wrapped(problem.message(), room(), 3);
    }

    private double room() {
        return width - 2 * PADDING - BADGE - places - GAP;
    }
}
