package org.flexfolio.runtime.redispatch;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.flexfolio.data.time.Period;
import org.flexfolio.data.time.Span;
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

    /** Less is rounding. */
    private static final double LEAST_MWH = 1e-6;

    private final Scenario scenario;
    private final TimeGrid grid;
    private final Optional<Ancillary> market;
    private final CommitmentSearch search;
    private final long[] cuts;
    private final Dispatch dispatch;
    private final Carryover carryover;
    private final Map<String, Reservoir> reservoirs = new TreeMap<>();
    private final Map<String, Double> volumes = new HashMap<>();

    /** @param market empty for the day-ahead market */
    Days(Scenario scenario, Optional<Ancillary> market, CommitmentSearch search) {
        this.scenario = scenario;
        this.market = market;
        this.search = search;
        grid = scenario.grid();
        cuts = Double.isFinite(scenario.window())
                ? grid.cut(Math.round(scenario.commit() * 3600), grid.steps())
                : IntStream.concat(
                                IntStream.of(0), grid.spans(Period.DAY).stream().mapToInt(Span::until))
                        .mapToLong(grid::start)
                        .toArray();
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
     * @param reported whether the results show its schedule and prices, and not only its cost
     * @param passed is told how many steps each window has added
     */
    Cleared clear(Deadline wanted, Deadline limit, boolean reported, IntConsumer passed) {
        boolean looksAhead = false;
        double cost = 0;
        double doubt = 0;
        double gap = 0;
        int windows = 0;
        for (int from = 0; from < grid.steps(); windows++) {
            int until = Math.min(carryover.nextFade(from), stepAt(cuts[cutOf(from) + 1], from));
            int horizon = Math.max(until, stepAt(endOfWindow(cutOf(from)), from));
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
            carryOut(model.read(reported ? search.decided(model.model(), solution) : solution), from, until);
            passed.accept(until - from);
            from = until;
        }
        return new Cleared(
                dispatch, looksAhead ? OptionalDouble.empty() : OptionalDouble.of(cost), doubt, gap, windows);
    }

    /** The last cut at or before a step. */
    private int cutOf(int step) {
        int found = Arrays.binarySearch(cuts, grid.start(step));
        return found >= 0 ? found : -found - 2;
    }

    /** In epoch seconds. Its whole commitments follow the local clock. */
    private long endOfWindow(int cut) {
        if (Double.isInfinite(scenario.window())) {
            return cuts[cut + 1];
        }
        long window = Math.round(scenario.window() * 3600);
        long commit = Math.round(scenario.commit() * 3600);
        return cuts[(int) Math.min(cut + window / commit, cuts.length - 1L)] + window % commit;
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

    /** Throws if a reservoir falls below its minimum although its plant stands still. */
    private void checkInflow(String path, Reservoir reservoir, int from, int until) {
        double volume = Objects.requireNonNull(volumes.get(path));
        for (int t = from; t < until; t++) {
            volume = reservoir.after(volume, 0, t, grid.hours(t));
            double lacking = reservoir.volumeMin().at(t) - volume;
            if (lacking > LEAST_MWH) {
                throw new ShortfallException(
                        path + " is " + ShortfallException.show(lacking) + "h short of its volume_min at "
                                + grid.localStart(t).toLocalDateTime(),
                        "let volume_min rise no faster than the inflow");
            }
        }
    }

    /** Names what falls short, unless the units' own rules conflict. */
    private RuntimeException explained(int from, int until, Deadline limit) {
        reservoirs.forEach((path, reservoir) -> checkInflow(path, reservoir, from, until));
        WindowModel model = model(from, until, true);
        Solution least = search.solve(model.model(), limit.withGrace());
        Optional<ShortfallException> lack = least.isFound() ? model.firstShortfall(least) : Optional.empty();
        return lack.isPresent() ? lack.get() : Programs.infeasible(from, until);
    }
}
