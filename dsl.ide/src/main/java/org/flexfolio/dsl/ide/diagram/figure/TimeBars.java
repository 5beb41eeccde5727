package org.flexfolio.dsl.ide.diagram.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.flexfolio.data.time.Times;
import org.flexfolio.dsl.ide.diagram.model.Node;
import org.flexfolio.dsl.ide.diagram.model.Timeline;
import org.flexfolio.dsl.ide.diagram.scene.Bounds;
import org.flexfolio.dsl.ide.diagram.scene.Colour;
import org.flexfolio.dsl.ide.diagram.scene.Shape;
import org.flexfolio.dsl.ide.diagram.scene.Stroke;

/** A bar for each series of the markets, on an axis that shows the scenario's period as a band. */
final class TimeBars implements Figure {
    private static final String TITLE = "Series";
    private static final double PADDING = 14;
    private static final double AXIS = 44;
    private static final double LINE = 38;
    private static final double THICKNESS = 10;
    private static final double NARROWEST_TRACK = 340;
    private static final double WIDEST_LABEL = 220;
    private static final double TICK_ROOM = 76;

    /** A gap of one hour in a year must still be seen. */
    private static final double NARROWEST_GAP = 2;

    private final Timeline timeline;
    private final List<Node> markets;
    private final double labels;
    private final long from;
    private final long until;

    TimeBars(Timeline timeline, List<Node> markets) {
        this.timeline = timeline;
        this.markets = markets;
        labels = Math.min(
                WIDEST_LABEL,
                timeline.bars().stream()
                        .mapToDouble(bar -> Math.max(Type.BODY.width(name(bar)), Type.CAPTION.width(bar.origin())))
                        .reduce(Type.NAME.width(TITLE), Math::max));
        // Data beyond the period matter most when some are lacking inside it, as with the file of another year.
        Timeline.Stretch period = timeline.period();
        boolean lacks = timeline.bars().stream().anyMatch(bar -> bar.state() == Timeline.State.INCOMPLETE);
        long reach = lacks ? period.seconds() : period.seconds() / 8;
        List<Timeline.Stretch> all =
                timeline.bars().stream().flatMap(bar -> bar.covered().stream()).toList();
        from = Math.max(
                period.from() - reach,
                all.stream().mapToLong(Timeline.Stretch::from).reduce(period.from(), Math::min));
        until = Math.min(
                period.until() + reach,
                all.stream().mapToLong(Timeline.Stretch::until).reduce(period.until(), Math::max));
    }

    @Override
    public double width() {
        return Heading.INDENT + labels + NARROWEST_TRACK + 6 * PADDING;
    }

    @Override
    public double height() {
        return AXIS + LINE * timeline.bars().size() + PADDING;
    }

    @Override
    public void paint(Canvas canvas, Bounds bounds) {
        Bounds box =
                new Bounds(bounds.x() + Heading.INDENT, bounds.y(), bounds.width() - Heading.INDENT, bounds.height());
        canvas.box(box, 8, Palette.PAPER, new Stroke(Palette.RULE, 1, false));
        canvas.text(TITLE, Type.NAME, box.x() + PADDING, box.y() + 23, labels);
        double left = box.x() + labels + 3.5 * PADDING;
        Bounds track = new Bounds(
                left,
                box.y() + AXIS,
                box.right() - 2.5 * PADDING - left,
                LINE * timeline.bars().size());
        paintAxis(canvas, track);
        double y = track.y();
        for (Timeline.Bar bar : timeline.bars()) {
            canvas.text(name(bar), Type.BODY, box.x() + PADDING, y + 16, labels);
            canvas.text(bar.origin(), Type.CAPTION, box.x() + PADDING, y + 31, labels);
            paintBar(canvas, bar, new Bounds(track.x(), y + 22, track.width(), THICKNESS));
            canvas.region(
                    new Bounds(box.x(), y, box.width(), LINE), markets.get(bar.market()), bar.row(), tooltip(bar));
            y += LINE;
        }
    }

