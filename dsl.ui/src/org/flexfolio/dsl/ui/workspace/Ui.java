package org.flexfolio.dsl.ui.workspace;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** Moves work between the UI thread and the background. */
public final class Ui {
    /** The plug-in's id, and the family of all its jobs. */
    public static final String ID = "org.flexfolio.dsl.ui";

    private Ui() {}

    /** False where the plug-in is installed in another Eclipse, whose habits it should leave alone. */
    public static boolean isOwnProduct() {
        return Platform.getProduct() != null && Platform.getProduct().getId().equals(ID + ".product");
    }

    /** Runs on the UI thread, unless the workbench has closed by then. */
    public static void later(Runnable work) {
        if (PlatformUI.isWorkbenchRunning()
                && !PlatformUI.getWorkbench().getDisplay().isDisposed()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                if (!PlatformUI.getWorkbench().isClosing()) {
                    work.run();
                }
            });
        }
    }

    /** Runs on the UI thread, unless the widget has gone by then. */
    public static void later(Widget widget, Runnable work) {
        later(() -> {
            if (!widget.isDisposed()) {
                work.run();
            }
        });
    }

    /** Works an answer out in the background, and hands it over on the UI thread. */
    public static <T> void compute(String name, Widget owner, Supplier<T> question, Consumer<T> answer) {
        job(name, () -> {
                    T value = question.get();
                    later(owner, () -> answer.accept(value));
                })
                .schedule();
    }

    /** A job that shows no progress. Scheduled again while it runs, it runs once more. */
    public static Job job(String name, Runnable work) {
        Job job = new Job(name) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                work.run();
                return Status.OK_STATUS;
            }

            @Override
            public boolean belongsTo(Object family) {
                return ID.equals(family);
            }
        };
        job.setSystem(true);
        job.setPriority(Job.SHORT);
        return job;
    }

    /** Puts a waiting job off, so that it runs when typing pauses. */
    public static void restart(Job job, long delayMillis) {
        job.cancel();
        job.schedule(delayMillis);
    }

    public static ImageDescriptor icon(String name) {
        return ResourceLocator.imageDescriptorFromBundle(ID, "icons/" + name + ".svg")
                .orElseGet(ImageDescriptor::getMissingImageDescriptor);
    }

    /** The same icon as an image that lives as long as the display. */
    public static Image image(String name) {
        ImageRegistry registry = JFaceResources.getImageRegistry();
        String key = ID + "." + name;
        if (registry.getDescriptor(key) == null) {
            registry.put(key, icon(name));
        }
        return registry.get(key);
    }

    /** A tool bar button or a menu item. */
    public static Action action(String label, Runnable work) {
        return new Action(label) {
            @Override
            public void run() {
                work.run();
            }
        };
    }

    public static Action action(String label, String icon, Runnable work) {
        Action action = action(label, work);
        action.setImageDescriptor(icon(icon));
        return action;
    }

    /** For labels, menus and tool tips, where a single ampersand would mark a mnemonic. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    /** Begins a message, which the language writes in lower case, with a capital. */
    public static String sentence(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }
}
