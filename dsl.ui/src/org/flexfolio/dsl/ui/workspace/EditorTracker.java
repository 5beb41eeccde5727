package org.flexfolio.dsl.ui.workspace;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;

/** Tells a view which model to show: the last one on top, for as long as its editor is open. */
public final class EditorTracker implements IPartListener2 {
    private final IWorkbenchPage page;
    private final Control view;
    private final Consumer<Optional<ModelEditor>> listener;
    private Optional<ModelEditor> current = Optional.empty();

    private EditorTracker(IWorkbenchPage page, Control view, Consumer<Optional<ModelEditor>> listener) {
        this.page = page;
        this.view = view;
        this.listener = listener;
    }

    /** Until the control is disposed. */
    public static void track(IWorkbenchPage page, Control view, Consumer<Optional<ModelEditor>> listener) {
        EditorTracker tracker = new EditorTracker(page, view, listener);
        page.addPartListener(tracker);
        view.addDisposeListener(event -> page.removePartListener(tracker));
        Ui.later(view, tracker::update);
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        update();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        Ui.later(view, this::update);
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference part) {
        Ui.later(view, this::update);
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        Ui.later(view, this::update);
    }

    private void update() {
        Optional<ModelEditor> next =
                ModelEditor.of(page.getActiveEditor()).or(() -> current.flatMap(last -> ModelEditor.of(last.editor())));
        if (!next.equals(current)) {
            current = next;
            listener.accept(next);
        }
    }
}
