package org.flexfolio.runtime.auction;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.flexfolio.runtime.clearing.Status;
import org.flexfolio.runtime.finance.Appraisal;
import org.flexfolio.runtime.model.AuctionMarket;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.results.Caveat;
import org.flexfolio.runtime.results.SystemAccount;
import org.flexfolio.runtime.solve.Method;
import org.flexfolio.runtime.solve.Solvers;

/** Runs a system that auctions its aFRR. */
public final class Auctions {
    private Auctions() {}

    /** Present if the scenario is run here. */
    public static Optional<AuctionMarket> marketOf(Scenario scenario) {
        return scenario.markets().stream()
                .filter(AuctionMarket.class::isInstance)
                .map(AuctionMarket.class::cast)
                .findFirst();
    }

    /**
     * Simulates and replays it.
     *
     * @throws org.flexfolio.runtime.solve.ShortfallException at the first step whose demand or reserve cannot be met
     */
    public static SystemAccount run(Scenario scenario, Method method, DoubleConsumer progress) {
        scenario.check();
        Scope.check(scenario);
        Solvers solver = Solvers.of(method.solver());
        Ledger ledger = simulate(scenario, solver, progress);
        Optional<Appraisal> appraisal = scenario.finance()
                .map(finance -> Appraisal.of(
                        scenario,
                        ledger.year(),
                        faded -> simulate(faded, solver, share -> {}).year()));
        SystemAccount account = new SystemAccount(
                Status.SIMULATED,
                OptionalDouble.empty(),
                solver.used().isEmpty() ? "none" : solver.used(),
                ledger.cost(),
                ledger.ofProject("revenue"),
                ledger.ofProject("profit"),
                ledger.sections(),
                Map.of(),
                appraisal
                        .map(worth -> Stream.concat(Caveat.ofFinance(scenario, worth).stream(), ledger.drained())
                                .toList())
                        .orElse(List.of()));
        return appraisal.map(worth -> account.with(worth, scenario)).orElse(account);
    }

    private static Ledger simulate(Scenario scenario, Solvers solver, DoubleConsumer progress) {
        Simulation run = new Simulation(scenario, marketOf(scenario).orElseThrow(), solver);
        run.run(progress);
        return new Ledger(run);
    }
}
