package org.flexfolio.dsl.ui.start;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.flexfolio.dsl.ui.workspace.ModelEditor;
import org.flexfolio.dsl.ui.workspace.ModelFiles;
import org.flexfolio.dsl.ui.workspace.Ui;

/** Opens what the command line names. In a new workspace it opens an example instead of an empty window. */
public final class FirstStart implements IStartup {
    private static final String WELCOMED = "welcomed";

    @Override
    public void earlyStartup() {
        if (!Ui.isOwnProduct()) {
            return;
        }
        List<Path> named = Stream.of(Platform.getApplicationArgs())
                .takeWhile(argument -> !argument.startsWith("-"))
                .map(File::new)
                .filter(File::exists)
                .map(file -> file.toPath().toAbsolutePath().normalize())
                .toList();
        IEclipsePreferences memory = InstanceScope.INSTANCE.getNode(Ui.ID);
        boolean isNew = !memory.getBoolean(WELCOMED, false)
                && ResourcesPlugin.getWorkspace().getRoot().getProjects().length == 0;
        memory.putBoolean(WELCOMED, true);
        if (isNew) {
            Ui.later(FirstStart::enlargeWindow);
        }
        try {
            for (Path path : named) {
                open(path);
            }
            if (isNew && named.isEmpty()) {
                show(Projects.create(Projects.freeName("example"), Optional.empty(), Projects.FIRST_EXAMPLE));
            }
        } catch (CoreException | IOException e) {
            Ui.later(() -> MessageDialog.openError(window().getShell(), "Flexfolio", e.getMessage()));
        }
    }

    static void open(Path path) throws CoreException, IOException {
        if (!Files.isDirectory(path)) {
            Projects.adopt(ModelFiles.folder(path));
            show(path);
            return;
        }
        Projects.adopt(path);
        try (Stream<Path> files = Files.list(path)) {
            files.filter(ModelFiles::isModel).sorted().findFirst().ifPresent(FirstStart::show);
        }
    }

    private static void show(Path model) {
        Ui.later(() -> show(window(), model));
    }

    static void show(IWorkbenchWindow window, Path model) {
        ModelFiles.resources(model).forEach(file -> BasicNewResourceWizard.selectAndReveal(file, window));
        ModelEditor.open(window.getActivePage(), model, true)
                .ifPresent(editor -> editor.tell("Ctrl+Space proposes what to write; F11 runs a scenario."));
    }

    /** Eclipse's first window is too small for text and diagram side by side. */
    private static void enlargeWindow() {
        Shell shell = window().getShell();
        Rectangle screen = shell.getMonitor().getClientArea();
        int width = Math.min(screen.width, 1800);
        int height = Math.min(screen.height, 1100);
        shell.setBounds(screen.x + (screen.width - width) / 2, screen.y + (screen.height - height) / 2, width, height);
    }

    private static IWorkbenchWindow window() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    }
}
