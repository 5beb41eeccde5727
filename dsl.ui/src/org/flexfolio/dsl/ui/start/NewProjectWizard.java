package org.flexfolio.dsl.ui.start;

import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.flexfolio.dsl.ui.workspace.Ui;
import org.flexfolio.examples.Example;

/** Makes a project from one of the examples, and opens its model. */
public final class NewProjectWizard extends Wizard implements INewWizard {
    static final String ID = "org.flexfolio.dsl.ui.newProject";

    private final ExamplePage page = new ExamplePage();

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("New Flexfolio Project");
        setNeedsProgressMonitor(true);
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        String name = page.getProjectName();
        Optional<Path> folder = page.useDefaults()
                ? Optional.empty()
                : Optional.of(page.getLocationPath().toPath());
        Example example = page.example;
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        try {
            getContainer().run(true, false, new WorkspaceModifyOperation() {
                @Override
                protected void execute(IProgressMonitor monitor) throws CoreException {
                    Path model = Projects.create(name, folder, example);
                    Ui.later(() -> FirstStart.show(window, model));
                }
            });
            return true;
        } catch (InvocationTargetException e) {
            page.setErrorMessage(e.getTargetException().getMessage());
            return false;
        } catch (InterruptedException e) {
            return false;
        }
    }

    private static final class ExamplePage extends WizardNewProjectCreationPage {
        private Example example = Projects.FIRST_EXAMPLE;

        ExamplePage() {
            super("example");
            setTitle("Flexfolio Project");
            setDescription("Start from an example that runs as it is, and make it your own.");
            setInitialProjectName(Projects.freeName("my-study"));
        }

        @Override
        public void createControl(Composite parent) {
            super.createControl(parent);
            Group examples = new Group((Composite) getControl(), SWT.NONE);
            examples.setText("Example");
            GridLayoutFactory.swtDefaults().numColumns(2).spacing(16, 6).applyTo(examples);
            GridDataFactory.fillDefaults().grab(true, false).applyTo(examples);
            for (Example each : Example.values()) {
                Button choice = new Button(examples, SWT.RADIO);
                choice.setText(each.id());
                choice.setSelection(each == example);
                choice.addListener(SWT.Selection, event -> example = choice.getSelection() ? each : example);
                Label description = new Label(examples, SWT.WRAP);
                description.setText(Ui.literal(Ui.sentence(each.description())));
                GridDataFactory.swtDefaults()
                        .align(SWT.FILL, SWT.CENTER)
                        .grab(true, false)
                        .hint(460, SWT.DEFAULT)
                        .applyTo(description);
            }
        }

        /** The example's files must not replace any of the user's. */
        @Override
        protected boolean validatePage() {
            if (!super.validatePage()) {
                return false;
            }
            File folder = (useDefaults() ? getLocationPath().append(getProjectName()) : getLocationPath()).toFile();
            String[] content = folder.list();
            if (folder.exists() && (content == null || content.length > 0)) {
                setErrorMessage(folder + " is not an empty folder.");
                return false;
            }
            return true;
        }
    }
}
