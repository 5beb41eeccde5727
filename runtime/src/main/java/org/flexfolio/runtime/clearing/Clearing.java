package org.flexfolio.runtime.clearing;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.formulation.Stage;
import org.flexfolio.runtime.homes.HomesRun;
import org.flexfolio.runtime.market.Outlook;
import org.flexfolio.runtime.market.Situation;
import org.flexfolio.runtime.model.RestorationMarket;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.operation.Operation;
import org.flexfolio.runtime.replay.Replay;
import org.flexfolio.runtime.replay.Rigour;
import org.flexfolio.runtime.schedule.Schedule;
import org.flexfolio.runtime.solve.InfeasibleException;
import org.flexfolio.runtime.solve.Method;
import org.flexfolio.runtime.solve.Optimiser;
import org.flexfolio.runtime.solve.OutOfTimeException;

/** Takes a scenario from its markets to a checked schedule. */
public final class Clearing {
    /** The part of the progress that is left for the comparison with perfect foresight. */
    private static final double COMPARISON = 0.3;

    /** Fade is applied day by day, so each day is planned anew, this many hours ahead unless the scenario has a window. */
    private static final double FADE_WINDOW = 72;

    private final Scenario scenario;
    private final Optimiser optimiser;
    private final Prospect prospect;

    private Clearing(Scenario scenario, Optimiser optimiser) {
        this.scenario = scenario;
        this.optimiser = optimiser;
        prospect = Prospect.of(scenario);
    }

    /**
     * Solves or simulates a scenario, and replays its schedule. {@link Optimiser#solve} and {@link Replay} say what it throws.
     *
     * @param progress is told a number from 0 to 1 now and then, on any thread
     */
    public static Conclusion of(Scenario scenario, Method method, DoubleConsumer progress) {
        scenario.check();
        if (scenario.portfolio().hasHomes()) {
            return AroundHomes.clear(scenario, method, progress);
        }
        try (Optimiser optimiser = new Optimiser(scenario, method)) {
            Clearing clearing = new Clearing(scenario, optimiser);
            return scenario.reactive().map(clearing::byRule).orElseGet(() -> clearing.optimised(progress));
        }
    }

    /** The first optimisation with real prices in it, under perfect foresight. What has to come before it is solved. */
    public static Stage firstStage(Scenario scenario, Method method) {
        scenario.check();
        if (scenario.portfolio().hasHomes()) {
            return firstStage(AroundHomes.rest(scenario, HomesRun.of(scenario, method.threads(), done -> {})), method);
        }
        Prospect known = new Prospect(Situation.of(scenario), List.of(), false).foreseen();
        List<Integer> later = Stages.laterStages(known.actual());
        if (!FirstPlan.isBlind(known.actual()) || later.isEmpty()) {
            return FirstPlan.stage(known.actual()).aimingAt(scenario.objective());
        }
        try (Optimiser optimiser = new Optimiser(scenario, method)) {
            return Stages.stage(known, later.get(0), new FirstPlan(new Desk(optimiser, false), known).make(share -> {}))
                    .aimingAt(scenario.objective());
        }
    }

    private Conclusion byRule(RestorationMarket<?> market) {
        Situation actual = prospect.actual()
                .with(scenario.portfolio(
                        scenario.portfolio().mapStores(store -> store.member().socFinalFree())));
        Schedule schedule = Operation.reacting(actual, market);
        return Conclusion.byRule(new Replay(actual, schedule, Rigour.SIMULATED), schedule);
    }

    private Conclusion optimised(DoubleConsumer progress) {
        boolean inWindows = Double.isFinite(scenario.window());
        boolean limited =
                (inWindows || prospect.restsOnForecasts()) && scenario.system().isEmpty();
        double part = limited ? 1 - COMPARISON : 1;
        Desk desk = new Desk(optimiser, inWindows || scenario.appliesFade());
        DoubleConsumer own = share -> progress.accept(part * share);
        Stages stages = inWindows ? Windows.clear(desk, prospect, own) : withoutOwnWindows(desk, prospect, own);
        Replay replay = desk.replay(prospect.actual(), stages.schedule());
        OptionalDouble perfect =
                limited ? perfectProfit(share -> progress.accept(part + COMPARISON * share)) : OptionalDouble.empty();
        return new Conclusion(
                replay,
                stages.schedule(),
                desk.status(),
                desk.gap(),
                desk.wasCutShort(),
                optimiser.used(),
                perfect,
                outcomes(stages.plan()));
    }

    private Stages withoutOwnWindows(Desk desk, Prospect seen, DoubleConsumer progress) {
        return scenario.appliesFade()
                ? Windows.clear(
                        desk,
                        seen.map(situation -> situation.with(
                                situation.scenario().window(FADE_WINDOW).commit(24))),
                        progress)
                : Stages.clear(desk, seen, progress);
    }

    /** Empty if time runs out, or if only a simulation, which may bend the rules, finds a way. */
    private OptionalDouble perfectProfit(DoubleConsumer progress) {
        Desk desk = new Desk(optimiser, scenario.appliesFade());
        Prospect known = prospect.foreseen();
        try {
            double profit = desk.replay(
                            known.actual(),
                            withoutOwnWindows(desk, known, progress).schedule())
                    .profit();
            return desk.wasCutShort() ? OptionalDouble.empty() : OptionalDouble.of(profit);
        } catch (InfeasibleException | OutOfTimeException none) {
            return OptionalDouble.empty();
        }
    }

    private List<Conclusion.QuantileProfit> outcomes(Schedule plan) {
        List<Conclusion.QuantileProfit> profits = new ArrayList<>();
        for (Outlook outlook : prospect.outlooks()) {
            // The bids are those that were made, also where this outcome would have fixed others.
            Situation outcome =
                    outlook.situation().mapReserves(reserve -> reserve.fixedAt(Signal.of(plan.bid(reserve.bid()))));
            Schedule schedule = Operation.following(outcome, plan);
            double quantile = scenario.uncertainty().orElseThrow().quantiles().get(profits.size());
            profits.add(new Conclusion.QuantileProfit(
                    quantile, outlook.weight(), new Replay(outcome, schedule, Rigour.SIMULATED).profit()));
        }
        return profits;
    }
}
