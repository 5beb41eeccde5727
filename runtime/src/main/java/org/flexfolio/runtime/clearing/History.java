package org.flexfolio.runtime.clearing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Period;
import org.flexfolio.data.time.Span;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.market.Past;
import org.flexfolio.runtime.market.Situation;
import org.flexfolio.runtime.model.Decision;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Linear;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Requirement;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.schedule.Schedule;

/** What the steps that were carried out leave to the next window: states, ramps, minimum times, budgets and peaks. */
final class History {
    /** Of the soc: well above the solvers' tolerance. */
    private static final double LEAST_MARGIN = 1e-5;

    private final Scenario scenario;
    private final TimeGrid grid;
    private final Schedule schedule;
    private final List<Placed<Storage>> stores;
    private final List<Budget> cycles = new ArrayList<>();
    private final Map<Integer, Budget> totals = new TreeMap<>();
    private final Map<String, StoreState> states = new HashMap<>();
    private final BitSet midnights = new BitSet();
    private final Map<String, Double> nets = new HashMap<>();
    private final Map<String, Past.Running> generators = new HashMap<>();
    private final Peaks monthPeaks;
    private final Peaks objectivePeaks;

    /** Each connection's highest import so far in the current one of some periods. */
    private record Peaks(BitSet ends, Map<String, Double> highest) {
        static Peaks over(List<Span> periods) {
            BitSet ends = new BitSet();
            periods.forEach(period -> ends.set(period.until()));
            return new Peaks(ends, new HashMap<>());
        }

        void pass(int t, Map<String, Double> nets) {
            nets.forEach((path, net) -> highest.merge(path, Math.max(0, -net), Math::max));
            if (ends.get(t + 1)) {
                highest.clear();
            }
        }
    }

    /** @param schedule is filled as the windows pass */
    History(Scenario scenario, Schedule schedule) {
        this.scenario = scenario;
        this.schedule = schedule;
        grid = scenario.grid();
        stores = scenario.portfolio().stores();
        for (Placed<Storage> store : stores) {
            states.put(store.path(), new StoreState(store, schedule));
            cycles.addAll(Budget.of(store, grid));
        }
        for (int r = 0; r < scenario.requirements().size(); r++) {
            if (scenario.requirements().get(r).isTotal()) {
                totals.put(r, Budget.ofTotal(scenario.requirements().get(r), grid));
            }
        }
        grid.spans(Period.DAY).forEach(day -> midnights.set(day.until()));
        monthPeaks = Peaks.over(grid.spans(Period.MONTH));
        objectivePeaks = Peaks.over(scenario.objectivePeriods());
    }

    /** A part of a situation that starts where the steps so far have ended, with further rules of its own. */
    Situation window(Situation whole, int from, int until, List<Requirement> further) {
        Situation part = whole.slice(from, until);
        List<Requirement> rules = new ArrayList<>();
        for (int r = 0; r < scenario.requirements().size(); r++) {
            Requirement rule = part.scenario().requirements().get(r).standingFor(Requirement.key(r));
            Budget total = totals.get(r);
            rules.addAll(total == null ? List.of(rule) : total.within(from, until, rule));
        }
        cycles.forEach(budget -> rules.addAll(budget.within(from, until, budget.rule())));
        stores.stream()
                .filter(store -> from > 0 && Double.isFinite(store.member().ramp()))
                .forEach(store -> rules.addAll(firstRamp(store, from, until)));
        rules.addAll(further);
        Scenario continued = part.scenario()
                .portfolio(part.scenario()
                        .portfolio()
                        .mapStores(store -> state(store.path()).continued(store.member())))
                .requirements(rules);
        return part.with(continued)
                .with(new Past(
                        Map.copyOf(generators),
                        Map.copyOf(monthPeaks.highest()),
                        Map.copyOf(objectivePeaks.highest()),
                        states.keySet().stream()
                                .filter(path -> state(path).isEmptying())
                                .collect(Collectors.toSet())));
    }

    /** The first step after this one at which fade is applied, or the period's end. */
    int nextFade(int step) {
        return scenario.appliesFade() ? midnights.nextSetBit(step + 1) : grid.steps();
    }

