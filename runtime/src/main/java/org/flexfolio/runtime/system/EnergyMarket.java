package org.flexfolio.runtime.system;

import java.util.function.DoubleConsumer;
import org.flexfolio.runtime.clearing.Clearing;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Slices;
import org.flexfolio.runtime.results.SystemAccount;
import org.flexfolio.runtime.results.SystemSections;
import org.flexfolio.runtime.sizing.Choice;
import org.flexfolio.runtime.solve.Method;

/** Runs a system whose only market is that for energy. */
public final class EnergyMarket {
    private EnergyMarket() {}

    /** Clears it, replays the schedule and appraises its project; {@link Clearing#of} says what it throws. */
    public static SystemAccount run(Scenario scenario, Method method, DoubleConsumer progress) {
        return SystemSections.account(Choice.of(Slices.cut(scenario), method, progress));
    }
}
