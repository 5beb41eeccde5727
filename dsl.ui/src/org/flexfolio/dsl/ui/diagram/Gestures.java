package org.flexfolio.dsl.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.flexfolio.dsl.ide.diagram.edit.Addition;
import org.flexfolio.dsl.ide.diagram.edit.Edits;
import org.flexfolio.dsl.ide.diagram.scene.Handle;
import org.flexfolio.dsl.ide.diagram.scene.Region;
import org.flexfolio.dsl.ui.workspace.Ui;

/** Turns the pointer, the keys and the menus into edits. */
final class Gestures {
    private final SceneCanvas canvas;
    private final IActionBars bars;
    private final Supplier<Optional<Editing>> editing;
    private final MenuManager menu = new MenuManager();
    private final Action undo = Ui.action("&Undo", () -> step(ITextOperationTarget.UNDO));
    private final Action redo = Ui.action("&Redo", () -> step(ITextOperationTarget.REDO));

    Gestures(SceneCanvas canvas, IActionBars bars, Supplier<Optional<Editing>> editing) {
        this.canvas = canvas;
        this.bars = bars;
        this.editing = editing;
    }

    void install() {
        canvas.addDisposeListener(event -> menu.dispose());
        canvas.addListener(SWT.MenuDetect, event -> {
            event.doit = false;
            if (event.detail != SWT.MENU_KEYBOARD) {
                Point at = canvas.toControl(event.x, event.y);
                canvas.select(canvas.regionAt(at.x, at.y).flatMap(Region::element));
            }
            offer(new Point(event.x, event.y));
        });
        canvas.addListener(
                SWT.MouseDoubleClick,
                event -> canvas.regionAt(event.x, event.y)
                        .ifPresent(region ->
                                onSelection((edits, element) -> edits.showProperties(element, region.property()))));
        canvas.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR) {
                onSelection((edits, element) -> edits.showProperties(element, Optional.empty()));
            }
        });
        bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
        bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
        bars.setGlobalActionHandler(
                ActionFactory.DELETE.getId(), Ui.action("&Delete", () -> onSelection(Editing::delete)));
        bars.getToolBarManager()
                .add(Ui.action(
                        "Add to the Selection, or Change It",
                        "add",
                        () -> offer(canvas.getDisplay().getCursorLocation())));
    }

    private void step(int operation) {
        editing.get().ifPresent(edits -> edits.step(operation));
    }

    private void onSelection(BiConsumer<Editing, Handle> edit) {
        editing.get().ifPresent(edits -> canvas.selected().ifPresent(element -> edit.accept(edits, element)));
    }

    /** The menu opens once the background has worked out what it holds. */
    private void offer(Point at) {
        Optional<Handle> selected = canvas.selected();
        editing.get()
                .ifPresent(edits -> edits.ask(operations -> entries(edits, operations, selected), entries -> {
                    if (!canvas.isDisposed()) {
                        menu.removeAll();
                        entries.forEach(menu::add);
                        Menu popup = menu.createContextMenu(canvas);
                        menu.update(true);
                        popup.setLocation(at);
                        popup.setVisible(true);
                    }
                }));
    }

    private List<IContributionItem> entries(Editing edits, Edits operations, Optional<Handle> selected) {
        Handle file = Handle.ofFile(edits.editor().file());
        Handle element = selected.orElse(file);
        List<IContributionItem> entries = new ArrayList<>();
        Optional<String> obstacle = operations.obstacle(element);
        if (obstacle.isPresent()) {
            Action reason = Ui.action(Ui.literal(Ui.sentence(obstacle.get())), () -> {});
            reason.setEnabled(false);
            entries.add(new ActionContributionItem(reason));
        } else {
            for (Addition addition : operations.additions(element)) {
                entries.add(item("Add " + addition.kind() + "...", () -> edits.add(element, addition)));
            }
            entries.add(new Separator());
            if (!operations.fields(element).isEmpty()) {
                entries.add(item("&Properties...", () -> edits.showProperties(element, Optional.empty())));
            }
            if (!element.equals(file)) {
                entries.add(item("&Delete " + Editing.name(element), () -> edits.delete(element)));
            }
        }
        entries.addAll(List.of(new Separator(), new ActionContributionItem(undo), new ActionContributionItem(redo)));
        return entries;
    }

    private static IContributionItem item(String label, Runnable work) {
        return new ActionContributionItem(Ui.action(label, work));
    }
}
