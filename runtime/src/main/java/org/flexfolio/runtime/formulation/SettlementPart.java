package org.flexfolio.runtime.formulation;

import java.util.List;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.market.Situation;
import org.flexfolio.runtime.market.Venue;
import org.flexfolio.runtime.program.Scaling;

/**
 * Nets what some connections leave to the last market over each of its periods, where a surplus has another price than a
 * shortage (Garrood 55 and 56). The connections have been paid the shortage's price for all; this adds the difference.
 */
final class SettlementPart {
    private final Venue venue;
    private final String owner;
    private final List<ConnectionPart> connections;
    private final Term sold;
    private final TimeGrid grid;
    private final boolean stepwise;
    private final Calendar periods;

    /** @param sold the MW that earlier markets have bought */
    SettlementPart(Venue venue, String owner, List<ConnectionPart> connections, Term sold) {
        this.venue = venue;
        this.owner = owner;
        this.connections = connections;
        this.sold = sold;
        grid = connections.get(0).around().grid();
        stepwise = venue.products().areSteps(grid);
        periods = new Calendar(
                stepwise
                        ? List.of()
                        : venue.products().on(grid).stream()
                                .filter(period -> premium(period.from()) != 0)
                                .toList());
    }

    /** Imbalance is netted over the portfolio. A contract is netted on each meter, which only needs help where reserve energy passes it too. */
    static boolean isNeeded(Situation situation) {
        return situation
                .lastVenue()
                .filter(last -> !last.prices().buy().equals(last.prices().sell())
                        && (last.isImbalance() || situation.hasCalls()))
                .isPresent();
    }

    /** The reserve energy that a market does not pay for. */
    static List<Term> unpaid(Venue venue, ConnectionPart connection, int t) {
        return connection.ofDuties(duties -> venue.isImbalance()
                ? duties.weighted(reserve -> reserve.isContainment() ? 0 : reserve.netCall(t))
                : duties.delivered(t));
    }

    private double premium(int t) {
        return venue.prices().sell().at(t) - venue.prices().buy().at(t);
    }

    void shape(Timeline timeline) {
        periods.tie(timeline);
        if (sold.variable().isKnown()) {
            timeline.changeWhere(sold.variable()::changesAt);
        }
        IntStream.range(0, stepwise ? grid.steps() : 0)
                .filter(t -> premium(t) > 0)
                .forEach(timeline::isolate);
    }

    void write(Sheet sheet) {
        periods.on(sheet).forEach(period -> settle(sheet, sheet.slots(period)));
        sheet.slots().stream()
                .filter(slot -> stepwise && premium(slot.last()) != 0)
                .forEach(slot -> settle(sheet, List.of(slot)));
    }

    /** Adds a multiple of the mean MW by which the slots exceed what was sold. */
    Sheet.Row plusDeviation(Sheet.Row row, double factor, List<Slot> slots) {
        double hours = slots.stream().mapToDouble(Slot::hours).sum();
        for (Slot slot : slots) {
            int t = slot.last();
            double weight = factor * slot.hours() / hours;
            row.plus(-weight, List.of(sold), t);
            connections.forEach(connection -> row.plus(weight, connection.injection(), t)
                    .plus(-weight, unpaid(venue, connection, t), t)
                    .plus(-weight * connection.around().demand().at(t)));
        }
        return row;
    }

    private void settle(Sheet sheet, List<Slot> slots) {
        double hours = slots.stream().mapToDouble(Slot::hours).sum();
        double mostSurplus = Math.max(
                0,
                slots.stream()
                                .mapToDouble(slot -> slot.hours() * mostDeviation(slot.last()))
                                .sum()
                        / hours);
        double mostShortage = Math.max(
                0,
                -slots.stream()
                                .mapToDouble(slot -> slot.hours() * leastDeviation(slot.last()))
                                .sum()
                        / hours);
        if (mostSurplus == 0) {
            return;
        }
        Slot last = slots.get(slots.size() - 1);
        double premium = premium(last.last());
        Variable surplus = Variable.continuous(
                new Label("surplus", owner),
                Scaling.powerOfTwo(Math.max(mostSurplus, mostShortage)),
                t -> 0,
                t -> mostSurplus);
        sheet.declare(surplus, last, premium * hours);
        if (premium < 0) {
            plusDeviation(sheet.row(new Label("settle", owner), last).plus(1, surplus), -1, slots)
                    .atLeast(0);
            return;
        }
        Variable isLong = mostShortage > 0
                ? Variable.integer(new Label("long", owner), t -> 1)
                : Variable.known(surplus.label(), Signal.of(1));
        plusDeviation(
                        sheet.row(new Label("settle", owner), last)
                                .plus(1, surplus)
                                .plus(mostShortage, isLong),
                        -1,
                        slots)
                .atMost(mostShortage);
        sheet.row(new Label("may_be_long", owner), last)
                .plus(1, surplus)
                .plus(-mostSurplus, isLong)
                .atMost(0);
    }

    private double mostDeviation(int t) {
        return connections.stream()
                        .mapToDouble(connection -> Math.min(connection.around().exportLimit(t), connection.mostNet(t))
                                - Term.least(unpaid(venue, connection, t), t))
                        .sum()
                - sold.least(t);
    }

    private double leastDeviation(int t) {
        return connections.stream()
                        .mapToDouble(connection -> Math.max(-connection.around().importLimit(t), connection.leastNet(t))
                                - Term.most(unpaid(venue, connection, t), t))
                        .sum()
                - sold.most(t);
    }
}
