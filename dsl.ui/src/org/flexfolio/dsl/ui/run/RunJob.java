package org.flexfolio.dsl.ui.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.flexfolio.dsl.ui.results.ReportBrowser;
import org.flexfolio.dsl.ui.results.ResultsView;
import org.flexfolio.dsl.ui.workspace.ModelFiles;

/** Runs scenarios of a model, and keeps the Results view up with it. */
final class RunJob extends CommandJob {
    private final IWorkbenchPage page;
    private final Path model;
    private final List<String> scenarios;

    RunJob(IWorkbenchPage page, Path model, List<String> scenarios) {
        super(
                "Running " + (scenarios.size() == 1 ? scenarios.get(0) : model.getFileName()),
                model,
                ResultsView.folder(model),
                arguments(model, scenarios),
                scenarios.size());
        this.page = page;
        this.model = model;
        this.scenarios = scenarios;
    }

    private static List<String> arguments(Path model, List<String> scenarios) {
        String out =
                ModelFiles.folder(model).relativize(ResultsView.folder(model)).toString();
        return Stream.concat(
                        Stream.of("run", CommandLine.argument(model), "--out", out),
                        scenarios.stream().flatMap(name -> Stream.of("--scenario", name)))
                .toList();
    }

    @Override
    void progressed(double share) {
        view(share == 0).ifPresent(view -> view.showProgress(this, share));
    }

    @Override
    void succeeded() {
        view(true)
                .ifPresent(view ->
                        view.showResults(model, scenarios.stream().findFirst().orElse("")));
        ReportBrowser.afterRun(model, scenarios);
    }

    @Override
    void failed(String reason) {
        view(true).ifPresent(view -> view.showFailure(model, reason + " The Console has the output of the run."));
    }

    private Optional<ResultsView> view(boolean reveal) {
        if (page.getWorkbenchWindow().getShell() == null) {
            return Optional.empty();
        }
        try {
            IViewPart view = reveal
                    ? page.showView(ResultsView.ID, null, IWorkbenchPage.VIEW_VISIBLE)
                    : page.findView(ResultsView.ID);
            return view instanceof ResultsView results ? Optional.of(results) : Optional.empty();
        } catch (PartInitException e) {
            ILog.of(RunJob.class).log(e.getStatus());
            return Optional.empty();
        }
    }
}
