package org.flexfolio.dsl.ui.start;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.internal.actions.NewWizardShortcutAction;
import org.eclipse.ui.wizards.IWizardDescriptor;
import org.flexfolio.dsl.ui.driver.Screen;
import org.flexfolio.dsl.ui.driver.WorkbenchCase;
import org.flexfolio.dsl.ui.workspace.FolioNature;
import org.flexfolio.dsl.ui.workspace.ModelEditor;
import org.flexfolio.dsl.ui.workspace.ModelFiles;
import org.flexfolio.dsl.ui.workspace.Validator;
import org.flexfolio.examples.Example;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StartTest extends WorkbenchCase {
    @Test
    void aNewWorkspaceShowsThePerspectiveAndAnExample() {
        assertThat(Screen.page().getPerspective().getId()).isEqualTo(Perspective.ID);
        assertThat(Screen.page().getViewReferences())
                .extracting(IViewReference::getPartName)
                .contains("Project Explorer", "Outline", "Diagram", "Problems", "Console", "Results");
        IProject example = ResourcesPlugin.getWorkspace().getRoot().getProject("example");
        Screen.eventually(() -> assertThat(
                        example.getFile(Projects.FIRST_EXAMPLE.id() + ".folio").exists())
                .isTrue());
    }

    @Test
    void theWizardMakesAFaultlessProjectOfEachExample() throws CoreException {
        for (Example example : Example.values()) {
            inWizard(shell -> {
                Screen.all(Text.class, shell).get(0).setText(example.id());
                Screen.press(shell, example.id());
                Screen.press(shell, "Finish");
            });
            Screen.settle();
            IProject made = ResourcesPlugin.getWorkspace().getRoot().getProject(example.id());
            Path model = ModelEditor.of(Screen.page().getActiveEditor())
                    .orElseThrow()
                    .file();
            assertThat(model).endsWithRaw(Path.of(example.id(), example.id() + ".folio"));
            assertThat(made.hasNature(FolioNature.ID)).isTrue();
            assertThat(Validator.findings(model).orElseThrow().problems()).isEmpty();
            made.delete(true, true, null);
        }
    }

    @Test
    void theWizardWritesIntoNoFolderThatHoldsFiles() throws IOException {
        Files.writeString(
                Files.createDirectories(path("").resolveSibling("taken")).resolve("notes.txt"), "mine");
        inWizard(shell -> {
            assertThat(Screen.button(shell, "Finish").isEnabled()).isTrue();
            Screen.all(Text.class, shell).get(0).setText("taken");
            assertThat(Screen.button(shell, "Finish").isEnabled()).isFalse();
        });
    }

    @Test
    void aFileOnTheCommandLineOpensWithItsFolderAsAProject(@TempDir Path folder) throws Exception {
        Path model = Files.writeString(folder.resolve("mine.folio"), MODEL);
        FirstStart.open(model);
        Screen.settle();
        assertThat(ModelEditor.of(Screen.page().getActiveEditor()).map(ModelEditor::file))
                .contains(model);
        IProject made = ModelFiles.resources(model).get(0).getProject();
        assertThat(made.hasNature(FolioNature.ID)).isTrue();
        made.delete(false, true, null);
    }

    private static void inWizard(Consumer<Shell> filling) {
        IWizardDescriptor wizard =
                PlatformUI.getWorkbench().getNewWizardRegistry().findWizard(NewProjectWizard.ID);
        Action opening = new NewWizardShortcutAction(Screen.page().getWorkbenchWindow(), wizard);
        Screen.inDialog("New Flexfolio Project", opening::run, filling);
    }
}
