package org.flexfolio.dsl.ui.diagram;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.flexfolio.dsl.ide.diagram.scene.Colour;
import org.flexfolio.dsl.ide.diagram.scene.Handle;
import org.flexfolio.dsl.ide.diagram.scene.Region;
import org.flexfolio.dsl.ide.diagram.scene.Scene;
import org.flexfolio.dsl.ide.diagram.scene.Shape;
import org.flexfolio.dsl.ide.diagram.scene.Shape.Box;
import org.flexfolio.dsl.ide.diagram.scene.Stroke;
import org.flexfolio.dsl.ui.workspace.Ui;

/** Shows a scene. The wheel zooms, dragging pans, and a click selects. It chooses the zoom until the user does. */
final class SceneCanvas extends Canvas {
    static final double ZOOM_STEP = 1.25;
    private static final int DRAG_PIXELS = 4;
    private static final int ARROW_PIXELS = 48;
    private static final Stroke SELECTION = new Stroke(new Colour(0x1a73e8), 2.5, false);

    private final ScenePainter painter = new ScenePainter(this);
    private final Consumer<Region> clicked;
    private Optional<Scene> scene = Optional.empty();
    private String message = "";
    private BiFunction<Scene, Rectangle, Viewport> framing = Viewport::legible;
    private Optional<Handle> selected = Optional.empty();
    private Optional<Point> pressed = Optional.empty();
    private boolean dragging;

