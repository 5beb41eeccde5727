package org.flexfolio.dsl.ide.diagram.figure;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.ide.diagram.scene.Bounds;
import org.flexfolio.dsl.ide.diagram.scene.Colour;
import org.flexfolio.dsl.ide.diagram.scene.Shape;
import org.flexfolio.dsl.ide.diagram.scene.Stroke;

/**
 * The small picture of a kind of block, on a grid of 24 by 24.
 *
 * @param strokes separated by bars: "x y x y ..." is a line, with a closing "z" a polygon, and "o x y r" a circle
 */
record Symbol(Colour colour, String strokes) {
    static final Symbol PYLON = new Symbol(
            Palette.GRID,
            "7 22 12 2 17 22|5 7 19 7|3.5 12 20.5 12|5 7 5 9|19 7 19 9|3.5 12 3.5 14|20.5 12 20.5 14|9.5 12 16 18.5|14.5 12 8 18.5");
    static final Symbol SHEETS = new Symbol(Palette.MUTED, "8 8 20 8 20 20 8 20 z|4 16 4 4 16 4");
    static final Symbol MARKET = new Symbol(Palette.MUTED, "4 8 20 8|16 4 20 8 16 12|20 16 4 16|8 12 4 16 8 20");

    private static final Symbol UNKNOWN =
            new Symbol(Palette.MUTED, "8 9 9 6 12 4.8 15 6 16 9 14.5 11.5 12 13 12 15|12 19 12 19.2");
    private static final Symbol BLOCK =
            new Symbol(Palette.MUTED, "12 3 20 7.5 20 16.5 12 21 4 16.5 4 7.5 z|4 7.5 12 12 20 7.5|12 12 12 21");

