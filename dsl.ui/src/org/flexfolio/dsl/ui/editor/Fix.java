package org.flexfolio.dsl.ui.editor;

import java.nio.file.Path;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IMarkerResolution2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.flexfolio.dsl.ide.problems.QuickFix;
import org.flexfolio.dsl.ui.workspace.ModelEditor;
import org.flexfolio.dsl.ui.workspace.Ui;
import org.jspecify.annotations.Nullable;

/** A quick fix, for the text {@code basis}. It is made in the file's editor, where it can be undone. */
record Fix(Path file, String basis, QuickFix fix) implements IMarkerResolution2, ICompletionProposal {
    private void apply() {
        IWorkbenchPage page =
                PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
        ModelEditor.open(page, file, true)
                .filter(editor -> !editor.apply(basis, fix.edits()))
                .ifPresent(editor -> editor.tell("not fixed: the text has changed meanwhile, or is read-only"));
    }

    @Override
    public void run(IMarker marker) {
        if (Display.getCurrent() == null) {
            Ui.later(this::apply);
        } else {
            apply();
        }
    }

    @Override
    public void apply(IDocument document) {
        apply();
    }

    @Override
    public String getLabel() {
        return fix.title();
    }

    @Override
    public String getDisplayString() {
        return fix.title();
    }

    @Override
    public Image getImage() {
        return Ui.image("property");
    }

    @Override
    public @Nullable String getDescription() {
        return null;
    }

    @Override
    public @Nullable String getAdditionalProposalInfo() {
        return null;
    }

    @Override
    public @Nullable Point getSelection(IDocument document) {
        return null;
    }

    @Override
    public @Nullable IContextInformation getContextInformation() {
        return null;
    }
}
