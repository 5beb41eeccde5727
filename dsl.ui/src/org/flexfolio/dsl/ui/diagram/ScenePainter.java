package org.flexfolio.dsl.ui.diagram;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Resource;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Control;
import org.flexfolio.dsl.ide.diagram.scene.Bounds;
import org.flexfolio.dsl.ide.diagram.scene.Colour;
import org.flexfolio.dsl.ide.diagram.scene.Shape;
import org.flexfolio.dsl.ide.diagram.scene.Shape.Box;
import org.flexfolio.dsl.ide.diagram.scene.Shape.Line;
import org.flexfolio.dsl.ide.diagram.scene.Shape.Text;
import org.flexfolio.dsl.ide.diagram.scene.Stroke;

/** Paints the shapes of a scene in the scene's own units. The GC's transform does the zooming. */
final class ScenePainter {
    private static final int POINTS = 12;

    /** Text smaller than this many pixels is a smudge, and costs most of the painting time. */
    private static final double SMALLEST_TEXT = 2.5;

    private final Font plain;
    private final Font bold;
    private final double em;
    private final IdentityHashMap<Text, Integer> widths = new IdentityHashMap<>();
    private final int ascent;
    private final GC ruler;
    private final Image scratch;

    /** Its resources last as long as the control. */
    ScenePainter(Control owner) {
        FontDescriptor font = FontDescriptor.createFrom(owner.getFont()).setHeight(POINTS);
        plain = font.setStyle(SWT.NORMAL).createFont(owner.getDisplay());
        bold = font.setStyle(SWT.BOLD).createFont(owner.getDisplay());
        em = POINTS * (Util.isMac() ? 1 : owner.getDisplay().getDPI().y / 72.0);
        scratch = new Image(owner.getDisplay(), 1, 1);
        ruler = new GC(scratch);
        ruler.setFont(plain);
        ascent = ruler.getFontMetrics().getAscent() + ruler.getFontMetrics().getLeading();
        owner.addDisposeListener(event -> Stream.of(ruler, scratch, plain, bold).forEach(Resource::dispose));
    }

    void forgetScene() {
        widths.clear();
    }

    static Color colour(Colour colour) {
        return new Color(colour.red(), colour.green(), colour.blue());
    }

    /** Leaves out what lies outside {@code visible}. */
    void paint(GC gc, List<Shape> shapes, Viewport viewport, Bounds visible) {
        gc.setAdvanced(true);
        gc.setAntialias(SWT.ON);
        gc.setTextAntialias(SWT.ON);
        Transform transform = new Transform(gc.getDevice());
        try {
            for (Shape shape : shapes) {
                float zoom = (float) viewport.zoom();
                transform.setElements(zoom, 0, 0, zoom, (float) viewport.x(), (float) viewport.y());
                if (shape instanceof Box box && overlap(box.bounds(), visible)) {
                    gc.setTransform(transform);
                    paint(gc, outline(gc, box), box.fill(), box.stroke());
                } else if (shape instanceof Line line) {
                    gc.setTransform(transform);
                    paint(gc, outline(gc, line), line.fill(), line.stroke());
                } else if (shape instanceof Text text
                        && text.size() * zoom >= SMALLEST_TEXT
                        && overlap(reach(text), visible)) {
                    paint(gc, text, transform);
                }
            }
        } finally {
            gc.setTransform(null);
            transform.dispose();
        }
    }

    private static Bounds reach(Text text) {
        return new Bounds(text.x() - text.room(), text.y() - text.size(), 2 * text.room(), 2 * text.size());
    }

    private static boolean overlap(Bounds one, Bounds other) {
        return one.x() <= other.right()
                && one.right() >= other.x()
                && one.y() <= other.bottom()
                && one.bottom() >= other.y();
    }

    private void paint(GC gc, Text text, Transform transform) {
        Font font = text.bold() ? bold : plain;
        int width = widths.computeIfAbsent(text, unused -> {
            ruler.setFont(font);
            return ruler.stringExtent(text.text()).x;
        });
        double scale = text.size() / em;
        double across = text.room() > 0 && width * scale > text.room() ? text.room() / width : scale;
        double before =
                switch (text.anchor()) {
                    case START -> 0;
                    case MIDDLE -> width * across / 2;
                    case END -> width * across;
                };
        transform.translate((float) (text.x() - before), (float) (text.y() - ascent * scale));
        transform.scale((float) across, (float) scale);
        gc.setTransform(transform);
        gc.setFont(font);
        gc.setForeground(colour(text.colour()));
        gc.drawString(text.text(), 0, 0, true);
    }

    private static void paint(GC gc, Path outline, Optional<Colour> fill, Optional<Stroke> stroke) {
        fill.ifPresent(colour -> {
            gc.setBackground(colour(colour));
            gc.fillPath(outline);
        });
        stroke.ifPresent(pen -> {
            LineAttributes line = new LineAttributes((float) pen.width(), SWT.CAP_ROUND, SWT.JOIN_ROUND);
            if (pen.dashed()) {
                line.style = SWT.LINE_CUSTOM;
                line.dash = new float[] {5, 4};
            }
            gc.setLineAttributes(line);
            gc.setForeground(colour(pen.colour()));
            gc.drawPath(outline);
        });
        outline.dispose();
    }

    private static Path outline(GC gc, Box box) {
        Path path = new Path(gc.getDevice());
        float x = (float) box.bounds().x();
        float y = (float) box.bounds().y();
        float width = (float) box.bounds().width();
        float height = (float) box.bounds().height();
        float arc = Math.min(2 * (float) box.radius(), Math.min(width, height));
        if (arc <= 0) {
            path.addRectangle(x, y, width, height);
        } else {
            path.addArc(x + width - arc, y, arc, arc, 0, 90);
            path.addArc(x, y, arc, arc, 90, 90);
            path.addArc(x, y + height - arc, arc, arc, 180, 90);
            path.addArc(x + width - arc, y + height - arc, arc, arc, 270, 90);
            path.close();
        }
        return path;
    }

    private static Path outline(GC gc, Line line) {
        Path path = new Path(gc.getDevice());
        double[] points = line.points();
        for (int i = 0; i + 1 < points.length; i += 2) {
            if (i == 0) {
                path.moveTo((float) points[i], (float) points[i + 1]);
            } else {
                path.lineTo((float) points[i], (float) points[i + 1]);
            }
        }
        if (line.closed()) {
            path.close();
        }
        return path;
    }
}
