package org.flexfolio.dsl.ui.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.widgets.Display;
import org.flexfolio.dsl.ui.results.ReportBrowser;
import org.flexfolio.dsl.ui.workspace.FolioNature;
import org.flexfolio.dsl.ui.workspace.ModelEditor;
import org.flexfolio.dsl.ui.workspace.ModelFiles;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test an empty project, and fails it if the workbench logs an error or an exception, start-up included. */
public abstract class WorkbenchCase {
    /** Buys 1 MWh at 10 and sells it at 50. */
    protected static final String MODEL = """
            // A battery on its own.
            portfolio Park {
              cluster Grid {
                storage Bess {
                  power = 1 MW // at the meter
                  capacity = 1 MWh
                  soc_initial = 0 %
                }
              }
            }

            market day_ahead Spot { price = [10, 50] EUR/MWh }

            scenario Base for Park {
              markets = [Spot]
              from = 2024-01-01
              until = 2024-01-01T02:00
            }
            """;

    private static final int RESCUE_MILLIS = 180_000;
    private static final AtomicInteger PROJECTS = new AtomicInteger();
    private static int logRead;

    protected final IProject project =
            ResourcesPlugin.getWorkspace().getRoot().getProject("test " + PROJECTS.incrementAndGet());

    /** The pages that a browser would have been started on. */
    protected final List<String> browsed = new ArrayList<>();

    private final List<String> strayDialogs = new ArrayList<>();

    /** A dialog that no test expects would otherwise wait for ever. */
    private final Runnable rescue = () -> strayDialogs.addAll(Screen.closeDialogs());

    @BeforeEach
    protected void createProject() throws CoreException {
        Display.getCurrent().timerExec(RESCUE_MILLIS, rescue);
        ReportBrowser.LAUNCHER.set(browsed::add);
        Screen.settle();
        project.create(null);
        project.open(null);
        FolioNature.addTo(project);
        Screen.page().getWorkbenchWindow().getShell().forceActive();
    }

    @AfterEach
    protected void findNothingLogged() throws CoreException, IOException {
        Display.getCurrent().timerExec(-1, rescue);
        Screen.settle();
        Screen.page().closeAllEditors(false);
        project.delete(true, true, null);
        Screen.settle();
        Path file = Platform.getLogFileLocation().toPath();
        String log = Files.exists(file) ? Files.readString(file) : "";
        String news = log.substring(Math.min(logRead, log.length()));
        logRead = log.length();
        assertThat(news).doesNotContain("!STACK").doesNotContainPattern("!ENTRY \\S+ 4 ");
        assertThat(strayDialogs).isEmpty();
    }

    protected Path path(String name) {
        return ModelFiles.path(project).orElseThrow().resolve(name);
    }

    protected IFile write(String name, String text) {
        try {
            IFile file = project.getFile(name);
            file.write(text.getBytes(StandardCharsets.UTF_8), true, false, false, null);
            return file;
        } catch (CoreException e) {
            throw new IllegalStateException(e);
        }
    }

    protected ModelEditor open(String name, String text) {
        write(name, text);
        ModelEditor editor = ModelEditor.open(Screen.page(), path(name), true).orElseThrow();
        Screen.settle();
        return editor;
    }

    protected static ITextViewer viewer(ModelEditor editor) {
        return editor.editor().getAdapter(ITextViewer.class);
    }

    /** Replaces the first occurrence, without saving. */
    protected static void type(ModelEditor editor, String old, String text) {
        try {
            editor.document().replace(editor.document().get().indexOf(old), old.length(), text);
        } catch (BadLocationException e) {
            throw new IllegalArgumentException(old + " is not in the text", e);
        }
    }

    protected List<IMarker> markers(String name) {
        try {
            return List.of(project.getFile(name).findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO));
        } catch (CoreException e) {
            throw new IllegalStateException(e);
        }
    }

    protected List<String> messages(String name) {
        return markers(name).stream()
                .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
                .toList();
    }
}
