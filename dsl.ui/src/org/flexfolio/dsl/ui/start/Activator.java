package org.flexfolio.dsl.ui.start;

import org.eclipse.core.runtime.jobs.Job;
import org.flexfolio.dsl.ui.workspace.Triggers;
import org.flexfolio.dsl.ui.workspace.Ui;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Starts and stops what works without being asked: validation and the key bindings. */
public final class Activator implements BundleActivator {
    @Override
    public void start(BundleContext context) {
        Ui.job("Starting Flexfolio", () -> {
                    Triggers.install();
                    Ui.later(KeyContexts::install);
                })
                .schedule();
    }

    @Override
    public void stop(BundleContext context) {
        Triggers.uninstall();
        Job.getJobManager().cancel(Ui.ID);
    }
}
