package org.flexfolio.dsl.ui.diagram;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.StatusDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.flexfolio.dsl.ide.diagram.edit.Field;
import org.flexfolio.dsl.ui.workspace.Ui;

/** A form with all the properties of a block, each as it is written in the model. */
final class FieldsDialog extends StatusDialog {
    private static final int TALLEST = 620;

    private final List<Field> fields;
    private final Optional<String> focus;
    private final BiConsumer<Map<String, String>, Consumer<Optional<String>>> submit;
    private final Map<String, Text> inputs = new LinkedHashMap<>();

    /**
     * @param submit takes the changed values by property, and later answers with its reason to refuse them, if it has
     *     one. The form stays open until then, so that nothing typed is lost.
     */
    FieldsDialog(
            Shell parent,
            String block,
            List<Field> fields,
            Optional<String> focus,
            BiConsumer<Map<String, String>, Consumer<Optional<String>>> submit) {
        super(parent);
        this.fields = fields;
        this.focus = focus;
        this.submit = submit;
        setTitle("Properties of " + block);
        setHelpAvailable(false);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        ScrolledComposite scroller = new ScrolledComposite(area, SWT.V_SCROLL);
        Composite form = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(10, 2).applyTo(form);
        Label meaning = new Label(area, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .hint(400, convertHeightInCharsToPixels(2))
                .applyTo(meaning);
        for (Field field : fields) {
            new Label(form, SWT.NONE).setText(field.name());
            Text input = new Text(form, SWT.BORDER);
            input.setText(field.text().replaceAll("\\R", " "));
            input.setData(input.getText());
            input.addListener(
                    SWT.FocusIn,
                    event -> meaning.setText(Ui.literal(Ui.sentence(field.meaning())
                            + (field.example().isEmpty() ? "" : "  Example: " + field.example()))));
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(240, SWT.DEFAULT)
                    .applyTo(input);
            Label note = new Label(form, SWT.NONE);
            note.setText(Ui.literal(field.note()));
            note.setToolTipText(note.getText());
            note.setForeground(form.getDisplay().getSystemColor(SWT.COLOR_DARK_GRAY));
            GridDataFactory.swtDefaults().hint(260, SWT.DEFAULT).applyTo(note);
            inputs.put(field.name(), input);
        }
        Point size = form.computeSize(SWT.DEFAULT, SWT.DEFAULT);
        scroller.setContent(form);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setMinHeight(size.y);
        scroller.setShowFocusedControl(true);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(size.x, Math.min(size.y, TALLEST))
                .applyTo(scroller);
        focus.map(inputs::get).or(() -> inputs.values().stream().findFirst()).ifPresent(input -> {
            input.setFocus();
            input.selectAll();
        });
        return area;
    }

    @Override
    protected void okPressed() {
        Map<String, String> changed = new LinkedHashMap<>();
        inputs.forEach((name, input) -> {
            if (!input.getText().equals(input.getData())) {
                changed.put(name, input.getText());
            }
        });
        Button ok = getButton(IDialogConstants.OK_ID);
        ok.setEnabled(false);
        submit.accept(changed, refusal -> {
            if (refusal.isEmpty()) {
                close();
            } else if (!ok.isDisposed()) {
                updateStatus(Status.error(refusal.get()));
                ok.setEnabled(true);
            }
        });
    }
}
