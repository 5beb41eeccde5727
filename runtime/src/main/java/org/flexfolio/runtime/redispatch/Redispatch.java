package org.flexfolio.runtime.redispatch;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.flexfolio.runtime.model.AncillaryMarket;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.program.Deadline;
import org.flexfolio.runtime.replay.Replay;
import org.flexfolio.runtime.results.SystemAccount;
import org.flexfolio.runtime.schedule.Schedule;
import org.flexfolio.runtime.solve.InfeasibleException;
import org.flexfolio.runtime.solve.Method;
import org.flexfolio.runtime.solve.Programs;
import org.flexfolio.runtime.solve.ShortfallException;

/** Runs a system on its ancillary-services market: the day-ahead schedule, then its redispatch with storage and without. */
public final class Redispatch {
    private static final int RUNS = 3;

    private final Scenario scenario;
    private final AncillaryMarket market;
    private final Method method;
    private final DoubleConsumer progress;
    private final Programs solver;
    private final CommitmentSearch search;
    private final Deadline limit;
    private final AtomicInteger passed = new AtomicInteger();
    private double dayAheadGap;
    private volatile boolean ended;

    private Redispatch(Scenario scenario, AncillaryMarket market, Method method, DoubleConsumer progress) {
        this.scenario = scenario;
        this.market = market;
        this.method = method;
        this.progress = progress;
        solver = new Programs(method.solver());
        search = new CommitmentSearch(solver, scenario.gap(), method.onePiece());
        limit = Deadline.in(scenario.timeLimit() * 3600);
    }

    /** The ancillary-services market of a scenario that has one. */
    public static Optional<AncillaryMarket> marketOf(Scenario scenario) {
        return scenario.markets().stream()
                .filter(AncillaryMarket.class::isInstance)
                .map(AncillaryMarket.class::cast)
                .findFirst();
    }

    /**
     * Clears and replays a system's scenario that has such a market.
     *
     * @param progress is told a number from 0 to 1 now and then, on any thread
     * @throws ShortfallException if a demand or a reserve cannot be met
     * @throws InfeasibleException if the rules of some unit conflict
     */
    public static SystemAccount run(Scenario scenario, Method method, DoubleConsumer progress) {
        scenario.check();
        Redispatch run = new Redispatch(scenario, marketOf(scenario).orElseThrow(), method, progress);
        run.market.checkIn(scenario);
        try {
            return new RedispatchAccount(run.market, run.compare()).account(run.dayAheadGap, run.solver.used());
        } finally {
            run.ended = true;
        }
    }

    private Comparison compare() {
        Days.Ancillary terms = new Days.Ancillary(Baseline.of(scenario, this::dayAhead), market.energyReserve());
        passed.set(scenario.grid().steps());
        PowerSystem system = scenario.system().orElseThrow();
        Scenario actual = scenario.system(
                system.mapZones(zone -> zone.demand(zone.demand().minus(zone.imbalance()))));
        if (system.units(Storage.class).isEmpty()) {
            Settled only = settle(actual, terms, limit, true);
            return new Comparison(terms.baseline(), only, Optional.of(only), "");
        }
        Supplier<Settled> bare = () -> settle(withoutStorage(actual), terms, limit, false);
        boolean together = method.threads() > 1;
        Supplier<Settled> later = together ? started(bare) : bare;
        Settled with = settle(actual, terms, together ? limit : limit.after(0.5), true);
        try {
            return new Comparison(terms.baseline(), with, Optional.of(later.get()), "");
        } catch (ShortfallException shortfall) {
            return new Comparison(terms.baseline(), with, Optional.empty(), String.valueOf(shortfall.getMessage()));
        } catch (InfeasibleException conflict) {
            return new Comparison(terms.baseline(), with, Optional.empty(), "its rules conflict");
        }
    }

    /** Starts work on another thread; what it throws comes out of the result. */
    private static Supplier<Settled> started(Supplier<Settled> work) {
        CompletableFuture<Settled> future = CompletableFuture.supplyAsync(work, task -> {
            Thread thread = new Thread(task, "without storage");
            thread.setDaemon(true);
            thread.start();
        });
        return () -> {
            try {
                return future.join();
            } catch (CompletionException wrapped) {
                if (wrapped.getCause() instanceof Error error) {
                    throw error;
                }
                throw wrapped.getCause() instanceof RuntimeException failure ? failure : wrapped;
            }
        };
    }

    private Schedule dayAhead(Scenario plants) {
        Days.Cleared cleared =
                new Days(plants, Optional.empty(), search).clear(limit.after(1.0 / RUNS), limit, false, this::pass);
        dayAheadGap = cleared.gap();
        Replay replay = new Replay(plants, cleared.dispatch().schedule());
        cleared.cost().ifPresent(cost -> replay.confirm(-cost));
        return cleared.dispatch().schedule();
    }

    private Settled settle(Scenario system, Days.Ancillary terms, Deadline wanted, boolean reported) {
        return Settled.of(
                system, terms, new Days(system, Optional.of(terms), search).clear(wanted, limit, reported, this::pass));
    }

    /** Where the run with storage has failed, the other one stops after its window. */
    private void pass(int steps) {
        if (ended) {
            throw new CancellationException();
        }
        progress.accept(
                (double) passed.addAndGet(steps) / RUNS / scenario.grid().steps());
    }

    /** Each store has no size, so that a rule which names it beside other units still holds for those. */
    private static Scenario withoutStorage(Scenario scenario) {
        Set<String> stores =
                scenario.portfolio().stores().stream().map(Placed::path).collect(Collectors.toSet());
        return scenario.mapStores(
                        store -> Storage.named(store.member().name()).power(0).capacity(0))
                .requirements(scenario.requirements().stream()
                        .filter(rule -> !rule.value().terms().keySet().stream()
                                .allMatch(decision -> stores.contains(decision.path())))
                        .toList());
    }
}
