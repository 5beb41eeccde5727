package org.flexfolio.dsl.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.flexfolio.dsl.ide.diagram.scene.Colour;
import org.flexfolio.dsl.ide.diagram.scene.Handle;
import org.flexfolio.dsl.ide.diagram.scene.Region;
import org.flexfolio.dsl.ide.diagram.scene.Scene;
import org.flexfolio.dsl.ide.diagram.scene.Shape;
import org.flexfolio.dsl.ide.diagram.scene.Shape.Box;
import org.flexfolio.dsl.ide.diagram.scene.Stroke;
import org.flexfolio.dsl.ui.workspace.Ui;

/** Shows a scene. The wheel zooms, dragging pans, and a click selects. It fits the scene until the user zooms. */
final class SceneCanvas extends Canvas {
    static final double ZOOM_STEP = 1.25;
    private static final int DRAG_PIXELS = 4;
    private static final int ARROW_PIXELS = 48;
    private static final Stroke SELECTION = new Stroke(new Colour(0x1a73e8), 2.5, false);

    private final ScenePainter painter = new ScenePainter(this);
    private final Consumer<Region> clicked;
    private Optional<Scene> scene = Optional.empty();
    private String message = "";
    private Optional<Viewport> chosen = Optional.empty();
    private Optional<Handle> selected = Optional.empty();
    private Point pressed = new Point(0, 0);
    private boolean dragging;

    SceneCanvas(Composite parent, Consumer<Region> clicked) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.clicked = clicked;
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.MouseDown, event -> {
            forceFocus();
            pressed = new Point(event.x, event.y);
            dragging = false;
        });
        addListener(SWT.MouseMove, this::follow);
        addListener(SWT.MouseUp, this::release);
        addListener(
                SWT.MouseVerticalWheel,
                event -> zoom(Math.pow(ZOOM_STEP, Integer.signum(event.count)), event.x, event.y));
        addListener(SWT.MouseHorizontalWheel, event -> pan(Integer.signum(event.count) * ARROW_PIXELS, 0));
        addListener(SWT.KeyDown, this::press);
    }

    void show(Scene next) {
        scene = Optional.of(next);
        selected = selected.filter(element -> next.regionOf(element).isPresent());
        painter.forgetScene();
        setToolTipText(null);
        redraw();
    }

    void show(String text) {
        scene = Optional.empty();
        message = text;
        setToolTipText(null);
        redraw();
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
        Rectangle client = getClientArea();
        return scene.map(shown ->
                        chosen.map(view -> view.within(shown, client)).orElseGet(() -> Viewport.fitting(shown, client)))
                .orElse(new Viewport(1, 0, 0));
    }

    Optional<Region> regionAt(int x, int y) {
        Viewport view = viewport();
        return scene.flatMap(shown -> shown.regionAt(view.sceneX(x), view.sceneY(y)));
    }

    void fit() {
        chosen = Optional.empty();
        redraw();
    }

    void zoom(double factor) {
        zoom(factor, getClientArea().width / 2, getClientArea().height / 2);
    }

    private void zoom(double factor, int x, int y) {
        chosen = Optional.of(viewport().zoomed(factor, x, y));
        redraw();
    }

    private void pan(int dx, int dy) {
        chosen = chosen.map(unused -> viewport().moved(dx, dy));
        redraw();
    }

    private void follow(Event event) {
        if ((event.stateMask & (SWT.BUTTON1 | SWT.BUTTON2)) == 0) {
            String tip = regionAt(event.x, event.y)
                    .map(region -> Ui.literal(region.tooltip()))
                    .orElse("");
            if (!tip.equals(Objects.requireNonNullElse(getToolTipText(), ""))) {
                setToolTipText(tip.isEmpty() ? null : tip);
            }
        } else if (dragging || Math.abs(event.x - pressed.x) + Math.abs(event.y - pressed.y) > DRAG_PIXELS) {
            dragging = true;
            setCursor(getDisplay().getSystemCursor(SWT.CURSOR_SIZEALL));
            pan(event.x - pressed.x, event.y - pressed.y);
            pressed = new Point(event.x, event.y);
        }
    }

    private void release(Event event) {
        setCursor(null);
        if (event.button == 1 && !dragging && event.count <= 1) {
            Optional<Region> region = regionAt(event.x, event.y);
            select(region.flatMap(Region::element));
            region.ifPresent(clicked);
        }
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