    private void paintAxis(Canvas canvas, Bounds track) {
        Bounds band = span(timeline.period(), track);
        canvas.box(new Bounds(band.x(), track.y(), band.width(), track.height() + 2), 0, Palette.GRID.tint(0.06));
        canvas.line(
                Palette.GRID,
                1.5,
                band.x(),
                track.y() + 4,
                band.x(),
                track.y(),
                band.right(),
                track.y(),
                band.right(),
                track.y() + 4);
        canvas.text(
                "the scenario's period",
                Type.CAPTION.in(Palette.GRID),
                band.x() + band.width() / 2,
                track.y() - 22,
                track.width(),
                Shape.Anchor.MIDDLE);
        for (Ticks.Tick tick : Ticks.between(from, until, timeline.zone(), (int) (track.width() / TICK_ROOM))) {
            double x = x(tick.time(), track);
            canvas.line(Palette.WIRE, 1, x, track.y() - 4, x, track.y() - 1);
            canvas.text(tick.label(), Type.CAPTION, x, track.y() - 7, TICK_ROOM, Shape.Anchor.MIDDLE);
        }
    }

    private void paintBar(Canvas canvas, Timeline.Bar bar, Bounds track) {
        Colour colour = Palette.market(bar.market());
        Bounds band = span(timeline.period(), track);
        canvas.box(track, 0, Palette.RULE.tint(0.5));
        for (Bounds piece : spans(bar.covered(), track, 0)) {
            canvas.box(piece, 0, colour.tint(0.35));
        }
        Colour alarm =
                switch (bar.state()) {
                    case COMPLETE -> Palette.MUTED;
                    case FILLED -> Palette.WARNING;
                    case INCOMPLETE, UNKNOWN -> Palette.ERROR;
                };
        if (bar.state() == Timeline.State.UNKNOWN) {
            canvas.box(band, 0, Palette.PAPER, new Stroke(alarm, 1, true));
        } else {
            canvas.box(band, 0, colour);
        }
        for (Bounds gap : spans(bar.lacking(), track, NARROWEST_GAP)) {
            canvas.box(gap, 0, alarm.tint(0.15), new Stroke(alarm, 1.2, false));
        }
        canvas.text(verdict(bar), Type.CAPTION.in(alarm), band.x() + 5, track.y() - 5, track.right() - band.x() - 5);
    }

    /** Those in view; neighbours too close to tell apart are one. */
    private List<Bounds> spans(List<Timeline.Stretch> stretches, Bounds track, double narrowest) {
        List<Bounds> spans = new ArrayList<>();
        for (Timeline.Stretch stretch : stretches) {
            if (stretch.until() > from && stretch.from() < until) {
                Bounds span = span(stretch, track);
                boolean joins = !spans.isEmpty()
                        && span.x() - spans.get(spans.size() - 1).right() < 0.5;
                double left = joins ? spans.remove(spans.size() - 1).x() : span.x();
                spans.add(new Bounds(left, span.y(), Math.max(narrowest, span.right() - left), span.height()));
            }
        }
        return spans;
    }

    private Bounds span(Timeline.Stretch stretch, Bounds track) {
        double left = x(stretch.from(), track);
        return new Bounds(left, track.y(), x(stretch.until(), track) - left, track.height());
    }

    private double x(long time, Bounds track) {
        return track.x() + track.width() * (Math.max(from, Math.min(until, time)) - from) / (until - from);
    }

    private String name(Timeline.Bar bar) {
        return markets.get(bar.market()).name() + "." + bar.row().property();
    }

    private String verdict(Timeline.Bar bar) {
        long seconds =
                bar.lacking().stream().mapToLong(Timeline.Stretch::seconds).sum();
        String length = seconds > 3L * Times.DAY && seconds % Times.DAY != 0
                ? "about " + Math.round((double) seconds / Times.DAY) + " days"
                : Times.duration(seconds);
        String lack =
                length + (bar.lacking().size() > 1 ? " in " + bar.lacking().size() + " gaps" : "");
        return switch (bar.state()) {
            case COMPLETE -> "covers the period";
            case FILLED -> lack + " filled in";
            case INCOMPLETE -> seconds == timeline.period().seconds() ? "has no value in the period" : "lacks " + lack;
            case UNKNOWN -> "unknown until its fault is mended";
        };
    }

    private String tooltip(Timeline.Bar bar) {
        return name(bar) + ", " + bar.origin() + ": " + verdict(bar)
                + bar.lacking().stream()
                        .limit(5)
                        .map(gap -> "\nNo value from " + Times.text(gap.from(), timeline.zone()) + " to "
                                + Times.text(gap.until(), timeline.zone()))
                        .collect(Collectors.joining())
                + "\n" + bar.row().tooltip();
    }
}