    /** By keyword. A kind that is not here has the plain symbol of a market or of a block. */
    private static final Map<String, Symbol> KINDS = Map.ofEntries(
            kind(
                    "portfolio",
                    0x1E293B,
                    "3 8 21 8 21 20 3 20 z|8.5 8 8.5 4.5 15.5 4.5 15.5 8|3 13.5 21 13.5|12 12 12 15"),
            kind(
                    "system",
                    0x1E293B,
                    "o 12 5 2.5|o 5 18 2.5|o 19 18 2.5|10.8 7.2 6.2 15.8|13.2 7.2 17.8 15.8|7.5 18 16.5 18"),
            kind("zone", 0x2F5FD0, "3 6.5 9 4 15 6.5 21 4 21 17.5 15 20 9 17.5 3 20 z|9 4 9 17.5|15 6.5 15 20"),
            kind("line", 0x2F5FD0, "o 4.5 12 2.5|o 19.5 12 2.5|7 12 17 12|11 8.5 14.5 12 11 15.5"),
            kind("cluster", 0x2F5FD0, "o 12 9.3 5|o 12 14.7 5|12 1.5 12 4.3|12 19.7 12 22.5"),
            kind(
                    "site",
                    0x52627A,
                    "12 21.5 6.2 13.5 5 10 5.9 6.5 8.5 3.9 12 3 15.5 3.9 18.1 6.5 19 10 17.8 13.5 z|o 12 10 2.5"),
            kind(
                    "storage",
                    0x0B9467,
                    "2.5 7 19 7 19 17 2.5 17 z|21.8 10.5 21.8 13.5|6.3 10 6.3 14|9.8 10 9.8 14|13.3 10 13.3 14"),
            kind(
                    "solar",
                    0xD99000,
                    "o 12 12 4|12 2.5 12 5|12 19 12 21.5|2.5 12 5 12|19 12 21.5 12|5.3 5.3 7 7|17 17 18.7 18.7|5.3 18.7 7 17|17 7 18.7 5.3"),
            kind(
                    "wind",
                    0x128BCC,
                    "o 12 10 1.5|12 8.5 12 1.5|13.3 10.8 19.4 14.3|10.7 10.8 4.6 14.3|12 11.5 12 22|8.5 22 15.5 22"),
            kind(
                    "load",
                    0x7C5CD6,
                    "6 8 18 8 18 12 16.5 15.3 13.5 17 10.5 17 7.5 15.3 6 12 z|9.3 3 9.3 8|14.7 3 14.7 8|12 17 12 22"),
            kind(
                    "generator",
                    0x96623C,
                    "o 12 12 9|6.5 12 7.8 9.6 9.2 8.8 10.6 9.6 13.4 14.4 14.8 15.2 16.2 14.4 17.5 12"),
            kind(
                    "hydro",
                    0x128BCC,
                    "12 2.5 6.5 11 5.5 15 7.5 19.3 12 21.5 16.5 19.3 18.5 15 17.5 11 z|9 15 10 17.3 12 18.2"),
            kind("reserve", 0x64748B, "4 3.5 20 3.5|4 20.5 20 20.5|12 7 12 17|9 10 12 7 15 10|9 14 12 17 15 14"),
            kind("ancillary", 0x64748B, "3 7.5 21 7.5|3 16.5 21 16.5|8.5 4 8.5 11|15.5 13 15.5 20"),
            kind("day_ahead", 0x64748B, "3.5 3.5 3.5 20.5 21 20.5|7 16 11 10.5 14.5 14 20.5 6"),
            kind("fixed_price", 0x64748B, "3.5 3.5 12 3.5 21 12.5 12.5 21 3.5 12 z|o 8.3 8.3 1.3"),
            kind("intraday", 0x64748B, "o 12 12 9|12 6.5 12 12 16 14.5"),
            kind("fcr", 0x64748B, "2.5 12 4.5 7 7 4.5 9.5 7 14.5 17 17 19.5 19.5 17 21.5 12|2.5 12 21.5 12"),
            kind("afrr", 0x64748B, "8 20 8 4|4 8 8 4 12 8|16 4 16 20|12 16 16 20 20 16"),
            kind("mfrr", 0x64748B, "3 19 9 19 9 6 17 6 17 19 21 19|13 10 13 15"),
            kind("imbalance", 0x64748B, "12 4 12 20|8 20 16 20|4 9 20 5|4 9 1.8 15 6.2 15 z|20 5 17.8 11 22.2 11 z"),
            kind("auction", 0x64748B, "3 20.5 3 16 9 16 9 11 15 11 15 4.5 21 4.5 21 20.5 z|9 16 9 20.5|15 11 15 20.5"),
            kind("uncertainty", 0x7C5CD6, "3 12 9 12 21 4|9 12 21 12|9 12 21 20"),
            kind("error", 0x7C5CD6, "12 4 12 20|7.5 4 16.5 4|7.5 20 16.5 20|o 12 12 2.5"),
            kind("ageing", 0x0B9467, "6 3 18 3 18 6 12 12 18 18 18 21 6 21 6 18 12 12 6 6 z"),
            kind("finance", 0x0E8C9E, "3 12 21 12|5.5 12 5.5 20.5|10 12 10 8|14.5 12 14.5 6|19 12 19 4"),
            kind("cash_flow", 0x0E8C9E, "2.5 6.5 21.5 6.5 21.5 17.5 2.5 17.5 z|o 12 12 2.8"),
            kind("scenario", 0x1E293B, "4 5.5 20 5.5 20 20.5 4 20.5 z|4 10.5 20 10.5|8.5 3 8.5 7.5|15.5 3 15.5 7.5"));

    static Symbol of(Optional<BlockKind> kind) {
        return kind.map(known -> KINDS.getOrDefault(known.keyword(), known.isMarket() ? MARKET : BLOCK))
                .orElse(UNKNOWN);
    }

    Symbol in(Colour other) {
        return new Symbol(other, strokes);
    }

    /** On a tinted square. */
    void paint(Canvas canvas, double x, double y, double side) {
        canvas.box(new Bounds(x, y, side, side), side / 4, colour.tint(0.13));
        double scale = side * 0.7 / 24;
        double left = x + side * 0.15;
        double top = y + side * 0.15;
        Optional<Stroke> pen = Optional.of(new Stroke(colour, 1.5, false));
        for (String stroke : strokes.split("\\|", -1)) {
            double[] numbers = Arrays.stream(stroke.replaceAll("o | z", "").split(" ", -1))
                    .mapToDouble(number -> Double.parseDouble(number) * scale)
                    .toArray();
            if (stroke.startsWith("o")) {
                double radius = numbers[2];
                Bounds square =
                        new Bounds(left + numbers[0] - radius, top + numbers[1] - radius, 2 * radius, 2 * radius);
                canvas.add(new Shape.Box(square, radius, Optional.empty(), pen));
            } else {
                Arrays.setAll(numbers, i -> numbers[i] + (i % 2 == 0 ? left : top));
                canvas.add(new Shape.Line(numbers, stroke.endsWith("z"), Optional.empty(), pen));
            }
        }
    }

    private static Map.Entry<String, Symbol> kind(String keyword, int colour, String strokes) {
        return Map.entry(keyword, new Symbol(new Colour(colour), strokes));
    }
}
