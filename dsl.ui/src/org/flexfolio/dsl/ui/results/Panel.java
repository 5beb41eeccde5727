package org.flexfolio.dsl.ui.results;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoubleToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.flexfolio.dsl.ui.results.Timeseries.Column;

/** The columns of one unit, drawn above a shared time axis. */
record Panel(String unit, List<Column> columns) {
    private static final List<Color> COLOURS = Stream.of(0x1f6fb5, 0xe07b00, 0x2a9461, 0xb5407f, 0x7556b8, 0x7a7a7a)
            .map(rgb -> new Color(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF))
            .toList();
    private static final Color GRID = new Color(226, 229, 233);
    static final Color INK = new Color(70, 76, 84);

    /** Prices, then power, then the state of charge. */
    static List<Panel> of(List<Column> columns) {
        return columns.stream()
                .map(Column::unit)
                .distinct()
                .sorted(Comparator.comparingInt(unit -> List.of("MW", "%").indexOf(unit)))
                .map(unit -> new Panel(
                        unit,
                        columns.stream()
                                .filter(column -> column.unit().equals(unit))
                                .toList()))
                .toList();
    }

    /** What a chart starts with: the storage's flows if there are any, and no more lines than can be told apart. */
    List<Column> foremost() {
        List<Column> storage = columns.stream()
                .filter(column -> column.name().matches(".*\\.(dis)?charge"))
                .toList();
        return (storage.isEmpty() ? columns : storage).stream().limit(4).toList();
    }

    /** Charging is drawn downward, so that it does not hide discharging. */
    private static boolean isMirrored(Column column) {
        return column.name().endsWith(".charge");
    }

    private Color colour(int index) {
        return COLOURS.get((index + (unit.equals("%") ? 2 : unit.equals("MW") ? 0 : 4)) % COLOURS.size());
    }

    /** The unit and each line's name, with its value in the step under the pointer. */
    void paintLegend(GC gc, int left, int y, OptionalInt step) {
        gc.setForeground(INK);
        gc.drawString(unit, left, y, true);
        int x = left + gc.stringExtent(unit).x + 14;
        for (int index = 0; index < columns.size(); index++) {
            Column column = columns.get(index);
            String text = (isMirrored(column) ? "\u2193 " : "") + column.name();
            if (step.isPresent() && Float.isFinite(column.values()[step.getAsInt()])) {
                text += " " + Numbers.brief(column.values()[step.getAsInt()]);
            }
            gc.setForeground(colour(index));
            gc.drawString(text, x, y, true);
            x += gc.stringExtent(text).x + 14;
        }
    }

    /** The value axis goes left of the area. */
    void paint(GC gc, Rectangle area, int from, int until) {
        List<Envelope> envelopes = columns.stream()
                .map(column -> {
                    Envelope envelope = Envelope.of(column.values(), from, until, area.width);
                    return isMirrored(column) ? envelope.negated() : envelope;
                })
                .toList();
        double bottom = envelopes.stream().mapToDouble(Envelope::bottom).min().orElse(0);
        double highest = envelopes.stream().mapToDouble(Envelope::top).max().orElse(0);
        double top = unit.equals("%") ? Math.max(100, highest) : highest > bottom ? highest : bottom + 1;
        DoubleToIntFunction y = value -> area.y + (int) Math.round((top - value) / (top - bottom) * area.height);

        int lineHeight = gc.getFontMetrics().getHeight();
        double tick = roundStep((top - bottom) / Math.max(2, area.height / (lineHeight * 3 / 2)));
        for (long n = (long) Math.ceil(bottom / tick - 1e-6); n <= top / tick + 1e-6; n++) {
            int level = y.applyAsInt(n * tick);
            String label = Numbers.brief(n * tick);
            gc.setForeground(GRID);
            gc.drawLine(area.x, level, area.x + area.width, level);
            gc.setForeground(INK);
            gc.drawString(label, area.x - 6 - gc.stringExtent(label).x, level - lineHeight / 2, true);
        }
        for (int index = 0; index < envelopes.size(); index++) {
            gc.setBackground(colour(index));
            gc.setAlpha(envelopes.size() > 1 ? 200 : 255);
            paintLine(gc, area.x, envelopes.get(index), y);
        }
        gc.setAlpha(255);
    }

    /** Each pixel column spans its values, and reaches to its neighbour's so that the line is unbroken. */
    private static void paintLine(GC gc, int left, Envelope envelope, DoubleToIntFunction y) {
        float[] lows = envelope.lows();
        float[] highs = envelope.highs();
        for (int column = 0; column < lows.length; column++) {
            if (!Float.isNaN(lows[column])) {
                int before = column > 0 && !Float.isNaN(lows[column - 1]) ? column - 1 : column;
                int upper = y.applyAsInt(Math.max(highs[column], lows[before]));
                int lower = y.applyAsInt(Math.min(lows[column], highs[before]));
                gc.fillRectangle(left + column, upper - 1, 1, lower - upper + 2);
            }
        }
    }

    /** The next of 1, 2, 5, 10 and so on. */
    private static double roundStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return DoubleStream.of(1, 2, 5)
                .map(factor -> factor * power)
                .filter(step -> step >= least)
                .findFirst()
                .orElse(10 * power);
    }
}
