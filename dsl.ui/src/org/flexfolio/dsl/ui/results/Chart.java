package org.flexfolio.dsl.ui.results;

import java.time.format.DateTimeFormatter;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.LongStream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.flexfolio.dsl.ui.results.TimeAxis.Tick;
import org.flexfolio.dsl.ui.results.Timeseries.Column;
import org.flexfolio.dsl.ui.workspace.Ui;

/**
 * Price, power and state of charge over time. It opens on the first week, since a year of daily cycles is a solid band.
 * The wheel zooms, dragging pans, and a double click shows it all.
 */
final class Chart extends Canvas {
    private static final int FEWEST_STEPS = 8;
    private static final long WEEK_SECONDS = 7 * 24 * 3600;
    private static final DateTimeFormatter STAMP =
            DateTimeFormatter.ofPattern("EEE d MMM yyyy HH:mm xxx", Locale.ENGLISH);
    private static final Timeseries NOTHING = new Timeseries(new long[0], new int[0], List.of());

    private final Set<String> shown = new HashSet<>();
    private Timeseries series = NOTHING;
    private int from;
    private int until;
    private OptionalInt pointer = OptionalInt.empty();
    private OptionalInt dragX = OptionalInt.empty();
    private int dragFrom;

    Chart(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.H_SCROLL);
        Font small = FontDescriptor.createFrom(getFont()).increaseHeight(-2).createFont(getDisplay());
        setFont(small);
        addDisposeListener(event -> small.dispose());
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.MouseDown, event -> {
            dragX = OptionalInt.of(event.x);
            dragFrom = from;
        });
        addListener(SWT.MouseUp, event -> dragX = OptionalInt.empty());
        addListener(SWT.MouseMove, this::follow);
        addListener(SWT.MouseExit, event -> {
            pointer = OptionalInt.empty();
            redraw();
        });
        addListener(SWT.MouseVerticalWheel, event -> {
            event.doit = false;
            zoom(Math.pow(0.6, Integer.signum(event.count)), event.x);
        });
        getHorizontalBar()
                .addListener(
                        SWT.Selection, event -> showSteps(getHorizontalBar().getSelection(), visibleSteps()));
        addListener(SWT.MouseDoubleClick, event -> showSteps(0, series.steps()));
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(this::offerColumns);
        setMenu(menu.createContextMenu(this));
    }

    void show(Optional<Timeseries> next) {
        series = next.orElse(NOTHING);
        shown.clear();
        Panel.of(series.columns()).forEach(panel -> panel.foremost().forEach(column -> shown.add(column.name())));
        pointer = OptionalInt.empty();
        long[] starts = series.starts();
        showSteps(0, (int) LongStream.of(starts)
                .takeWhile(start -> start - starts[0] < WEEK_SECONDS)
                .count());
    }

    List<Panel> panels() {
        return Panel.of(series.columns().stream()
                .filter(column -> shown.contains(column.name()))
                .toList());
    }

    int visibleSteps() {
        return until - from;
    }

    /** A tick for each column that the chart can show. */
    void offerColumns(IMenuManager menu) {
        for (Panel panel : Panel.of(series.columns())) {
            for (Column column : panel.columns()) {
                Action toggle = Ui.action(Ui.literal(column.name() + " [" + column.unit() + "]"), () -> {
                    if (!shown.remove(column.name())) {
                        shown.add(column.name());
                    }
                    redraw();
                });
                toggle.setChecked(shown.contains(column.name()));
                menu.add(toggle);
            }
            menu.add(new Separator());
        }
    }

    private void showSteps(long first, int count) {
        from = (int) Math.max(0, Math.min(first, series.steps() - count));
        until = from + count;
        int thumb = Math.max(1, count);
        getHorizontalBar().setValues(from, 0, Math.max(1, series.steps()), thumb, Math.max(1, count / 7), thumb);
        redraw();
    }

    private void zoom(double factor, int x) {
        int count = (int) Math.min(series.steps(), Math.max(FEWEST_STEPS, Math.round(visibleSteps() * factor)));
        showSteps(from + Math.round(share(x) * (visibleSteps() - count)), count);
    }

    private void follow(Event event) {
        if ((event.stateMask & SWT.BUTTON1) != 0 && dragX.isPresent()) {
            showSteps(dragFrom + (long) (dragX.getAsInt() - event.x) * visibleSteps() / plot().width, visibleSteps());
        }
        pointer = plot().contains(event.x, event.y) && visibleSteps() > 0
                ? OptionalInt.of(Math.min(until - 1, from + (int) (share(event.x) * visibleSteps())))
                : OptionalInt.empty();
        redraw();
    }

    private double share(int x) {
        return Math.max(0, Math.min(1, (x - plot().x) / (double) plot().width));
    }

    private Rectangle plot() {
        Rectangle client = getClientArea();
        return new Rectangle(52, 2, Math.max(1, client.width - 64), Math.max(1, client.height - 24));
    }

    private int x(double step) {
        return plot().x + (int) ((step - from) / visibleSteps() * plot().width);
    }

    void paint(GC gc) {
        Color paper = new Color(255, 255, 255);
        gc.setBackground(paper);
        gc.fillRectangle(getClientArea());
        List<Panel> panels = panels();
        if (panels.isEmpty() || visibleSteps() == 0) {
            return;
        }
        Rectangle plot = plot();
        int legend = gc.getFontMetrics().getHeight() + 3;
        int floor = plot.y + plot.height;
        int each = plot.height / panels.size();
        for (int index = 0; index < panels.size(); index++) {
            int top = plot.y + index * each;
            Rectangle area = new Rectangle(plot.x, top + legend, plot.width, Math.max(1, each - legend - 4));
            panels.get(index).paint(gc, area, from, until);
            panels.get(index).paintLegend(gc, plot.x, top, pointer);
        }
        gc.setForeground(Panel.INK);
        for (Tick tick : TimeAxis.ticks(series, from, until, Math.max(1, plot.width / 70))) {
            gc.drawLine(x(tick.step()), floor - 2, x(tick.step()), floor + 3);
            gc.drawString(tick.label(), x(tick.step()) - gc.stringExtent(tick.label()).x / 2, floor + 4, true);
        }
        pointer.ifPresent(step -> {
            int x = x(step + 0.5);
            String stamp = "   " + STAMP.format(series.start(step)) + "   ";
            int width = gc.stringExtent(stamp).x;
            gc.drawLine(x, plot.y + legend, x, floor);
            gc.setBackground(Panel.INK);
            gc.setForeground(paper);
            gc.drawString(stamp, Math.max(0, Math.min(x - width / 2, getClientArea().width - width)), floor + 4);
        });
    }
}
