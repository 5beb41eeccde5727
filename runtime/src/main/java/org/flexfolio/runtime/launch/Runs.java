package org.flexfolio.runtime.launch;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.runtime.auction.Auctions;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.redispatch.Redispatch;
import org.flexfolio.runtime.results.Findings;
import org.flexfolio.runtime.results.Result;
import org.flexfolio.runtime.results.SystemAccount;
import org.flexfolio.runtime.results.SystemResult;
import org.flexfolio.runtime.solve.Method;
import org.flexfolio.runtime.system.EnergyMarket;

/** Chooses how a scenario is run. */
final class Runs {
    private Runs() {}

    /** For a run that began at {@code startNanos} and has read its inputs since. */
    static Findings of(
            Scenario scenario, Method method, DoubleConsumer progress, long startNanos, List<Fault> warnings) {
        if (scenario.system().isEmpty()) {
            return Result.of(scenario, method, progress, startNanos, warnings);
        }
        SystemAccount account = ofSystem(scenario, method, progress);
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
        return EnergyMarket.run(scenario, method, progress);
    }
}
