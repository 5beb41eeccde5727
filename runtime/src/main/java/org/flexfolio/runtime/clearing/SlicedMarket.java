package org.flexfolio.runtime.clearing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.formulation.Stage;
import org.flexfolio.runtime.market.Situation;
import org.flexfolio.runtime.model.DayAheadMarket;
import org.flexfolio.runtime.model.Load;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Portfolio;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Requirement;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Site;
import org.flexfolio.runtime.model.Slices;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.network.MeritOrder;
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
        Signal price = Signal.of(cleared.price(zone));
        Scenario alone = scenario.portfolio(
                        Portfolio.named(system.name()).add(Site.named(zone).add(slice.member())))
                .requirements(rules(rule -> names(rule, slice)))
                .add(DayAheadMarket.named(zone).price(price));
        Outcome best = solve(Situation.of(alone).with(stage.situation().past()));
        schedule.paste(best.schedule(), 0, scenario.grid().steps());
        Signal taken = Signal.of(best.schedule().charge(slice.path()))
                .minus(Signal.of(best.schedule().discharge(slice.path())));
        charging.merge(zone, taken, Signal::plus);
        return IntStream.range(0, scenario.grid().steps())
                        .mapToDouble(t ->
                                -taken.at(t) * price.at(t) * scenario.grid().hours(t))
                        .sum()
                - best.profit();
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
