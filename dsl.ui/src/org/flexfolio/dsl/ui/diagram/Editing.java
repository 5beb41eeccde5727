package org.flexfolio.dsl.ui.diagram;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.window.Window;
import org.flexfolio.dsl.analysis.Analyser;
import org.flexfolio.dsl.ide.diagram.edit.Addition;
import org.flexfolio.dsl.ide.diagram.edit.Edits;
import org.flexfolio.dsl.ide.diagram.edit.Field;
import org.flexfolio.dsl.ide.diagram.edit.Outcome;
import org.flexfolio.dsl.ide.diagram.edit.Outcome.Change;
import org.flexfolio.dsl.ide.diagram.edit.Outcome.Refusal;
import org.flexfolio.dsl.ide.diagram.scene.Handle;
import org.flexfolio.dsl.ide.text.TextEdit;
import org.flexfolio.dsl.ui.workspace.Language;
import org.flexfolio.dsl.ui.workspace.ModelEditor;
import org.flexfolio.dsl.ui.workspace.ModelFiles;
import org.flexfolio.dsl.ui.workspace.Ui;
import org.flexfolio.dsl.validation.Analysis;

/** The edits of one diagram. Each is worked out in the background and applied to the editor's text, for it to undo. */
record Editing(ModelEditor editor, Optional<String> scenario) {
    private static final String OUTRUN = "the text has changed meanwhile, or is read-only";

    /** Asks the edit operations a question, and hands over the answer on the UI thread. */
    <T> void ask(Function<Edits, T> question, Consumer<T> answer) {
        Ui.compute(
                "Preparing an edit",
                editor.shell(),
                () -> Language.analyse(
                        editor.file(),
                        analysis -> Optional.of(question.apply(Edits.on(analysis, scenario))),
                        unreadable -> Optional.<T>empty()),
                value -> value.ifPresent(answer));
    }

    static String name(Handle element) {
        return element.path().substring(element.path().lastIndexOf('/') + 1);
    }

    void add(Handle parent, Addition addition) {
        if (addition.isNameless()) {
            perform(
                    List.of(edits -> edits.add(parent, addition.kind(), addition.freeName())),
                    refusal -> refusal.ifPresent(this::refuse));
        } else {
            add(parent, addition.kind(), addition.freeName(), Ui.sentence(addition.meaning()));
        }
    }

    private void add(Handle parent, String kind, String preset, String remark) {
        InputDialog dialog =
                new InputDialog(editor.shell(), "Add " + kind, Ui.literal(remark + "\n\nName:"), preset, null);
        if (dialog.open() == Window.OK) {
            String name = dialog.getValue();
            perform(
                    List.of(edits -> edits.add(parent, kind, name)),
                    refusal -> refusal.ifPresent(reason -> add(parent, kind, name, reason)));
        }
    }

    void delete(Handle element) {
        perform(List.of(edits -> edits.delete(element)), refusal -> refusal.ifPresent(this::refuse));
    }

    void showProperties(Handle element, Optional<String> focus) {
        ask(edits -> propertiesOf(edits, element, focus), Runnable::run);
    }

    private Runnable propertiesOf(Edits edits, Handle element, Optional<String> focus) {
        Optional<String> obstacle = edits.obstacle(element);
        List<Field> fields = edits.fields(element);
        if (obstacle.isPresent()) {
            return () -> refuse(Ui.sentence(obstacle.get()));
        } else if (fields.isEmpty()) {
            return () -> editor.tell(name(element) + " has no properties");
        }
        return () -> new FieldsDialog(
                        editor.shell(), name(element), fields, focus, (values, done) -> set(element, values, done))
                .open();
    }

    private void set(Handle element, Map<String, String> values, Consumer<Optional<String>> done) {
        List<Function<Edits, Outcome>> steps = new ArrayList<>();
        values.forEach((property, value) -> steps.add(edits -> {
            Outcome outcome = edits.set(element, property, value);
            return outcome instanceof Refusal refusal
                    ? new Refusal("at " + property + ": " + refusal.reason())
                    : outcome;
        }));
        perform(steps, done);
    }

    private void refuse(String reason) {
        MessageDialog.openInformation(editor.shell(), "Diagram", Ui.literal(reason));
    }

    /** All steps or none. {@code done} gets the reason if it is none. */
    private void perform(List<Function<Edits, Outcome>> steps, Consumer<Optional<String>> done) {
        String basis = editor.document().get();
        Ui.compute(
                "Editing the model",
                editor.shell(),
                () -> plan(basis, steps),
                finish -> done.accept(finish.get().map(Ui::sentence)));
    }

    /** Each step sees the text that the one before leaves. Returns what is left to do on the UI thread. */
    private Supplier<Optional<String>> plan(String basis, List<Function<Edits, Outcome>> steps) {
        Map<Path, String> texts = ModelFiles.openTexts();
        List<List<TextEdit>> batches = new ArrayList<>();
        String text = basis;
        for (Function<Edits, Outcome> step : steps) {
            texts.put(editor.file(), text);
            Analysis analysis =
                    new Analyser(Language.DATA).analyse(editor.file(), file -> Optional.ofNullable(texts.get(file)));
            Outcome outcome = step.apply(Edits.on(analysis, scenario));
            if (outcome instanceof Refusal refusal) {
                return () -> Optional.of(refusal.reason());
            } else if (outcome instanceof Change change) {
                batches.add(change.edits());
                text = change.applyTo(text);
            }
        }
        return () -> apply(basis, batches);
    }

    private Optional<String> apply(String basis, List<List<TextEdit>> batches) {
        if (!editor.applyAll(basis, batches)) {
            return Optional.of(OUTRUN);
        }
        batches.stream().flatMap(List::stream).findFirst().ifPresent(edit -> editor.select(edit.offset(), 0));
        return Optional.empty();
    }

    /** {@code operation} is undo or redo, as {@link ITextOperationTarget} numbers them. */
    void step(int operation) {
        ITextOperationTarget target = editor.editor().getAdapter(ITextOperationTarget.class);
        if (target != null && target.canDoOperation(operation)) {
            target.doOperation(operation);
        }
    }
}
