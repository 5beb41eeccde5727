package org.flexfolio.dsl.ui.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.flexfolio.dsl.ide.diagram.scene.Shape;
import org.flexfolio.dsl.ui.driver.Screen;
import org.flexfolio.dsl.ui.driver.WorkbenchCase;
import org.flexfolio.dsl.ui.workspace.ModelEditor;
import org.junit.jupiter.api.Test;

class DiagramTest extends WorkbenchCase {
    private static DiagramView view() {
        return (DiagramView) Screen.page().findView(DiagramView.ID);
    }

    private static SceneCanvas canvas() {
        return view().canvas();
    }

    private static List<Shape.Text> texts() {
        return canvas().scene().stream()
                .flatMap(scene -> scene.shapes().stream())
                .filter(Shape.Text.class::isInstance)
                .map(Shape.Text.class::cast)
                .toList();
    }

    private static String words() {
        return texts().stream().map(Shape.Text::text).collect(Collectors.joining(" "));
    }

    /** A point of the canvas on the first text that reads so. */
    private static Point at(String label) {
        Shape.Text text = texts().stream()
                .filter(each -> each.text().equals(label))
                .findFirst()
                .orElseThrow();
        Viewport view = canvas().viewport();
        return new Point(
                (int) (view.x() + (text.x() + 3) * view.zoom()), (int) (view.y() + (text.y() - 3) * view.zoom()));
    }

    private static void click(Point at) {
        Screen.page().activate(view());
        Screen.mouse(canvas(), SWT.MouseDown, at.x, at.y, 0, 1);
        Screen.mouse(canvas(), SWT.MouseUp, at.x, at.y, SWT.BUTTON1, 1);
    }

    private static void chooseFromMenu(Point at, String label) {
        Screen.page().activate(view());
        List<Menu> shown = new ArrayList<>();
        Listener watch = event -> {
            if (event.widget instanceof Menu menu) {
                shown.add(menu);
            }
        };
        canvas().getDisplay().addFilter(SWT.Show, watch);
        Screen.mouse(canvas(), SWT.MenuDetect, canvas().toDisplay(at).x, canvas().toDisplay(at).y, 0, 0);
        Screen.eventually(() -> assertThat(shown).isNotEmpty());
        canvas().getDisplay().removeFilter(SWT.Show, watch);
        List<MenuItem> items = List.of(shown.get(0).getItems());
        shown.get(0).setVisible(false);
        assertThat(items).extracting(MenuItem::getText).contains(label);
        items.stream()
                .filter(item -> item.getText().equals(label))
                .forEach(item -> item.notifyListeners(SWT.Selection, new Event()));
    }

    private static void name(Shell dialog, String name) {
        Screen.all(Text.class, dialog).get(0).setText(name);
        Screen.press(dialog, "OK");
    }

    private static Text input(Shell dialog, String property) {
        Label label = Screen.all(Label.class, dialog).stream()
                .filter(each -> each.getText().equals(property))
                .findFirst()
                .orElseThrow();
        List<Control> form = List.of(label.getParent().getChildren());
        return (Text) form.get(form.indexOf(label) + 1);
    }

    @Test
    void itFollowsTheTextAndShowsFaultsOnHover() {
        ModelEditor editor = open("a.folio", MODEL);
        assertThat(words()).contains("Park", "Grid", "Bess", "Spot", "1 MWh");
        ImageData sound = Screen.picture(canvas(), canvas()::paint);
        type(editor, "1 MWh", "7 MWh");
        type(editor, "soc_initial", "soc_inital");
        Screen.eventually(() -> assertThat(words()).contains("7 MWh"));
        Screen.mouse(canvas(), SWT.MouseMove, at("Bess").x, at("Bess").y, 0, 0);
        assertThat(canvas().getToolTipText()).contains("soc_inital");
        assertThat(Screen.picture(canvas(), canvas()::paint).data).isNotEqualTo(sound.data);
        Screen.page().closeAllEditors(false);
        Screen.eventually(() -> assertThat(canvas().scene()).isEmpty());
    }

    @Test
    void aHundredAssetsOpenLegiblyAndTheOneBeingTypedComesIntoSight() {
        String assets = IntStream.range(0, 100)
                .mapToObj(n -> "    site Farm" + n + " { load Barn" + n + " { demand = " + (n + 1) + " kW } }\n")
                .collect(Collectors.joining());
        ModelEditor editor = open("a.folio", MODEL.replace("    storage", assets + "    storage"));
        assertThat(canvas().viewport().zoom()).isGreaterThan(0.6);
        assertThat(canvas().getClientArea().contains(at("Barn99"))).isFalse();

        editor.select(editor.document().get().indexOf("100 kW"), 0);
        type(editor, "100 kW", "7 MW");
        Screen.eventually(() ->
                assertThat(canvas().getClientArea().contains(at("Barn99"))).isTrue());

        canvas().fit();
        assertThat(List.of(at("Barn0"), at("Barn99"), at("Spot"))).allMatch(canvas().getClientArea()::contains);
    }

