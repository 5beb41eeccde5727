package org.flexfolio.runtime.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Span;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.market.Outlook;
import org.flexfolio.runtime.market.Venue;
import org.flexfolio.runtime.model.Load;
import org.flexfolio.runtime.model.Member;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Renewable;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.program.Scaling;
import org.flexfolio.runtime.schedule.Schedule;

/**
 * One day-ahead position for all outcomes. It hedges and does not speculate: it lies no further from what an outcome trades
 * than that outcome's plants and loads lie from the others'.
 */
final class HedgePart {
    private final List<Outlook> outlooks;
    private final List<OutcomePart> outcomes;
    private final List<SettlementPart> deviations = new ArrayList<>();
    private final List<Signal> surpluses = new ArrayList<>();
    private final Venue dayAhead;
    private final TimeGrid grid;
    private final Calendar products;
    private final Variable position;
    private final boolean onePlan;

    HedgePart(Stage stage, List<OutcomePart> outcomes) {
        outlooks = stage.outlooks();
        this.outcomes = outcomes;
        grid = stage.situation().grid();
        dayAhead = stage.situation().venues().get(0);
        Venue imbalance = stage.situation().lastVenue().orElseThrow();
        onePlan = imbalance.kind() == Venue.Kind.SETTLEMENT;
        products = new Calendar(dayAhead.products().on(grid));
        double[] least = new double[grid.steps()];
        double[] most = new double[grid.steps()];
        Arrays.setAll(
                least,
                t -> outcomes.stream()
                        .mapToDouble(outcome -> outcome.connections().stream()
                                .mapToDouble(connection -> connection.leastNet(t))
                                .sum())
                        .min()
                        .orElse(0));
        Arrays.setAll(
                most,
                t -> outcomes.stream()
                        .mapToDouble(outcome -> outcome.connections().stream()
                                .mapToDouble(connection -> connection.mostNet(t))
                                .sum())
                        .max()
                        .orElse(0));
        double size = IntStream.range(0, grid.steps())
                .mapToDouble(t -> Math.max(-least[t], most[t]))
                .max()
                .orElse(0);
        position = Variable.continuous(
                        new Label("position", dayAhead.name()),
                        Scaling.powerOfTwo(size),
                        mean(Signal.of(least))::at,
                        mean(Signal.of(most))::at)
                .perBlock(products.firstSteps());
        for (OutcomePart outcome : outcomes) {
            deviations.add(new SettlementPart(imbalance, imbalance.name(), outcome.connections(), position()));
            surpluses.add(mean(surplus(outcome.situation().scenario())));
        }
    }

    private Signal mean(Signal values) {
        return dayAhead.products().mean(values, grid);
    }

    private static Signal surplus(Scenario scenario) {
        Signal surplus = Signal.of(0);
        for (Placed<Member> placed : scenario.portfolio().everything()) {
            if (placed.member() instanceof Renewable plant) {
                surplus = surplus.plus(plant.available().min(plant.rated()));
            } else if (placed.member() instanceof Load load) {
                surplus = surplus.minus(load.demand());
            }
        }
        return surplus;
    }

    Term position() {
        return new Term(position, 1);
    }

    void shape(Timeline timeline) {
        products.tie(timeline);
    }

    void write(Sheet sheet) {
        for (Span product : products.on(sheet)) {
            List<Slot> slots = sheet.slots(product);
            slots.forEach(slot -> sheet.earn(position, slot, spread(slot.last()) * slot.hours()));
            double[] each = surpluses.stream()
                    .mapToDouble(surplus -> surplus.at(product.from()))
                    .toArray();
            double lowest = Arrays.stream(each).min().orElse(0);
            double highest = Arrays.stream(each).max().orElse(0);
            for (int k = 0; k < each.length; k++) {
                deviations
                        .get(k)
                        .plusDeviation(
                                sheet.row(new Label("hedge", dayAhead.name()), slots.get(slots.size() - 1)), 1, slots)
                        .between(each[k] - highest, each[k] - lowest);
            }
        }
        List<StoragePart> first = outcomes.get(0).stores();
        for (OutcomePart other : outcomes.subList(1, onePlan ? outcomes.size() : 1)) {
            List<StoragePart> twins = other.stores();
            sheet.slots()
                    .forEach(slot -> IntStream.range(0, first.size())
                            .forEach(s -> twins.get(s).follow(sheet, slot, first.get(s))));
        }
    }

    /** What a MWh is expected to earn day-ahead over the price at which the connections were credited. */
    private double spread(int t) {
        double spread = 0;
        for (Outlook outlook : outlooks) {
            List<Venue> venues = outlook.situation().venues();
            spread += outlook.weight()
                    * (venues.get(0).prices().buy().at(t)
                            - venues.get(1).prices().buy().at(t));
        }
        return spread;
    }

    void record(Point point, List<Slot> slots, Schedule schedule) {
        slots.forEach(slot -> Arrays.fill(
                schedule.position(dayAhead.name()), slot.first(), slot.last() + 1, point.of(position, slot)));
    }
}
