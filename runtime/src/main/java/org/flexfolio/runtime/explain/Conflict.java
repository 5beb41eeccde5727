package org.flexfolio.runtime.explain;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.clearing.Clearing;
import org.flexfolio.runtime.formulation.Stage;
import org.flexfolio.runtime.market.Outlook;
import org.flexfolio.runtime.model.Member;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Revision;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Sources;
import org.flexfolio.runtime.solve.InfeasibleException;
import org.flexfolio.runtime.solve.Method;

/**
 * Conditions that cannot all be kept up to some step, whatever the others are.
 *
 * @param steps over which they conflict, counted in the whole period; the last is the first that no schedule gets past
 * @param onForecast whether they conflict with the powers that were forecast, which are not the real ones
 */
record Conflict(List<Condition> members, Stretch steps, boolean onForecast, List<Cure> cures) {
    /** A period up to this long is searched from its start. */
    private static final int SHORT = 96;

    /** Of a longer one, this many steps before the conflict are. */
    private static final int MARGIN = 24;

    /** Empty if the conditions are not what the solver failed on. */
    static Optional<Conflict> find(Scenario scenario, Sources sources, Method method, InfeasibleException failure) {
        if (failure.stage().isEmpty()) {
            return Optional.empty();
        }
        Stage stage = failure.stage().get();
        int start = failure.stageStart();
        Stretch hint = new Stretch(failure.from() - start, failure.until() - start);
        try (Probe probe = new Probe(scenario, method)) {
            Search search = new Search(scenario, method, probe, Conditions.of(scenario, sources));
            if (!Foresight.isLimited(scenario)) {
                return search.in(stage, hint, 0, Optional.empty());
            }
            // Short sight is to blame only if full sight would do better.
            Stage foreseen = Clearing.firstStage(scenario, method);
            Stage whole = stage.elastic() ? foreseen.madeElastic() : foreseen;
            Stretch soFar = new Stretch(0, start + stage.situation().grid().steps());
            Optional<Stretch> anyway = probe.failure(Setup.of(whole, whole.situation()), soFar);
            return anyway.isPresent()
                    ? search.in(whole, anyway.get(), 0, Optional.empty())
                    : search.in(stage, hint, start, Optional.of(Foresight.of(scenario, sources, start)));
        }
    }

    /** In a system's energy market under perfect foresight; empty if it has other markets too. */
    static Optional<Conflict> inSystem(Scenario scenario, Sources sources, Method method) {
        if (!scenario.markets().isEmpty()) {
            return Optional.empty();
        }
        Stage stage = Clearing.firstStage(scenario, method);
        try (Probe probe = new Probe(scenario, method)) {
            Search search = new Search(scenario, method, probe, Conditions.of(scenario, sources));
            return probe.failure(
                            Setup.of(stage, stage.situation()),
                            new Stretch(0, scenario.grid().steps()))
                    .flatMap(hint -> search.in(stage, hint, 0, Optional.empty()));
        }
    }

    private record Search(Scenario scenario, Method method, Probe probe, List<Condition> conditions) {
        Optional<Conflict> in(Stage stage, Stretch hint, int start, Optional<Condition> foresight) {
            for (Outlook outlook : stage.outlooks()) {
                Setup setup = Setup.of(stage, outlook.situation());
                Onset onset = new Onset(probe, setup);
                Optional<Stretch> first = onset.first(hint).map(onset::startingLatest);
                if (first.isPresent()) {
                    return among(setup, first.get(), start, foresight);
                }
            }
            return Optional.empty();
        }

        private Optional<Conflict> among(Setup setup, Stretch first, int start, Optional<Condition> foresight) {
            Stretch field = first.widened(first.until() <= SHORT ? SHORT : MARGIN, 0, setup.steps());
            List<Condition> all = Stream.concat(conditions.stream(), foresight.stream())
                    .filter(each -> start == 0 || !each.name().property().equals("soc_initial"))
                    .toList();
            List<Condition> members = new SmallestSet<Condition>(
                            kept -> !probe.holds(Condition.keeping(setup, all, kept), field), probe::canAffordMore)
                    .among(all);
            if (members.isEmpty()) {
                return Optional.empty();
            }
            Stretch steps = new Onset(probe, Condition.keeping(setup, all, members)).startingLatest(field);
            boolean onForecast = isForecast(setup, steps, start);
            // A change of a demand says nothing of its forecast.
            List<Condition> adjustable = Stream.concat(
                            members.stream(), all.stream().filter(each -> scalesBand(each, members)))
                    .distinct()
                    .filter(each -> !onForecast || each.role() != Condition.Role.DEMAND)
                    .toList();
            return Optional.of(new Conflict(
                    members,
                    new Stretch(start + steps.from(), start + steps.until()),
                    onForecast,
                    new Cures(scenario, method, probe, setup, foresight.isPresent()).of(adjustable, field)));
        }

        private static boolean scalesBand(Condition other, List<Condition> members) {
            return other.name().property().equals("capacity")
                    && members.stream()
                            .map(Condition::name)
                            .anyMatch(name -> name.path().equals(other.name().path())
                                    && name.property().startsWith("soc_m"));
        }

        private boolean isForecast(Setup setup, Stretch steps, int start) {
            if (scenario.uncertainty().isEmpty() && !scenario.portfolio().hasForecast()) {
                return false;
            }
            Map<String, Member> real = new HashMap<>();
            scenario.portfolio().everything().forEach(placed -> real.put(placed.path(), placed.member()));
            for (Placed<Member> seen : setup.scenario().portfolio().everything()) {
                for (String property : List.of("demand", "available")) {
                    Optional<Signal> actual = Optional.ofNullable(real.get(seen.path()))
                            .flatMap(member -> Revision.stated(member, property));
                    Optional<Signal> expected = Revision.stated(seen.member(), property);
                    if (actual.isPresent()
                            && expected.isPresent()
                            && IntStream.range(steps.from(), steps.until())
                                    .anyMatch(t -> actual.get().at(start + t)
                                            != expected.get().at(t))) {
                        return true;
                    }
                }
            }
            return false;
        }
    }
}
