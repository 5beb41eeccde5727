package org.flexfolio.dsl.ui.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.flexfolio.dsl.ide.text.TextEdit;
import org.jspecify.annotations.Nullable;

/** A text editor that shows a model. */
public record ModelEditor(ITextEditor editor, Path file, IDocument document) {

    public static Optional<ModelEditor> of(@Nullable IWorkbenchPart part) {
        if (!(part instanceof ITextEditor editor) || editor.getDocumentProvider() == null) {
            return Optional.empty();
        }
        Optional<IDocument> document =
                Optional.ofNullable(editor.getDocumentProvider().getDocument(editor.getEditorInput()));
        return ModelFiles.path(editor.getEditorInput())
                .filter(ModelFiles::isModel)
                .flatMap(file -> document.map(text -> new ModelEditor(editor, file, text)));
    }

    /** Brings a file's editor to the top. Empty where there is no such file, as for a built-in import. */
    public static Optional<ModelEditor> open(IWorkbenchPage page, Path file, boolean activate) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        IEditorInput input = ModelFiles.resources(file).stream()
                .findFirst()
                .<IEditorInput>map(FileEditorInput::new)
                .orElseGet(
                        () -> new FileStoreEditorInput(EFS.getLocalFileSystem().fromLocalFile(file.toFile())));
        try {
            return of(page.openEditor(input, "org.eclipse.ui.genericeditor.GenericEditor", activate));
        } catch (PartInitException e) {
            MessageDialog.openError(
                    page.getWorkbenchWindow().getShell(), "Open", file + " cannot be opened: " + e.getMessage());
            return Optional.empty();
        }
    }

    /** The window's: an editor behind a maximised view has a hidden shell of its own. */
    public Shell shell() {
        return page().getWorkbenchWindow().getShell();
    }

    public IWorkbenchPage page() {
        return editor.getSite().getPage();
    }

    /** An answer from the background may arrive after the editor has closed. */
    private boolean isOpen() {
        return editor.getSelectionProvider() != null;
    }

    public int caret() {
        return isOpen() && editor.getSelectionProvider().getSelection() instanceof ITextSelection selection
                ? Math.max(0, selection.getOffset())
                : 0;
    }

    /** The range is cut to the text, which may have changed since the range was worked out. */
    public void select(int offset, int length) {
        int start = Math.min(offset, document.getLength());
        if (isOpen()) {
            editor.selectAndReveal(start, Math.min(length, document.getLength() - start));
        }
    }

    /** Applies edits as one step for Undo. False, with nothing changed, unless the text is still {@code basis}. */
    public boolean apply(String basis, List<TextEdit> edits) {
        return applyAll(basis, List.of(edits));
    }

    /** The same for batches of edits, each of which refers to the result of the one before. */
    public boolean applyAll(String basis, List<List<TextEdit>> batches) {
        boolean writable =
                isOpen() && (!(editor instanceof ITextEditorExtension2 guarded) || guarded.validateEditorInputState());
        return writable && Documents.apply(document, basis, batches);
    }

    /** In the status line. */
    public void tell(String message) {
        if (isOpen()) {
            editor.getEditorSite().getActionBars().getStatusLineManager().setMessage(Ui.literal(Ui.sentence(message)));
        }
    }
}
