package org.flexfolio.runtime.market;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.model.Scenario;

/**
 * A portfolio with its rules, facing markets. These, not the scenario's own, count: a stage of the clearing sees some of
 * them, and a plan sees forecasts.
 *
 * @param venues in the order in which they clear; the last one takes whatever the others' positions leave
 */
public record Situation(Scenario scenario, List<Venue> venues, List<Reserve> reserves, Past past) {
    public static Situation of(Scenario scenario) {
        TimeGrid grid = scenario.grid();
        return new Situation(
                scenario,
                scenario.markets().stream()
                        .flatMap(market -> Venue.of(market, grid).stream())
                        .sorted(Comparator.comparing(Venue::kind))
                        .toList(),
                scenario.markets().stream()
                        .flatMap(market -> Reserve.of(market, grid).stream())
                        .toList(),
                Past.NONE);
    }

    public TimeGrid grid() {
        return scenario.grid();
    }

    public Optional<Venue> lastVenue() {
        return venues.isEmpty() ? Optional.empty() : Optional.of(venues.get(venues.size() - 1));
    }

    /** Those whose positions are given when the last one clears. */
    public List<Venue> earlierVenues() {
        return venues.subList(0, Math.max(0, venues.size() - 1));
    }

    public boolean hasCalls() {
        return reserves.stream().anyMatch(Reserve::isCalled);
    }

    public Situation with(Scenario other) {
        return new Situation(other, venues, reserves, past);
    }

    public Situation with(Past other) {
        return new Situation(scenario, venues, reserves, other);
    }

    public Situation withVenues(List<Venue> others) {
        return new Situation(scenario, List.copyOf(others), reserves, past);
    }

    public Situation mapReserves(UnaryOperator<Reserve> change) {
        return new Situation(scenario, venues, reserves.stream().map(change).toList(), past);
    }

    public Situation slice(int from, int until) {
        return new Situation(
                scenario.slice(from, until),
                venues.stream().map(venue -> venue.slice(from, until)).toList(),
                reserves.stream().map(reserve -> reserve.slice(from, until)).toList(),
                past);
    }
}
