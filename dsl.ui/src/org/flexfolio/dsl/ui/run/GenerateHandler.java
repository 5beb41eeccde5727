package org.flexfolio.dsl.ui.run;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.StatusDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.flexfolio.dsl.ui.workspace.ModelFiles;
import org.flexfolio.dsl.ui.workspace.Ui;

/** "Generate Standalone Simulation". */
public final class GenerateHandler extends ModelHandler {
    @Override
    void execute(IWorkbenchPage page, Path model) {
        Shell shell = page.getWorkbenchWindow().getShell();
        FolderDialog dialog = new FolderDialog(shell, model);
        if (dialog.open() == Window.OK) {
            new GenerateJob(shell, model, dialog.folder).schedule();
        }
    }

    private static final class GenerateJob extends CommandJob {
        private final Shell shell;

        GenerateJob(Shell shell, Path model, Path folder) {
            super(
                    "Generating " + folder.getFileName(),
                    model,
                    folder,
                    List.of("generate", CommandLine.argument(model), "--out", folder.toString()),
                    0);
            this.shell = shell;
        }

        /** The status line shows that the job is busy, and the console says what it wrote. */
        @Override
        void progressed(double share) {}

        @Override
        void succeeded() {
            RunConsole.console().activate();
        }

        @Override
        void failed(String reason) {
            if (!shell.isDisposed()) {
                MessageDialog.openWarning(
                        shell, "Generate Standalone Simulation", reason + " The Console has the details.");
            }
        }
    }

    private static final class FolderDialog extends StatusDialog {
        private final Path model;
        private Path folder;

        FolderDialog(Shell parent, Path model) {
            super(parent);
            this.model = model;
            folder = model.resolveSibling(ModelFiles.stem(model) + "-simulation");
            setTitle("Generate Standalone Simulation");
            setHelpAvailable(false);
        }

        @Override
        protected Control createDialogArea(Composite parent) {
            Composite area = (Composite) super.createDialogArea(parent);
            ((GridLayout) area.getLayout()).numColumns = 3;
            Label purpose = new Label(area, SWT.WRAP);
            purpose.setText(Ui.literal("Writes a Maven project with the scenarios of " + model.getFileName()
                    + ", their data and the runtime. It builds and runs without Flexfolio."));
            GridDataFactory.fillDefaults().span(3, 1).hint(600, SWT.DEFAULT).applyTo(purpose);
            new Label(area, SWT.NONE).setText("&Folder:");
            Text text = new Text(area, SWT.BORDER);
            text.setText(folder.toString());
            text.addModifyListener(event -> updateStatus(accept(text.getText().strip())));
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(300, SWT.DEFAULT)
                    .applyTo(text);
            Button browse = new Button(area, SWT.PUSH);
            browse.setText("&Browse...");
            browse.addListener(SWT.Selection, event -> {
                DirectoryDialog chooser = new DirectoryDialog(getShell());
                chooser.setFilterPath(ModelFiles.folder(model).toString());
                chooser.openDialog().ifPresent(text::setText);
            });
            return area;
        }

        @Override
        protected void createButtonsForButtonBar(Composite parent) {
            super.createButtonsForButtonBar(parent);
            getButton(IDialogConstants.OK_ID).setText("Generate");
        }

        private IStatus accept(String written) {
            try {
                folder = ModelFiles.folder(model).resolve(written).normalize();
                return written.isEmpty() ? Status.error("Name a folder.") : Status.OK_STATUS;
            } catch (InvalidPathException e) {
                return Status.error("That cannot be the name of a folder.");
            }
        }
    }
}
