package org.flexfolio.runtime.clearing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.formulation.Stage;
import org.flexfolio.runtime.market.Situation;
import org.flexfolio.runtime.model.Cells;
import org.flexfolio.runtime.model.DayAheadMarket;
import org.flexfolio.runtime.model.Load;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Portfolio;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Renewable;
import org.flexfolio.runtime.model.Requirement;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Site;
import org.flexfolio.runtime.model.Slices;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.model.Zone;
import org.flexfolio.runtime.network.MeritOrder;
import org.flexfolio.runtime.network.Surcharges;
import org.flexfolio.runtime.schedule.Schedule;
import org.flexfolio.runtime.solve.Optimiser;
import org.flexfolio.runtime.solve.Outcome;

/**
 * Siemensma's combined model: one slice after another earns the most at the prices that those before it have left, and
 * the rest of the system is cleared again around what it does.
 */
final class SlicedMarket {
    /** No model can give a load this name. */
    private static final String LOAD = "all slices";

    /** The share of the mean price by which a slice breaks ties. It lies well above the solvers' tolerances. */
    private static final double TILT = 1e-4;

    /** Loads closer than this are equal, whatever a solver's rounding. */
    private static final double EQUAL_MW = 1e-5;

    private final Optimiser optimiser;
    private final Stage stage;
    private final Scenario scenario;
    private final PowerSystem system;
    private final List<Placed<Storage>> slices;
    private final Schedule schedule;
    private final Map<String, Signal> charging = new HashMap<>();
    private double toCome;
    private boolean proven = true;

    /** @param share of the time that is left */
    SlicedMarket(Optimiser optimiser, Stage stage, double share) {
        this.optimiser = optimiser;
        this.stage = stage;
        scenario = stage.situation().scenario();
        system = scenario.system().orElseThrow();
        slices = slices(scenario);
        schedule = new Schedule(scenario);
        toCome = (2 * slices.size() + 1) / share;
    }

    static List<Placed<Storage>> slices(Scenario scenario) {
        return scenario.portfolio().stores().stream()
                .filter(store -> Slices.isSlice(store.member()))
                .toList();
    }

    Outcome clear(DoubleConsumer progress) {
        double wear = 0;
        for (int done = 0; done < slices.size(); done++) {
            Scenario rest = rest();
            Schedule cleared = MeritOrder.clear(rest)
                    .orElseGet(() -> solve(stage.situation().with(rest)).schedule());
            wear += trade(slices.get(done), cleared);
            progress.accept((done + 1.0) / (slices.size() + 1));
        }
        Outcome last = solve(stage.situation().with(rest()));
        schedule.paste(last.schedule(), 0, scenario.grid().steps());
        return new Outcome(schedule, last.profit() - wear, OptionalDouble.empty(), proven);
    }

    /** The system without the slices, and with what they have traded so far as a load. */
    private Scenario rest() {
        return scenario.system(system.retaining(unit -> !Slices.isSlice(unit.member()))
                        .mapZones(zone ->
                                zone.add(Load.named(LOAD).demand(charging.getOrDefault(zone.name(), Signal.of(0))))))
                .requirements(rules(rule -> slices.stream().noneMatch(slice -> names(rule, slice))));
    }

    /** Returns the slice's wear. A window gives it rules of its own, such as what is left of its cycles. */
    private double trade(Placed<Storage> slice, Schedule cleared) {
        String zone = system.zoneOf(slice.path()).name();
        double[] prices = cleared.price(zone);
        double tilt = TILT
                * Math.max(1, Arrays.stream(prices).map(Math::abs).average().orElse(0));
        Signal price = Signal.of(prices).plus(ranksOfLoad().times(Signal.of(tilt)));
        // The tilt alone must never pay for a trade.
        double toll = 2 * tilt;
        Storage store = slice.member();
        Scenario alone = scenario.portfolio(Portfolio.named(system.name())
                        .add(Site.named(zone)
                                .add(store.wearCost(store.wearCost().plus(Signal.of(toll))))))
                .requirements(rules(rule -> names(rule, slice)))
                .add(DayAheadMarket.named(zone).price(price))
                .gap(isLinear(store, prices) ? 0 : scenario.gap());
        Outcome best = solve(Situation.of(alone).with(stage.situation().past()));
        schedule.paste(best.schedule(), 0, scenario.grid().steps());
        Signal taken = Signal.of(best.schedule().charge(slice.path()))
                .minus(Signal.of(best.schedule().discharge(slice.path())));
        charging.merge(zone, taken, Signal::plus);
        double[] sold = best.schedule().discharge(slice.path());
        return IntStream.range(0, sold.length)
                        .mapToDouble(t -> (-taken.at(t) * price.at(t) - toll * sold[t])
                                * scenario.grid().hours(t))
                        .sum()
                - best.profit();
    }

    /** Then its exact optimum costs no search, and a gap would hide the tilt. */
    private static boolean isLinear(Storage store, double[] prices) {
        Cells cells = store.cells();
        return Arrays.stream(prices).allMatch(price -> price >= 0)
                && cells.chargeEfficiency().isFlat()
                && cells.dischargeEfficiency().isFlat()
                && cells.cycleLife().isFlat()
                && store.chargePowerBySoc().isEmpty()
                && store.dischargePowerBySoc().isEmpty()
                && store.ageing().depthCost(1).isEmpty();
    }

    /**
     * Each step's rank, from 0 to 1, by the load that solar, wind and the slices so far leave. Among equal prices, a slice
     * so buys at the lowest load and sells at the highest, where it is least likely to move the price.
     */
    private Signal ranksOfLoad() {
        Signal load = Stream.of(
                        system.zones().stream().map(Zone::totalDemand),
                        system.zones().stream().map(zone -> charging.getOrDefault(zone.name(), Signal.of(0))),
                        system.units(Renewable.class).stream()
                                .map(Placed::member)
                                .map(plant ->
                                        plant.available().min(plant.rated()).negated()))
                .flatMap(part -> part)
                .reduce(Signal.of(0), Signal::plus);
        int steps = scenario.grid().steps();
        List<Integer> order = IntStream.range(0, steps)
                .boxed()
                .sorted(Comparator.<Integer>comparingLong(t -> Math.round(load.at(t) / EQUAL_MW))
                        .thenComparingDouble(t -> Surcharges.draw(0, t)))
                .toList();
        double[] ranks = new double[steps];
        for (int place = 0; place < steps; place++) {
            ranks[order.get(place)] = (double) place / steps;
        }
        return Signal.of(ranks);
    }

    private List<Requirement> rules(Predicate<Requirement> kept) {
        return scenario.requirements().stream().filter(kept).toList();
    }

    private static boolean names(Requirement rule, Placed<Storage> slice) {
        return rule.value().terms().keySet().stream()
                .anyMatch(decision -> decision.path().equals(slice.path()));
    }

    private Outcome solve(Situation situation) {
        Outcome outcome = optimiser.solve(
                Stage.of(situation, Optional.empty(), stage.steady()), 1 / Math.max(1, toCome), share -> {});
        toCome--;
        proven &= outcome.optimal();
        return outcome;
    }
}
