package org.flexfolio.runtime.redispatch;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntConsumer;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.clearing.Carryover;
import org.flexfolio.runtime.market.Situation;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Reservoir;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.program.Deadline;
import org.flexfolio.runtime.program.Solution;
import org.flexfolio.runtime.program.SolverException;
import org.flexfolio.runtime.solve.Programs;
import org.flexfolio.runtime.solve.ShortfallException;

/** Clears a system one window after another, a local day each unless the scenario has a {@code window} of its own. */
final class Days {
    /**
     * What came of it.
     *
     * @param cost as the solver has it; empty if some window looked beyond what it carried out
     * @param doubt the money by which the windows together may lie above their least costs
     * @param gap the largest of the windows' proven gaps; infinite if one has none
     */
    record Cleared(Dispatch dispatch, OptionalDouble cost, double doubt, double gap, int windows) {}

    /** The market in which a schedule is moved. */
    record Ancillary(Baseline baseline, double reserveHours) {}

    private static final double HOURS_A_DAY = 24;

    private final Scenario scenario;
    private final TimeGrid grid;
    private final Optional<Ancillary> market;
    private final CommitmentSearch search;
    private final Dispatch dispatch;
    private final Carryover carryover;
    private final Map<String, Reservoir> reservoirs = new HashMap<>();
    private final Map<String, Double> volumes = new HashMap<>();

    /** @param market empty for the day-ahead market */
    Days(Scenario scenario, Optional<Ancillary> market, CommitmentSearch search) {
        this.scenario = scenario;
        this.market = market;
        this.search = search;
        grid = scenario.grid();
        dispatch = new Dispatch(scenario);
        carryover = new Carryover(scenario, dispatch.schedule());
        for (Placed<Generator> unit : scenario.system().orElseThrow().units(Generator.class)) {
            unit.member().reservoir().ifPresent(reservoir -> reservoirs.put(unit.path(), reservoir));
        }
        reservoirs.forEach((path, reservoir) -> volumes.put(path, reservoir.volumeInitial()));
    }

    /**
     * Clears every window.
     *
     * @param wanted each window may have its share of the time until then
     * @param limit until when a window may go on that has no schedule yet
     * @param passed is told how many steps each window has added
     */
    Cleared clear(Deadline wanted, Deadline limit, IntConsumer passed) {
        boolean own = Double.isFinite(scenario.window());
        long window = Math.round((own ? scenario.window() : HOURS_A_DAY) * 3600);
        long commit = Math.round((own ? scenario.commit() : HOURS_A_DAY) * 3600);
        long[] cuts = grid.cut(commit, grid.steps());
        boolean looksAhead = false;
        double cost = 0;
        double doubt = 0;
        double gap = 0;
        int windows = 0;
        for (int from = 0; from < grid.steps(); windows++) {
            int found = Arrays.binarySearch(cuts, grid.start(from));
            int cut = found >= 0 ? found : -found - 2;
            int until = Math.min(carryover.nextFade(from), stepAt(cuts[cut + 1], from));
            long end = cuts[(int) Math.min(cut + window / commit, cuts.length - 1)] + window % commit;
            int horizon = Math.max(until, stepAt(end, from));
            WindowModel model = model(from, horizon, false);
            Solution solution =
                    search.solve(model.model(), wanted.after((double) (until - from) / (grid.steps() - from)));
            if (!solution.isFound() && !solution.isInfeasible() && !limit.hasPassed()) {
                solution = search.solve(model.model(), limit);
            }
            if (!solution.isFound()) {
                throw solution.isInfeasible() ? explained(from, horizon, limit) : unsolved(limit);
            }
            double proven = CommitmentSearch.gap(model.model().program(), solution);
            looksAhead |= horizon > until;
            cost -= solution.objective();
            doubt += proven > 0 ? solution.bound() - solution.objective() : 0;
            gap = Math.max(gap, proven);
            carryOut(model.read(solution), from, until);
            passed.accept(until - from);
            from = until;
        }
        return new Cleared(
                dispatch, looksAhead ? OptionalDouble.empty() : OptionalDouble.of(cost), doubt, gap, windows);
    }

    /** The first step from {@code from} on that starts at or after a time, or the period's end. */
    private int stepAt(long time, int from) {
        int t = from;
        while (t < grid.steps() && grid.start(t) < time) {
            t++;
        }
        return t;
    }

    private WindowModel model(int from, int until, boolean elastic) {
        Situation window = carryover.window(from, until);
        return new WindowModel(
                window,
                volumes,
                market.map(terms -> new WindowModel.Terms(
                        new MoveRows(terms.baseline(), dispatch.schedule(), from), terms.reserveHours())),
                elastic);
    }

    private void carryOut(Dispatch window, int from, int until) {
        dispatch.paste(window, from, until);
        carryover.pass(from, until);
        reservoirs.forEach((path, reservoir) -> {
            double volume = Objects.requireNonNull(volumes.get(path));
            for (int t = from; t < until; t++) {
                volume = reservoir.after(volume, dispatch.schedule().output(path)[t], t, grid.hours(t));
            }
            volumes.put(path, volume);
        });
    }

    private static RuntimeException unsolved(Deadline limit) {
        return limit.hasPassed()
                ? Programs.outOfTime()
                : new SolverException("the solver neither found a schedule nor proved that there is none");
    }

    /** Names what falls short, unless the units' own rules conflict. */
    private RuntimeException explained(int from, int until, Deadline limit) {
        WindowModel model = model(from, until, true);
        Solution least = search.solve(model.model(), limit.withGrace());
        Optional<ShortfallException> lack = least.isFound() ? model.firstShortfall(least) : Optional.empty();
        return lack.isPresent() ? lack.get() : Programs.infeasible(from, until);
    }
}