    SceneCanvas(Composite parent, Consumer<Region> clicked) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.H_SCROLL | SWT.V_SCROLL);
        this.clicked = clicked;
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.MouseDown, event -> {
            pressed = Optional.of(new Point(event.x, event.y));
            dragging = false;
            forceFocus();
        });
        addListener(SWT.MouseMove, this::follow);
        addListener(SWT.MouseUp, this::release);
        addListener(
                SWT.MouseVerticalWheel,
                event -> zoom(Math.pow(ZOOM_STEP, Integer.signum(event.count)), event.x, event.y));
        addListener(SWT.MouseHorizontalWheel, event -> pan(Integer.signum(event.count) * ARROW_PIXELS, 0));
        // The scroll bars would take the wheel too.
        addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
        addListener(SWT.MouseHorizontalWheel, event -> event.doit = false);
        addListener(SWT.KeyDown, this::press);
        addListener(SWT.Resize, event -> refresh());
        for (ScrollBar bar : List.of(getHorizontalBar(), getVerticalBar())) {
            bar.addListener(
                    SWT.Selection,
                    event -> place(new Viewport(
                            viewport().zoom(),
                            -getHorizontalBar().getSelection(),
                            -getVerticalBar().getSelection())));
        }
    }

    void show(Scene next) {
        scene = Optional.of(next);
        selected = selected.filter(element -> next.regionOf(element).isPresent());
        painter.forgetScene();
        setToolTipText(null);
        refresh();
    }

    void show(String text) {
        scene = Optional.empty();
        message = text;
        setToolTipText(null);
        refresh();
    }

    Optional<Scene> scene() {
        return scene;
    }

    Optional<Handle> selected() {
        return selected;
    }

    void select(Optional<Handle> element) {
        selected = element;
        redraw();
    }

    Viewport viewport() {
        return scene.map(shown -> framing.apply(shown, getClientArea())).orElse(new Viewport(1, 0, 0));
    }

    Optional<Region> regionAt(int x, int y) {
        Viewport view = viewport();
        return scene.flatMap(shown -> shown.regionAt(view.sceneX(x), view.sceneY(y)));
    }

    void fit() {
        frame(Viewport::fitting);
    }

    /** Forgets the user's zooming and panning. */
    void reset() {
        frame(Viewport::legible);
    }

    /** Pans, if it has to, to the figure of what is written at a place or last before it. */
    void showSource(Path file, int offset) {
        scene.ifPresent(shown -> shown.regions().stream()
                .filter(region -> region.element().isPresent())
                .filter(region -> region.source()
                        .filter(source -> source.file().equals(file) && source.offset() <= offset)
                        .isPresent())
                .max(Comparator.comparingInt(
                        region -> region.source().orElseThrow().offset()))
                .map(region ->
                        viewport().showing(region.bounds(), getClientArea()).within(shown, getClientArea()))
                .filter(next -> !next.equals(viewport()))
                .ifPresent(this::place));
    }

    void zoom(double factor) {
        zoom(factor, getClientArea().width / 2, getClientArea().height / 2);
    }

    private void zoom(double factor, int x, int y) {
        place(viewport().zoomed(factor, x, y));
    }

    private void pan(int dx, int dy) {
        place(viewport().moved(dx, dy));
    }

    private void place(Viewport view) {
        frame(view::within);
    }

    private void frame(BiFunction<Scene, Rectangle, Viewport> next) {
        framing = next;
        refresh();
    }

    private void refresh() {
        Viewport view = viewport();
        Rectangle client = getClientArea();
        adjust(getHorizontalBar(), view.x(), scene.map(Scene::width).orElse(0.0) * view.zoom(), client.width);
        adjust(getVerticalBar(), view.y(), scene.map(Scene::height).orElse(0.0) * view.zoom(), client.height);
        redraw();
    }

    private static void adjust(ScrollBar bar, double origin, double length, int room) {
        bar.setValues((int) Math.max(0, -origin), 0, (int) Math.max(length, room), room, ARROW_PIXELS, room);
    }

    private void follow(Event event) {
        if ((event.stateMask & (SWT.BUTTON1 | SWT.BUTTON2)) == 0) {
            String tip = regionAt(event.x, event.y)
                    .map(region -> Ui.literal(region.tooltip()))
                    .orElse("");
            if (!tip.equals(Objects.requireNonNullElse(getToolTipText(), ""))) {
                setToolTipText(tip.isEmpty() ? null : tip);
            }
        } else {
            // GTK can report a move with the button down before it reports the press.
            pressed.ifPresent(from -> drag(from, new Point(event.x, event.y)));
        }
    }

    private void drag(Point from, Point to) {
        if (dragging || Math.abs(to.x - from.x) + Math.abs(to.y - from.y) > DRAG_PIXELS) {
            dragging = true;
            setCursor(getDisplay().getSystemCursor(SWT.CURSOR_SIZEALL));
            pan(to.x - from.x, to.y - from.y);
            pressed = Optional.of(to);
        }
    }

    private void release(Event event) {
        setCursor(null);
        if (event.button == 1 && !dragging && event.count <= 1) {
            Optional<Region> region = regionAt(event.x, event.y);
            select(region.flatMap(Region::element));
            region.ifPresent(clicked);
        }
        pressed = Optional.empty();
        dragging = false;
    }

    private void press(Event event) {
        switch (event.keyCode >= SWT.KEYCODE_BIT && event.character == 0 ? event.keyCode : event.character) {
            case '+', '=' -> zoom(ZOOM_STEP);
            case '-' -> zoom(1 / ZOOM_STEP);
            case '0' -> fit();
            case SWT.ARROW_LEFT -> pan(ARROW_PIXELS, 0);
            case SWT.ARROW_RIGHT -> pan(-ARROW_PIXELS, 0);
            case SWT.ARROW_UP -> pan(0, ARROW_PIXELS);
            case SWT.ARROW_DOWN -> pan(0, -ARROW_PIXELS);
            default -> {}
        }
    }

    void paint(GC gc) {
        Rectangle client = getClientArea();
        gc.setBackground(ScenePainter.colour(scene.map(Scene::background).orElse(new Colour(0xFFFFFF))));
        gc.fillRectangle(client);
        if (scene.isEmpty()) {
            gc.setForeground(getDisplay().getSystemColor(SWT.COLOR_DARK_GRAY));
            gc.drawText(message, 12, 12, SWT.DRAW_DELIMITER | SWT.DRAW_TRANSPARENT);
            return;
        }
        List<Shape> shapes = new ArrayList<>(scene.get().shapes());
        selected.flatMap(scene.get()::regionOf)
                .ifPresent(region -> shapes.add(new Box(region.bounds(), 6, Optional.empty(), Optional.of(SELECTION))));
        Viewport view = viewport();
        painter.paint(gc, shapes, view, view.visible(client));
    }
}
