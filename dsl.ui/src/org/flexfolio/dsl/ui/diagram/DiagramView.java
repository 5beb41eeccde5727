package org.flexfolio.dsl.ui.diagram;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.part.ViewPart;
import org.flexfolio.dsl.ide.diagram.Diagrams;
import org.flexfolio.dsl.ide.diagram.View;
import org.flexfolio.dsl.ide.diagram.scene.Scene;
import org.flexfolio.dsl.ide.diagram.scene.Source;
import org.flexfolio.dsl.ui.workspace.Documents;
import org.flexfolio.dsl.ui.workspace.EditorTracker;
import org.flexfolio.dsl.ui.workspace.Language;
import org.flexfolio.dsl.ui.workspace.ModelEditor;
import org.flexfolio.dsl.ui.workspace.RunFaults;
import org.flexfolio.dsl.ui.workspace.Ui;
import org.flexfolio.dsl.ui.workspace.Validator;
import org.jspecify.annotations.Nullable;

/** The diagram of the model in the editor. It is drawn anew after each validation. */
public final class DiagramView extends ViewPart {
    public static final String ID = "org.flexfolio.dsl.ui.diagram";
    private static final String INVITATION =
            "Open a .folio file to see its diagram,\nor choose File > New > Flexfolio Project.";
    private static final List<View> VIEWS = List.of(View.values());

    private record Request(Path file, View view, Optional<String> scenario) {}

    private final Job drawing = Ui.job("Drawing the diagram", this::draw);
    private volatile Optional<Request> request = Optional.empty();
    private Optional<ModelEditor> editor = Optional.empty();
    private long drawnStamp;
    private @Nullable Widgets widgets;

    private record Widgets(Combo view, Combo scenario, SceneCanvas canvas) {}

    @Override
    public void createPartControl(Composite parent) {
        Composite pane = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(pane);
        Composite head = new Composite(pane, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(6, 3)
                .spacing(8, 0)
                .applyTo(head);
        Combo view = new Combo(head, SWT.READ_ONLY);
        view.setItems(VIEWS.stream().map(DiagramView::label).toArray(String[]::new));
        view.select(VIEWS.indexOf(View.BOTH));
        new Label(head, SWT.NONE).setText("Scenario:");
        Combo scenario = new Combo(head, SWT.READ_ONLY);
        GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(scenario);
        SceneCanvas canvas = new SceneCanvas(pane, region -> region.source().ifPresent(this::reveal));
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        widgets = new Widgets(view, scenario, canvas);

        view.addListener(SWT.Selection, event -> {
            canvas.reset();
            redraw();
        });
        scenario.addListener(SWT.Selection, event -> redraw());
        IActionBars bars = getViewSite().getActionBars();
        new Gestures(canvas, bars, this::editing).install();
        IToolBarManager tools = bars.getToolBarManager();
        tools.add(Ui.action("Zoom In (+)", "zoom-in", () -> canvas.zoom(SceneCanvas.ZOOM_STEP)));
        tools.add(Ui.action("Zoom Out (-)", "zoom-out", () -> canvas.zoom(1 / SceneCanvas.ZOOM_STEP)));
        tools.add(Ui.action("Fit (0)", "fit", canvas::fit));

        canvas.show(INVITATION);
        EditorTracker.track(getSite().getPage(), canvas, this::follow);
        Validator.listen(canvas, model -> {
            if (editor.filter(shown -> shown.file().equals(model)).isPresent()) {
                redraw();
            }
        });
    }

    private static String label(View view) {
        return view == View.BOTH
                ? "Topology and markets"
                : Ui.sentence(view.name().toLowerCase(Locale.ROOT));
    }

    private void follow(Optional<ModelEditor> next) {
        editor = next;
        next.ifPresent(shown -> drawnStamp = Documents.stamp(shown.document()));
        canvas().show(next.isPresent() ? "Drawing..." : INVITATION);
        canvas().reset();
        widgets().scenario().removeAll();
        redraw();
    }

    private void redraw() {
        View view = VIEWS.get(widgets().view().getSelectionIndex());
        request = editor.map(shown -> new Request(shown.file(), view, scenario()));
        Ui.restart(drawing, 0);
    }

    private void draw() {
        request.ifPresent(asked -> {
            Runnable display = Language.analyse(
                    asked.file(),
                    analysis -> {
                        Scene scene = Diagrams.draw(
                                RunFaults.addedTo(asked.file(), analysis),
                                Language.DATA,
                                asked.view(),
                                asked.scenario());
                        List<String> scenarios = Diagrams.scenarios(analysis);
                        return () -> show(scene, scenarios);
                    },
                    fault -> () -> canvas().show(Ui.sentence(fault.message())));
            Ui.later(canvas(), () -> {
                if (request.equals(Optional.of(asked))) {
                    display.run();
                }
            });
        });
    }

    private void show(Scene scene, List<String> scenarios) {
        Combo choice = widgets().scenario();
        if (!scenarios.equals(List.of(choice.getItems()))) {
            int index = Math.max(0, scenarios.indexOf(choice.getText()));
            choice.setItems(scenarios.toArray(String[]::new));
            choice.select(index);
        }
        choice.setEnabled(!scenarios.isEmpty());
        canvas().show(scene);
        editor.filter(shown -> Documents.stamp(shown.document()) != drawnStamp).ifPresent(changed -> {
            drawnStamp = Documents.stamp(changed.document());
            canvas().showSource(changed.file(), changed.caret());
        });
    }

    /** The diagram keeps the focus, so that Delete and Undo go on meaning its selection. */
    private void reveal(Source source) {
        editor.filter(shown -> shown.file().equals(source.file()))
                .or(() -> ModelEditor.open(getSite().getPage(), source.file(), false))
                .ifPresent(shown -> {
                    shown.page().bringToTop(shown.editor());
                    shown.select(source.offset(), source.length());
                });
    }

    private Optional<String> scenario() {
        return Optional.of(widgets().scenario().getText()).filter(name -> !name.isEmpty());
    }

    private Optional<Editing> editing() {
        return editor.map(shown -> new Editing(shown, scenario()));
    }

    private Widgets widgets() {
        return Objects.requireNonNull(widgets);
    }

    SceneCanvas canvas() {
        return widgets().canvas();
    }

    @Override
    public void setFocus() {
        canvas().forceFocus();
    }
}
