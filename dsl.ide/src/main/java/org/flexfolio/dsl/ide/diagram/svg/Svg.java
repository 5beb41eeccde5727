package org.flexfolio.dsl.ide.diagram.svg;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.flexfolio.dsl.ide.diagram.scene.Bounds;
import org.flexfolio.dsl.ide.diagram.scene.Colour;
import org.flexfolio.dsl.ide.diagram.scene.Region;
import org.flexfolio.dsl.ide.diagram.scene.Scene;
import org.flexfolio.dsl.ide.diagram.scene.Shape;
import org.flexfolio.dsl.ide.diagram.scene.Stroke;
import org.flexfolio.dsl.xmi.XmlText;

/** A scene as one SVG document that needs no other file and runs no script. */
public final class Svg {
    private final StringBuilder out = new StringBuilder();

    private Svg() {}

    /** To be saved as UTF-8. */
    public static String of(Scene scene) {
        return new Svg().document(scene);
    }

    private String document(Scene scene) {
        String width = number(scene.width());
        String height = number(scene.height());
        out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\"");
        attribute("width", width);
        attribute("height", height);
        attribute("viewBox", "0 0 " + width + " " + height);
        attribute("font-family", "Inter, Segoe UI, Helvetica, Arial, sans-serif");
        attribute("stroke-linecap", "round");
        attribute("stroke-linejoin", "round");
        out.append(">\n<title>").append(escaped(scene.title())).append("</title>\n");
        write(new Shape.Box(
                new Bounds(0, 0, scene.width(), scene.height()), 0, Optional.of(scene.background()), Optional.empty()));
        scene.shapes().forEach(this::write);
        out.append("<g fill=\"none\" pointer-events=\"all\">\n");
        for (Region region : scene.regions()) {
            rectangle(region.bounds());
            out.append("><title>").append(escaped(region.tooltip())).append("</title></rect>\n");
        }
        return out.append("</g>\n</svg>\n").toString();
    }

    private void write(Shape shape) {
        if (shape instanceof Shape.Box box) {
            rectangle(box.bounds());
            if (box.radius() > 0) {
                attribute("rx", number(box.radius()));
            }
            finish(box.fill(), box.stroke());
        } else if (shape instanceof Shape.Line line) {
            out.append(line.closed() ? "<polygon" : "<polyline");
            attribute(
                    "points", Arrays.stream(line.points()).mapToObj(Svg::number).collect(Collectors.joining(" ")));
            finish(line.fill(), line.stroke());
        } else if (shape instanceof Shape.Text text) {
            out.append("<text");
            attribute("x", number(text.x()));
            attribute("y", number(text.y()));
            attribute("font-size", number(text.size()));
            attribute("fill", hex(text.colour()));
            if (text.bold()) {
                attribute("font-weight", "bold");
            }
            if (text.anchor() != Shape.Anchor.START) {
                attribute("text-anchor", text.anchor().name().toLowerCase(Locale.ROOT));
            }
            out.append('>').append(escaped(text.text())).append("</text>\n");
        }
    }

    private void rectangle(Bounds bounds) {
        out.append("<rect");
        attribute("x", number(bounds.x()));
        attribute("y", number(bounds.y()));
        attribute("width", number(bounds.width()));
        attribute("height", number(bounds.height()));
    }

    private void finish(Optional<Colour> fill, Optional<Stroke> stroke) {
        attribute("fill", fill.map(Svg::hex).orElse("none"));
        stroke.ifPresent(pen -> {
            attribute("stroke", hex(pen.colour()));
            attribute("stroke-width", number(pen.width()));
            if (pen.dashed()) {
                attribute("stroke-dasharray", "5 4");
            }
        });
        out.append("/>\n");
    }

    /** No attribute holds text of the user's. */
    private void attribute(String name, String value) {
        out.append(' ').append(name).append("=\"").append(value).append('"');
    }

    private static String number(double value) {
        long hundredths = Math.round(value * 100);
        return hundredths % 100 == 0
                ? Long.toString(hundredths / 100)
                : BigDecimal.valueOf(hundredths, 2).toPlainString();
    }

    private static String hex(Colour colour) {
        return "#" + Integer.toHexString(0x1000000 | colour.rgb()).substring(1);
    }

    private static String escaped(String text) {
        return XmlText.legal(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