    @Test
    void itShowsTheChosenScenario() {
        open("a.folio", MODEL + "scenario Big extends Base { set Bess.capacity = 9 MWh }\n");
        assertThat(words()).doesNotContain("9 MWh");
        Screen.choose(Screen.all(Combo.class, canvas().getParent()).get(1), "Big");
        Screen.eventually(() -> assertThat(words()).contains("9 MWh"));
    }

    @Test
    void aClickLeadsToTheSourceAlsoAfterZoomingAndPanning() {
        ModelEditor editor = open("a.folio", MODEL);
        double fitted = canvas().viewport().zoom();
        for (int notch = 0; notch < 6; notch++) {
            Screen.mouse(canvas(), SWT.MouseVerticalWheel, at("Bess").x, at("Bess").y, 0, 3);
        }
        assertThat(canvas().viewport().zoom()).isGreaterThan(3 * fitted);
        Point before = at("Bess");
        Screen.mouse(canvas(), SWT.MouseMove, 50, 50, SWT.BUTTON1, 0);
        assertThat(at("Bess")).as("a move that precedes its press").isEqualTo(before);
        Screen.mouse(canvas(), SWT.MouseDown, 50, 50, 0, 1);
        Screen.mouse(canvas(), SWT.MouseMove, 50, 20, SWT.BUTTON1, 0);
        Screen.mouse(canvas(), SWT.MouseUp, 50, 20, SWT.BUTTON1, 1);
        assertThat(at("Bess").y).isBetween(before.y - 31, before.y - 29);
        click(at("Bess"));
        assertThat(editor.caret()).isEqualTo(MODEL.indexOf("Bess"));
    }

    @Test
    void anAssetIsAddedUndoneAndRedone() {
        ModelEditor editor = open("a.folio", MODEL);
        Screen.inDialog("Add solar", () -> chooseFromMenu(at("Grid"), "Add solar..."), dialog -> name(dialog, "Roof"));
        Screen.eventually(() -> assertThat(words()).contains("Roof"));
        String added = editor.document().get();
        assertThat(added).contains("    solar Roof {", "// at the meter");
        Screen.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertThat(editor.document().get()).isEqualTo(MODEL);
        Screen.eventually(() -> assertThat(words()).doesNotContain("Roof"));
        Screen.command(IWorkbenchCommandConstants.EDIT_REDO);
        assertThat(editor.document().get()).isEqualTo(added);
    }

    @Test
    void aMarketIsAddedOnTheBackground() {
        ModelEditor editor = open("a.folio", MODEL);
        Screen.inDialog(
                "Add market fixed_price",
                () -> chooseFromMenu(new Point(0, 0), "Add market fixed_price..."),
                dialog -> name(dialog, "Retail"));
        Screen.eventually(() -> assertThat(editor.document().get()).contains("market fixed_price Retail"));
    }

    @Test
    void severalPropertiesChangeInOneStepAndABadValueKeepsTheFormOpen() {
        ModelEditor editor = open("a.folio", MODEL);
        Screen.inDialog("Properties of Bess", () -> chooseFromMenu(at("Bess"), "&Properties..."), dialog -> {
            input(dialog, "power").setText("2.5 MW");
            input(dialog, "capacity").setText("(4 MWh");
            Screen.press(dialog, "OK");
            Screen.eventually(() -> assertThat(Screen.labels(dialog)).contains("At capacity"));
            assertThat(editor.document().get()).isEqualTo(MODEL);
            input(dialog, "capacity").setText("4 MWh");
            Screen.press(dialog, "OK");
            Screen.eventually(() -> assertThat(dialog.isDisposed()).isTrue());
        });
        assertThat(editor.document().get())
                .isEqualTo(MODEL.replace("1 MW ", "2.5 MW ").replace("1 MWh", "4 MWh"));
        Screen.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertThat(editor.document().get()).isEqualTo(MODEL);
    }

    @Test
    void deleteRemovesTheSelectionAndCanBeUndone() {
        ModelEditor editor = open("a.folio", MODEL);
        click(at("Spot"));
        Screen.command(IWorkbenchCommandConstants.EDIT_DELETE);
        Screen.eventually(
                () -> assertThat(editor.document().get()).doesNotContain("Spot").contains("Bess"));
        Screen.command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertThat(editor.document().get()).isEqualTo(MODEL);
    }
}
