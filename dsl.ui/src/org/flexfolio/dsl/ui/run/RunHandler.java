package org.flexfolio.dsl.ui.run;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.dialogs.ListSelectionDialog;
import org.flexfolio.dsl.ui.workspace.Language;
import org.flexfolio.dsl.ui.workspace.Ui;

/** "Run Scenario". It asks which, if the model has several. */
public final class RunHandler extends ModelHandler {
    private static final Map<Path, List<String>> LAST_CHOICE = new HashMap<>();

    @Override
    void execute(IWorkbenchPage page, Path model) {
        Shell shell = page.getWorkbenchWindow().getShell();
        Ui.compute(
                "Finding scenarios",
                shell,
                () -> Language.scenarios(model),
                scenarios -> choose(shell, model, scenarios)
                        .ifPresent(chosen -> new RunJob(page, model, chosen).schedule()));
    }

    /** With no scenario to choose, the command line runs all the same, and says what is wrong. */
    private static Optional<List<String>> choose(Shell shell, Path model, List<String> scenarios) {
        if (scenarios.size() <= 1) {
            return Optional.of(scenarios);
        }
        List<String> last = LAST_CHOICE.getOrDefault(model, List.of()).stream()
                .filter(scenarios::contains)
                .toList();
        ListSelectionDialog dialog = ListSelectionDialog.of(scenarios)
                .title("Run Scenario")
                .message(Ui.literal("The scenarios of " + model.getFileName() + " to run:"))
                .preselect((last.isEmpty() ? scenarios : last).toArray())
                .okButtonText("Run")
                .create(shell);
        dialog.setHelpAvailable(false);
        if (dialog.open() != Window.OK || dialog.getResult().length == 0) {
            return Optional.empty();
        }
        List<String> chosen = Stream.of(dialog.getResult()).map(String::valueOf).toList();
        LAST_CHOICE.put(model, chosen);
        return Optional.of(chosen);
    }
}
