package org.flexfolio.dsl.ui.results;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.flexfolio.dsl.ui.results.Figures.Figure;
import org.flexfolio.dsl.ui.workspace.Ui;

/** The widgets of the Results view: a line of controls above the key figures and the chart. */
final class ResultsPane extends Composite {
    final Combo scenario;
    final ProgressBar progress;
    final Button cancel;
    final Chart chart;
    private final Label note;
    private final SashForm body;
    private final Table figures;

    ResultsPane(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        Composite head = new Composite(this, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(4)
                .margins(6, 3)
                .spacing(8, 0)
                .applyTo(head);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(head);
        scenario = new Combo(head, SWT.READ_ONLY);
        scenario.setToolTipText("Scenario");
        GridDataFactory.swtDefaults().applyTo(scenario);
        note = new Label(head, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .hint(100, SWT.DEFAULT)
                .applyTo(note);
        progress = new ProgressBar(head, SWT.SMOOTH);
        GridDataFactory.swtDefaults().applyTo(progress);
        cancel = new Button(head, SWT.PUSH);
        cancel.setText("Cancel");
        GridDataFactory.swtDefaults().applyTo(cancel);

        body = new SashForm(this, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
        Composite left = new Composite(body, SWT.NONE);
        figures = new Table(left, SWT.FULL_SELECTION);
        TableColumnLayout columns = new TableColumnLayout();
        columns.setColumnData(new TableColumn(figures, SWT.LEFT), new ColumnWeightData(45, 60));
        columns.setColumnData(new TableColumn(figures, SWT.RIGHT), new ColumnWeightData(55, 60));
        left.setLayout(columns);
        chart = new Chart(body);
        body.setWeights(30, 70);
    }

    /** Only a message, so that no earlier figures pass for this run's. */
    void showMessage(String message, boolean running) {
        figures.removeAll();
        chart.show(Optional.empty());
        arrange(message, running, false);
    }

    void showResult(List<String> scenarios, String chosen, Result result, Optional<String> failure) {
        scenario.setItems(scenarios.toArray(String[]::new));
        scenario.select(scenarios.indexOf(chosen));
        figures.removeAll();
        for (Figure figure : result.figures()) {
            TableItem row = new TableItem(figures, SWT.NONE);
            row.setText(new String[] {figure.label(), figure.value()});
            if (figure.isHeading() || figures.getItemCount() == 1) {
                row.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
            }
        }
        chart.show(result.series());
        arrange(
                failure.map(reason -> "Not every scenario finished. " + reason + " ")
                                .orElse("")
                        + result.note(),
                false,
                true);
    }

    private void arrange(String message, boolean running, boolean hasResult) {
        note.setText(Ui.literal(message));
        include(scenario, hasResult);
        include(body, hasResult);
        include(progress, running);
        include(cancel, running);
        layout(true, true);
    }

    private static void include(Control control, boolean included) {
        ((GridData) control.getLayoutData()).exclude = !included;
        control.setVisible(included);
    }
}
