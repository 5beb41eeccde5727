package org.flexfolio.dsl.ui.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.flexfolio.dsl.ui.workspace.Ui;

/** Waits for the workbench, and finds and operates its widgets. Tests run on the UI thread. */
public final class Screen {
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private Screen() {}

    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    /** Handles events until the assertions pass. */
    public static void eventually(Runnable assertions) {
        Instant deadline = Instant.now().plus(PATIENCE);
        while (true) {
            pump();
            try {
                assertions.run();
                return;
            } catch (AssertionError e) {
                if (Instant.now().isAfter(deadline)) {
                    throw e;
                }
            }
        }
    }

    /** Until the plug-in's jobs are done, with all that they left for the UI thread. */
    public static void settle() {
        for (int round = 0; round < 3; round++) {
            eventually(() -> {
                // Eclipse lets a build wait for up to a second.
                Job.getJobManager().wakeUp(ResourcesPlugin.FAMILY_AUTO_BUILD);
                assertThat(Stream.of(Ui.ID, ResourcesPlugin.FAMILY_AUTO_BUILD)
                                .flatMap(family -> Stream.of(Job.getJobManager().find(family))))
                        .isEmpty();
            });
        }
    }

    private static void pump() {
        LockSupport.parkNanos(10_000_000);
        for (int events = 0; events < 1000 && Display.getCurrent().readAndDispatch(); events++) {
            Thread.onSpinWait();
        }
    }

    public static <T> T inBackground(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        new Thread(task).start();
        eventually(() -> assertThat(task).isDone());
        return task.get();
    }

    public static void command(String id) {
        try {
            page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(id, null);
        } catch (CommandException e) {
            throw new IllegalStateException(e);
        }
    }

    public static List<Shell> shells() {
        return Stream.of(Display.getCurrent().getShells())
                .filter(Shell::isVisible)
                .toList();
    }

    /** Does what opens a dialog, and fills that in. The dialog is closed afterwards if it is still open. */
    public static void inDialog(String title, Runnable opening, Consumer<Shell> filling) {
        CompletableFuture<Shell> filled = new CompletableFuture<>();
        watchFor(title, filled, shell -> {
            try {
                filling.accept(shell);
                filled.complete(shell);
            } catch (Error | RuntimeException e) {
                filled.completeExceptionally(e);
            }
            if (!shell.isDisposed()) {
                shell.close();
            }
        });
        try {
            opening.run();
            eventually(() -> assertThat(filled).as("the dialog " + title).isDone());
            filled.join();
        } finally {
            filled.cancel(false);
        }
    }

    /** A timer can fire while a shell is still opening; what it posts runs only in the dialog's own event loop. */
    private static void watchFor(String title, Future<?> over, Consumer<Shell> found) {
        Display display = Display.getCurrent();
        Runnable look = () -> shells().stream()
                .filter(shell -> shell.getText().equals(title))
                .findFirst()
                .ifPresentOrElse(found, () -> watchFor(title, over, found));
        if (!over.isDone()) {
            display.timerExec(50, () -> display.asyncExec(look));
        }
    }

    /** Returns their titles. */
    static List<String> closeDialogs() {
        List<Shell> dialogs = shells().stream()
                .filter(shell -> shell.getParent() != null && !shell.getText().isEmpty())
                .toList();
        List<String> titles = dialogs.stream().map(Shell::getText).toList();
        dialogs.forEach(Shell::dispose);
        return titles;
    }

    public static <T> List<T> all(Class<T> type, Control root) {
        Stream<T> inside = root instanceof Composite parent
                ? Stream.of(parent.getChildren()).flatMap(child -> all(type, child).stream())
                : Stream.empty();
        return Stream.concat(Stream.of(root).filter(type::isInstance).map(type::cast), inside)
                .toList();
    }

    public static Button button(Control root, String label) {
        return all(Button.class, root).stream()
                .filter(button -> button.getText().replace("&", "").equals(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError("there is no button " + label));
    }

    public static void press(Control root, String label) {
        Button button = button(root, label);
        assertThat(button.isEnabled()).as(label + " is enabled").isTrue();
        button.setSelection(true);
        button.notifyListeners(SWT.Selection, new Event());
    }

    public static void choose(Combo combo, String item) {
        assertThat(combo.getItems()).contains(item);
        combo.select(combo.indexOf(item));
        combo.notifyListeners(SWT.Selection, new Event());
    }

    /** All that the labels in a control say. */
    public static String labels(Control root) {
        return Stream.concat(
                        all(Label.class, root).stream().map(Label::getText),
                        all(CLabel.class, root).stream().map(CLabel::getText))
                .filter(Objects::nonNull)
                .collect(Collectors.joining("\n"));
    }

    public static void mouse(Control control, int type, int x, int y, int stateMask, int count) {
        Event event = new Event();
        event.x = x;
        event.y = y;
        event.button = 1;
        event.stateMask = stateMask;
        event.count = count;
        control.notifyListeners(type, event);
    }

    public static ImageData picture(Control control, Consumer<GC> painter) {
        Image image = new Image(control.getDisplay(), control.getSize().x, control.getSize().y);
        GC gc = new GC(image);
        try {
            gc.setFont(control.getFont());
            painter.accept(gc);
            return image.getImageData();
        } finally {
            gc.dispose();
            image.dispose();
        }
    }
}
