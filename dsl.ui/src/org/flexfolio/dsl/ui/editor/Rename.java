package org.flexfolio.dsl.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.flexfolio.dsl.ide.Workspace;
import org.flexfolio.dsl.ide.navigation.RenameException;
import org.flexfolio.dsl.ide.text.TextEdit;
import org.flexfolio.dsl.ui.workspace.Language;
import org.flexfolio.dsl.ui.workspace.ModelEditor;
import org.flexfolio.dsl.ui.workspace.Ui;

/** Renames what is at the caret. Each file that changes is opened and left unsaved, to be looked at or undone. */
final class Rename {
    private final ModelEditor editor;
    private final int caret;
    private final String basis;

    Rename(ModelEditor editor) {
        this.editor = editor;
        caret = editor.caret();
        basis = editor.document().get();
    }

    void start() {
        Ui.compute("Renaming", editor.shell(), () -> Language.current().renameable(editor.file(), caret), name -> {
            if (name.isPresent() && basis.equals(editor.document().get())) {
                String old = basis.substring(name.get().offset(), name.get().end());
                ask(old, old, "");
            } else {
                editor.tell("put the caret on the name of a let or a block to rename it");
            }
        });
    }

    private void ask(String old, String preset, String refusal) {
        String prompt = (refusal.isEmpty() ? "" : Ui.sentence(refusal) + ".\n\n") + "New name for " + old + ":";
        InputDialog dialog = new InputDialog(editor.shell(), "Rename", Ui.literal(prompt), preset, null);
        if (dialog.open() == Window.OK && !dialog.getValue().strip().equals(old)) {
            String name = dialog.getValue().strip();
            Ui.compute("Renaming", editor.shell(), () -> plan(old, name), Runnable::run);
        }
    }

    /** Returns what is left to do on the UI thread. */
    private Runnable plan(String old, String name) {
        Workspace services = Language.current();
        try {
            Map<Path, List<TextEdit>> edits = services.rename(editor.file(), caret, name);
            Map<Path, String> bases = new HashMap<>();
            edits.keySet().forEach(file -> bases.put(file, services.text(file).orElse("")));
            bases.put(editor.file(), basis);
            return () -> apply(bases, edits);
        } catch (RenameException e) {
            return () -> ask(old, name, String.valueOf(e.getMessage()));
        }
    }

    /** All files or none. */
    private void apply(Map<Path, String> bases, Map<Path, List<TextEdit>> edits) {
        List<Runnable> changes = new ArrayList<>();
        bases.forEach((file, text) -> ModelEditor.open(editor.page(), file, false)
                .filter(opened -> opened.apply(text, List.of()))
                .ifPresent(opened -> changes.add(() -> opened.apply(text, edits.getOrDefault(file, List.of())))));
        editor.page().activate(editor.editor());
        if (changes.size() == bases.size()) {
            changes.forEach(Runnable::run);
            editor.tell("renamed in " + (edits.size() == 1 ? "one file" : edits.size() + " files") + ", not yet saved");
        } else {
            MessageDialog.openWarning(
                    editor.shell(), "Rename", "Nothing was renamed: a file has changed meanwhile, or is read-only.");
        }
    }
}
