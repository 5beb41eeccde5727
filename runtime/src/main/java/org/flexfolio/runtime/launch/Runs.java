package org.flexfolio.runtime.launch;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.runtime.auction.Auctions;
import org.flexfolio.runtime.limits.Extent;
import org.flexfolio.runtime.limits.LimitedResult;
import org.flexfolio.runtime.model.InvalidModelException;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Sources;
import org.flexfolio.runtime.redispatch.Redispatch;
import org.flexfolio.runtime.results.Findings;
import org.flexfolio.runtime.results.Result;
import org.flexfolio.runtime.results.SystemAccount;
import org.flexfolio.runtime.results.SystemResult;
import org.flexfolio.runtime.results.SystemSections;
import org.flexfolio.runtime.sizing.Choice;
import org.flexfolio.runtime.solve.Method;
import org.flexfolio.runtime.system.EnergyMarket;

/** Chooses how a scenario is run. */
public final class Runs {
    private Runs() {}

    /** Runs any scenario as the command line does, with its auction or its redispatch if it has one. */
    public static Findings of(Scenario scenario, Method method) {
        return of(scenario, method, share -> {}, System.nanoTime(), List.of());
    }

    /** For a run that began at {@code startNanos} and has read its inputs since. */
    static Findings of(
            Scenario scenario, Method method, DoubleConsumer progress, long startNanos, List<Fault> warnings) {
        if (scenario.system().isEmpty()) {
            return Result.of(scenario, method, progress, startNanos, warnings);
        }
        return timed(scenario, ofSystem(scenario, method, progress), startNanos, warnings);
    }

    /** The same with what limits the result, wherever one schedule is all that there is to it. */
    static Findings withLimits(
            Scenario scenario,
            Sources sources,
            Extent extent,
            Method method,
            DoubleConsumer progress,
            long startNanos,
            List<Fault> warnings) {
        if (scenario.system().isEmpty()) {
            Result result = Result.of(scenario, method, progress, startNanos, warnings);
            return LimitedResult.of(result, result.choice(), scenario, sources, method, extent);
        }
        if (!scenario.markets().isEmpty()
                || scenario.portfolio().stores().stream()
                        .anyMatch(store -> store.member().slices().isPresent())) {
            return of(scenario, method, progress, startNanos, warnings);
        }
        Choice choice = Choice.of(scenario, method, progress);
        Findings result = timed(scenario, SystemSections.account(choice), startNanos, warnings);
        return LimitedResult.of(result, choice, scenario, sources, method, extent);
    }

    private static Findings timed(Scenario scenario, SystemAccount account, long startNanos, List<Fault> warnings) {
        return new SystemResult(
                scenario, account, (double) (System.nanoTime() - startNanos) / 1e9, List.copyOf(warnings));
    }

    private static SystemAccount ofSystem(Scenario scenario, Method method, DoubleConsumer progress) {
        if (Auctions.marketOf(scenario).isPresent()) {
            return Auctions.run(scenario, method, progress);
        }
        if (Redispatch.marketOf(scenario).isPresent()) {
            return Redispatch.run(scenario, method, progress);
        }
        if (!scenario.markets().isEmpty()) {
            throw new InvalidModelException("a system makes its own prices, so it cannot trade on "
                    + scenario.markets().get(0).name());
        }
        scenario.system().ifPresent(PowerSystem::checkWithoutMarket);
        return EnergyMarket.run(scenario, method, progress);
    }
}
