package org.flexfolio.dsl.ui.run;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.handlers.HandlerUtil;
import org.flexfolio.dsl.ui.workspace.ModelEditor;
import org.flexfolio.dsl.ui.workspace.ModelFiles;
import org.jspecify.annotations.Nullable;

/** A command on the selected model file, or else on the one in the editor. The command line reads the saved text. */
abstract class ModelHandler extends AbstractHandler {
    abstract void execute(IWorkbenchPage page, Path model);

    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        Object selected = HandlerUtil.getCurrentStructuredSelection(event).getFirstElement();
        Optional<Path> model = (selected instanceof IFile file ? ModelFiles.path(file) : Optional.<Path>empty())
                .filter(ModelFiles::isModel)
                .or(() -> ModelEditor.of(page.getActiveEditor()).map(ModelEditor::file));
        if (model.isEmpty()) {
            MessageDialog.openInformation(
                    page.getWorkbenchWindow().getShell(), "Flexfolio", "Open or select a .folio file first.");
        } else if (saveAll(page)) {
            execute(page, model.get());
        }
        return null;
    }

    /** Any open file may be an import or a data file. */
    private static boolean saveAll(IWorkbenchPage page) {
        return Stream.of(page.getDirtyEditors())
                .filter(editor -> ModelFiles.path(editor.getEditorInput()).isPresent())
                .allMatch(editor -> page.saveEditor(editor, false) && !editor.isDirty());
    }
}
