package org.flexfolio.dsl.ui.editor;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.flexfolio.dsl.ui.workspace.Language;
import org.flexfolio.dsl.ui.workspace.ModelEditor;
import org.flexfolio.dsl.ui.workspace.Ui;
import org.jspecify.annotations.Nullable;

/** The commands of the Source menu. */
public final class SourceHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        Optional<ModelEditor> active = ModelEditor.of(HandlerUtil.getActiveEditor(event));
        if (active.isPresent()) {
            ModelEditor editor = active.get();
            Path file = editor.file();
            int caret = editor.caret();
            switch (event.getCommand().getId().substring(Ui.ID.length())) {
                case ".definition" ->
                    Destinations.visit(editor, "Definitions", services -> services.definition(file, caret));
                case ".references" ->
                    Destinations.visit(editor, "References", services -> services.references(file, caret, true));
                case ".rename" -> new Rename(editor).start();
                case ".format" -> format(editor);
                default ->
                    throw new ExecutionException(
                            "unknown command " + event.getCommand().getId());
            }
        }
        return null;
    }

    private static void format(ModelEditor editor) {
        String basis = editor.document().get();
        Ui.compute("Formatting", editor.shell(), () -> Language.current().format(editor.file()), edits -> {
            if (edits.isEmpty()) {
                editor.tell("nothing to format: the text is in order, or has a syntax error");
            } else if (!editor.apply(basis, edits)) {
                editor.tell("not formatted: the text has changed meanwhile, or is read-only");
            }
        });
    }
}
