package org.flexfolio.dsl.ui.start;

import java.util.stream.Stream;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.console.IConsoleConstants;
import org.flexfolio.dsl.ui.diagram.DiagramView;
import org.flexfolio.dsl.ui.results.ResultsView;

/** Files and outline on the left, the diagram beside the editor, and faults, console and results below. */
public final class Perspective implements IPerspectiveFactory {
    static final String ID = "org.flexfolio.dsl.ui.perspective";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        layout.addView(IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.LEFT, 0.16f, editor);
        layout.addView(IPageLayout.ID_OUTLINE, IPageLayout.BOTTOM, 0.35f, IPageLayout.ID_PROJECT_EXPLORER);
        IFolderLayout messages = layout.createFolder("messages", IPageLayout.BOTTOM, 0.62f, editor);
        messages.addView(IPageLayout.ID_PROBLEM_VIEW);
        messages.addView(IConsoleConstants.ID_CONSOLE_VIEW);
        messages.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
        layout.addView(ResultsView.ID, IPageLayout.RIGHT, 0.36f, "messages");
        layout.addView(DiagramView.ID, IPageLayout.RIGHT, 0.48f, editor);

        Stream.of(
                        DiagramView.ID,
                        ResultsView.ID,
                        IPageLayout.ID_PROJECT_EXPLORER,
                        IPageLayout.ID_OUTLINE,
                        IPageLayout.ID_PROBLEM_VIEW,
                        IPageLayout.ID_PROGRESS_VIEW,
                        IConsoleConstants.ID_CONSOLE_VIEW)
                .forEach(layout::addShowViewShortcut);
        Stream.of(NewProjectWizard.ID, "org.eclipse.ui.wizards.new.file", "org.eclipse.ui.wizards.new.folder")
                .forEach(layout::addNewWizardShortcut);
    }
}
