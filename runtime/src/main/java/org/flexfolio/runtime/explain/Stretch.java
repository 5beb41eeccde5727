package org.flexfolio.runtime.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Period;
import org.flexfolio.data.time.Span;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.market.Situation;
import org.flexfolio.runtime.model.Decision;
import org.flexfolio.runtime.model.Linear;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Portfolio;
import org.flexfolio.runtime.model.Requirement;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.model.Total;

/**
 * Some steps of a setup, taken alone. Every schedule of the whole is one of the stretch too, so a stretch without a
 * schedule proves that the whole has none.
 *
 * @param until exclusive
 */
record Stretch(int from, int until) {
    int steps() {
        return until - from;
    }

    Stretch widened(int before, int after, int allSteps) {
        return new Stretch(Math.max(0, from - before), Math.min(allSteps, until + after));
    }

    Setup of(Setup whole) {
        if (steps() == whole.steps()) {
            return whole;
        }
        TimeGrid grid = whole.scenario().grid();
        Situation part = whole.situation().slice(from, until);
        List<Requirement> rules = new ArrayList<>();
        for (int r = 0; r < part.scenario().requirements().size(); r++) {
            rules.add(cut(
                    whole.scenario().requirements().get(r),
                    part.scenario().requirements().get(r),
                    grid));
        }
        Portfolio portfolio = part.scenario().portfolio().mapStores(store -> withWholeBudgets(store, grid, rules));
        Setup cut = new Setup(
                part.scenario().portfolio(portfolio).requirements(rules),
                part.reserves(),
                whole.past(),
                whole.steady(),
                whole.elastic());
        cut = from > 0 ? cut.opened() : cut;
        return until < whole.steps() ? cut.unfinished() : cut;
    }

    /** A total that the steps outside could still put right holds only for the periods that lie wholly inside. */
    private Requirement cut(Requirement rule, Requirement sliced, TimeGrid grid) {
        if (!rule.isTotal() || onlyAddsUp(rule, grid.steps())) {
            return sliced;
        }
        List<Span> periods = rule.period().map(grid::spans).orElse(List.of(new Span(0, grid.steps(), 1)));
        return sliced.when(during(periods.stream()
                .filter(this::meets)
                .filter(period -> IntStream.range(period.from(), period.until())
                        .allMatch(t ->
                                (t >= from && t < until) || !rule.condition().holdsAt(t)))));
    }

    /** Only a line's flow, and the soc of a store whose capacity is lifted, can be negative. */
    private static boolean onlyAddsUp(Requirement rule, int steps) {
        return !rule.isEquality()
                && rule.value().terms().keySet().stream()
                        .map(Decision::kind)
                        .noneMatch(kind -> kind == Decision.Kind.FLOW || kind == Decision.Kind.SOC)
                && Stream.concat(
                                rule.value().terms().values().stream(),
                                Stream.of(rule.value().constant()))
                        .allMatch(values -> IntStream.range(0, values.isConstant() ? 1 : steps)
                                .noneMatch(t -> values.at(t) < 0));
    }

    /** A part of a period may use all of that period's cycles, where a scenario of its own would get a share. */
    private Storage withWholeBudgets(Placed<Storage> placed, TimeGrid grid, List<Requirement> rules) {
        Storage store = placed.member();
        double cycle = 2 * store.newCapacity();
        Storage cut = store.withoutCycleLimits();
        for (Map.Entry<Period, Double> limit : store.cycleLimits().entrySet()) {
            List<Span> periods =
                    grid.spans(limit.getKey()).stream().filter(this::meets).toList();
            double cycles = limit.getValue();
            if (periods.size() == 1) {
                double share =
                        grid.slice(from, until).spans(limit.getKey()).get(0).share();
                cut = limited(cut, limit.getKey(), cycles * periods.get(0).share() / share);
            } else if (periods.get(0).from() == from
                    && periods.get(periods.size() - 1).until() == until) {
                cut = limited(cut, limit.getKey(), cycles);
            } else {
                Total used =
                        Linear.decision(Decision.Kind.THROUGHPUT, placed.path()).total();
                rules.add(used.atMost(Total.of(cycle * cycles)).per(limit.getKey()));
                periods.stream()
                        .filter(period -> period.share() < 1)
                        .forEach(period -> rules.add(used.atMost(Total.of(cycle * cycles * period.share()))
                                .when(during(Stream.of(period)))));
            }
        }
        if (store.ageing().minLifespan() > 0) {
            rules.add(Linear.decision(Decision.Kind.WEARING, placed.path())
                    .total()
                    .atMost(Total.of(cycle * store.ageing().lifeAnHour() * grid.totalHours())));
        }
        return cut;
    }

    private static Storage limited(Storage store, Period period, double cycles) {
        return period == Period.DAY
                ? store.dailyCycles(cycles)
                : period == Period.WEEK ? store.weeklyCycles(cycles) : store.yearlyCycles(cycles);
    }

    private boolean meets(Span period) {
        return period.from() < until && period.until() > from;
    }

    private Signal during(Stream<Span> periods) {
        double[] holds = new double[steps()];
        periods.forEach(period ->
                Arrays.fill(holds, Math.max(from, period.from()) - from, Math.min(until, period.until()) - from, 1));
        return Signal.of(holds);
    }
}
