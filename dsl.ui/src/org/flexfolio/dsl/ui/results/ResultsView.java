package org.flexfolio.dsl.ui.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.flexfolio.dsl.ui.workspace.EditorTracker;
import org.flexfolio.dsl.ui.workspace.ModelEditor;
import org.flexfolio.dsl.ui.workspace.ModelFiles;
import org.flexfolio.dsl.ui.workspace.Ui;
import org.flexfolio.dsl.ui.workspace.Validator;
import org.jspecify.annotations.Nullable;

/** Shows a run's progress while it lasts, and otherwise the last results of the model in the editor. */
public final class ResultsView extends ViewPart {
    public static final String ID = "org.flexfolio.dsl.ui.results";
    private static final String INVITATION = "Choose Run > Run Scenario (F11) to see a model's results here.";

    private final Action report = Ui.action("Open the Report in a Browser", "report", this::openReport);
    private final IResourceChangeListener saves = this::noticeSave;
    private final Map<Path, Instant> lastStarts = new HashMap<>();
    private @Nullable ResultsPane pane;
    private volatile Optional<Path> model = Optional.empty();
    private String scenario = "";
    private Optional<Job> running = Optional.empty();
    private Instant runningSince = Instant.EPOCH;
    private Optional<String> failure = Optional.empty();
    private int request;

    /** Each model has a folder of its own, as two models may well have a scenario of one name. */
    public static Path folder(Path model) {
        return ModelFiles.folder(model).resolve("out").resolve(ModelFiles.stem(model));
    }

    @Override
    public void createPartControl(Composite parent) {
        ResultsPane created = new ResultsPane(parent);
        pane = created;
        created.scenario.addListener(
                SWT.Selection, event -> model.ifPresent(file -> load(file, created.scenario.getText())));
        created.cancel.addListener(SWT.Selection, event -> running.ifPresent(Job::cancel));
        getViewSite().getActionBars().getToolBarManager().add(report);
        IMenuManager lines = getViewSite().getActionBars().getMenuManager();
        lines.setRemoveAllWhenShown(true);
        lines.addMenuListener(menu -> {
            created.chart.offerColumns(menu);
            menu.add(ReportBrowser.toggle());
        });
        showMessage(INVITATION);
        EditorTracker.track(
                getSite().getPage(),
                created,
                editor -> editor.map(ModelEditor::file)
                        .filter(file -> running.isEmpty() && !model.equals(Optional.of(file)))
                        .ifPresent(file -> {
                            failure = Optional.empty();
                            load(file, "");
                        }));
        ResourcesPlugin.getWorkspace().addResourceChangeListener(saves, IResourceChangeEvent.POST_CHANGE);
    }

    public void showProgress(Job run, double share) {
        if (!running.equals(Optional.of(run))) {
            running = Optional.of(run);
            runningSince = Instant.now();
            showMessage(run.getName());
        }
        pane().progress.setSelection((int) Math.round(share * 100));
    }

    public void showResults(Path file, String firstScenario) {
        finish(file, firstScenario, Optional.empty());
    }

    /** With the results of the scenarios that the run did finish, and no earlier ones. */
    public void showFailure(Path file, String message) {
        finish(file, "", Optional.of(message));
    }

    private void finish(Path file, String firstScenario, Optional<String> reason) {
        lastStarts.put(file, running.isPresent() ? runningSince : Instant.now());
        running = Optional.empty();
        failure = reason;
        load(file, firstScenario);
    }

    private void showMessage(String message) {
        request++;
        report.setEnabled(false);
        pane().showMessage(message, running.isPresent());
    }

    private void load(Path file, String wanted) {
        model = Optional.of(file);
        int mine = ++request;
        Optional<Instant> started = Optional.ofNullable(lastStarts.get(file));
        Optional<String> reason = failure;
        Ui.compute("Reading results", pane(), () -> read(file, wanted, started, reason), display -> {
            if (mine == request) {
                display.run();
            }
        });
    }

    /** Reads the disk, and returns what is left to do on the UI thread. */
    private Runnable read(Path file, String wanted, Optional<Instant> started, Optional<String> reason) {
        List<String> scenarios = Result.scenarios(
                file, started.filter(unused -> reason.isPresent()).orElse(Instant.EPOCH));
        if (scenarios.isEmpty()) {
            return () -> showMessage(reason.orElse(INVITATION));
        }
        String chosen = scenarios.contains(wanted) ? wanted : scenarios.get(0);
        Result result = Result.read(file, chosen, started);
        boolean hasReport = Files.isRegularFile(ReportBrowser.report(file, chosen));
        return () -> {
            scenario = chosen;
            report.setEnabled(hasReport);
            pane().showResult(scenarios, chosen, result, reason);
        };
    }

    private void noticeSave(IResourceChangeEvent event) {
        model.filter(file -> Stream.concat(
                                Stream.of(file),
                                Validator.findings(file).stream().flatMap(found -> found.dependencies().stream()))
                        .flatMap(input -> ModelFiles.resources(input).stream())
                        .map(resource -> event.getDelta().findMember(resource.getFullPath()))
                        .anyMatch(delta -> delta != null && (delta.getFlags() & IResourceDelta.CONTENT) != 0))
                .ifPresent(file -> Ui.later(pane(), () -> {
                    if (running.isEmpty() && model.equals(Optional.of(file))) {
                        load(file, scenario);
                    }
                }));
    }

    private void openReport() {
        model.map(file -> ReportBrowser.report(file, scenario))
                .filter(page -> !ReportBrowser.open(page))
                .ifPresent(page -> MessageDialog.openInformation(
                        getSite().getShell(), "Report", "No browser could be started. The report is " + page));
    }

    ResultsPane pane() {
        return Objects.requireNonNull(pane);
    }

    @Override
    public void setFocus() {
        pane().setFocus();
    }

    @Override
    public void dispose() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(saves);
        super.dispose();
    }
}