    /**
     * Two sets of rules for the window that has just passed: one ends it fuller by twice the share that the stores then
     * faded, and one emptier. There are none if nothing faded.
     */
    List<List<Requirement>> marginsForFade(int from, int until, int horizon) {
        double[] last = new double[horizon - from];
        last[until - from - 1] = 1;
        List<Requirement> fuller = new ArrayList<>();
        List<Requirement> emptier = new ArrayList<>();
        for (Placed<Storage> store : stores) {
            StoreState state = state(store.path());
            if (state.justFaded() > 0) {
                double margin = Math.max(2 * state.justFaded(), LEAST_MARGIN);
                double high =
                        Math.min(state.soc() + margin, store.member().socMax().at(until - 1));
                double low =
                        Math.max(state.soc() - margin, store.member().socMin().at(until - 1));
                Linear soc = Linear.soc(store.path());
                fuller.add(soc.atLeast(Linear.of(high)).when(Signal.of(last)));
                emptier.add(soc.atMost(Linear.of(low)).when(Signal.of(last)));
            }
        }
        return fuller.isEmpty() ? List.of() : List.of(fuller, emptier);
    }

    private List<Requirement> firstRamp(Placed<Storage> store, int from, int until) {
        double[] first = new double[until - from];
        first[0] = 1;
        double before = schedule.discharge(store.path())[from - 1] - schedule.charge(store.path())[from - 1];
        double change = store.member().ramp() * grid.hours(from);
        String ramp = store.path() + ".ramp";
        Linear net = Linear.discharge(store.path()).minus(Linear.charge(store.path()));
        return List.of(
                net.atMost(Linear.of(before + change)).when(Signal.of(first)).standingFor(ramp),
                net.atLeast(Linear.of(before - change)).when(Signal.of(first)).standingFor(ramp));
    }

    /** Books steps that now stand in the schedule. */
    void pass(int from, int until) {
        Schedule part = schedule.slice(from, until);
        Map<String, double[]> flows = new HashMap<>();
        scenario.portfolio()
                .slice(from, until)
                .connections()
                .forEach(connection -> flows.put(connection.path(), Flows.net(connection, part, until - from)));
        List<String> plants = scenario.portfolio().everything().stream()
                .filter(placed -> placed.member() instanceof Generator)
                .map(Placed::path)
                .toList();
        for (int step = from; step < until; step++) {
            int t = step;
            flows.forEach((path, net) -> nets.put(path, net[t - from]));
            states.values().forEach(state -> state.pass(t, grid.hours(t), midnights.get(t + 1)));
            plants.forEach(path -> passGenerator(path, t));
            Stream.concat(cycles.stream(), totals.values().stream())
                    .forEach(budget -> budget.pass(t, grid.hours(t), decision -> decided(decision, t)));
            monthPeaks.pass(t, nets);
            objectivePeaks.pass(t, nets);
        }
    }

    /** Before the first step it has been off for long. */
    private void passGenerator(String path, int t) {
        Past.Running before = generators.getOrDefault(path, new Past.Running(false, 0, Double.POSITIVE_INFINITY));
        boolean on = schedule.on(path)[t];
        generators.put(
                path,
                new Past.Running(
                        on, schedule.output(path)[t], (on == before.on() ? before.hours() : 0) + grid.hours(t)));
    }

    private StoreState state(String path) {
        return Objects.requireNonNull(states.get(path), path);
    }

    private double decided(Decision decision, int t) {
        String path = decision.path();
        return switch (decision.kind()) {
            case SOC -> state(path).soc();
            case THROUGHPUT -> state(path).throughput(t);
            case WEARING -> state(path).wearing(t);
            case CHARGE -> schedule.charge(path)[t];
            case DISCHARGE -> schedule.discharge(path)[t];
            case OUTPUT -> schedule.output(path)[t];
            case IMPORT -> Math.max(0, -nets.getOrDefault(path, 0.0));
            case EXPORT -> Math.max(0, nets.getOrDefault(path, 0.0));
            case FLOW -> schedule.flow(path)[t];
            case BID, UP_BID, DOWN_BID -> schedule.bid(decision)[t];
        };
    }
}
