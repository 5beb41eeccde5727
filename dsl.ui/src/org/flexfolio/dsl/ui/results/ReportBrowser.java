package org.flexfolio.dsl.ui.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.PlatformUI;
import org.flexfolio.dsl.ui.workspace.Ui;

/** Opens reports in the desktop's browser. */
public final class ReportBrowser {
    /** Starts a browser on a file, and tells whether that worked. Tests replace it. */
    public static final AtomicReference<Predicate<String>> LAUNCHER = new AtomicReference<>(Program::launch);

    private static final String STAYS_CLOSED = Ui.ID + ".reportStaysClosed";

    private ReportBrowser() {}

    /** Opens the only scenario's report, or else the page that compares them, unless the user has turned that off. */
    public static void afterRun(Path model, List<String> scenarios) {
        Path page = scenarios.size() == 1
                ? report(model, scenarios.get(0))
                : ResultsView.folder(model).resolve("index.html");
        if (!PlatformUI.getPreferenceStore().getBoolean(STAYS_CLOSED) && Files.isRegularFile(page)) {
            // Without a browser, the Results view has the figures; a dialog after every run would only be in the way.
            open(page);
        }
    }

    static Path report(Path model, String scenario) {
        return ResultsView.folder(model).resolve(scenario).resolve("report.html");
    }

    static boolean open(Path page) {
        return Objects.requireNonNull(LAUNCHER.get()).test(page.toString());
    }

    static Action toggle() {
        Action toggle = new Action("Open the Report After Each Run", IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                PlatformUI.getPreferenceStore().setValue(STAYS_CLOSED, !isChecked());
            }
        };
        toggle.setChecked(!PlatformUI.getPreferenceStore().getBoolean(STAYS_CLOSED));
        return toggle;
    }
}
