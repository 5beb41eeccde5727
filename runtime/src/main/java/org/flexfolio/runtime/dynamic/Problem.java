package org.flexfolio.runtime.dynamic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Span;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.formulation.Stage;
import org.flexfolio.runtime.market.Prices;
import org.flexfolio.runtime.market.Venue;
import org.flexfolio.runtime.model.Connection;
import org.flexfolio.runtime.schedule.Schedule;
import org.jspecify.annotations.Nullable;

/** One connection with its store, its bids and its cycle limits, for one thread. */
final class Problem {
    /** The money for each change in the stored energy over so many steps at a time: the best of the curves. */
    record Moves(int steps, List<Curve> curves) {}

    /** The most MWh that may pass into and out of the cells in some steps. */
    record Budget(int from, int until, double mwh) {}

    private final TimeGrid grid;
    private final Store store;
    private final Bids bids;
    private final Meter meter;
    private final Slots slots;
    private final List<Budget> budgets = new ArrayList<>();
    /** By the first step of a run; kept where the recursion will be repeated. */
    private final @Nullable Moves[] remembered;

    Problem(Stage stage, Connection connection, Store store, Bids bids) {
        this.store = store;
        this.bids = bids;
        grid = stage.situation().grid();
        Prices prices = stage.situation().lastVenue().map(Venue::prices).orElse(Prices.NONE);
        meter = new Meter(connection, store, prices);
        List<Span> stretches = new ArrayList<>(bids.blocks());
        store.storage().cycleLimits().forEach((period, cycles) -> {
            for (Span span : grid.spans(period)) {
                stretches.add(span);
                budgets.add(new Budget(
                        span.from(), span.until(), 2 * store.storage().newCapacity() * cycles * span.share()));
            }
        });
        List<Signal> series = new ArrayList<>(List.of(prices.buy(), prices.sell()));
        series.addAll(connection.terms().series());
        connection.assets().forEach(placed -> series.addAll(placed.member().series()));
        series.addAll(bids.series());
        slots = new Slots(grid, store, series, stretches);
        remembered = new Moves[budgets.isEmpty() || bids.offers() > 1 ? 0 : grid.steps()];
    }

    TimeGrid grid() {
        return grid;
    }

    Store store() {
        return store;
    }

    Bids bids() {
        return bids;
    }

    Slots slots() {
        return slots;
    }

    List<Budget> budgets() {
        return budgets;
    }

    /** Of a whole run of equal steps. */
    Moves moves(int from, int until, Held held) {
        Moves moves = from < remembered.length ? remembered[from] : null;
        if (moves == null) {
            moves = new Moves(until - from, meter.moves(from, grid.hours(from) * (until - from), held));
            if (moves.steps() > 1 && moves.curves().size() > 1) {
                moves = new Moves(1, meter.moves(from, grid.hours(from), held));
            }
            if (from < remembered.length) {
                remembered[from] = moves;
            }
        }
        return moves;
    }

    /** The sizes of what one more MWh through the cells earns or costs, over the moves that are remembered. */
    DoubleSummaryStatistics marginalPrices() {
        DoubleSummaryStatistics prices = new DoubleSummaryStatistics();
        prices.accept(0);
        for (Moves moves : remembered) {
            for (Curve curve : moves == null ? List.<Curve>of() : moves.curves()) {
                for (int k = 0; k < curve.segments(); k++) {
                    prices.accept(Math.abs(curve.slope(k)));
                }
            }
        }
        return prices;
    }

    /** What a step earns with a change that one of its moves allows. */
    double money(int t, double change, int offer) {
        int from = slots.start(t);
        Held held = bids.held(offer, from);
        Moves moves = moves(from, slots.end(t), held);
        double x = change * moves.steps();
        double best = Double.NEGATIVE_INFINITY;
        for (Curve curve : moves.curves()) {
            Curve there = curve.within(x, x, store.slack());
            best = there == null ? best : Math.max(best, there.y(0));
        }
        return best / moves.steps() + held.money() * grid.hours(t);
    }

    void record(Trajectory taken, Schedule schedule) {
        double[] charge = schedule.charge(store.path());
        double[] discharge = schedule.discharge(store.path());
        int from = 0;
        while (from < grid.steps()) {
            int until = from + 1;
            for (int end = slots.end(from); until < end && taken.change()[until] == taken.change()[from]; ) {
                until++;
            }
            int offer = taken.offer()[from];
            double feed = store.feed(taken.change()[from] / grid.hours(from));
            Arrays.fill(charge, from, until, Math.max(0, -feed));
            Arrays.fill(discharge, from, until, Math.max(0, feed));
            meter.dispatch(from, until, feed, bids.held(offer, from), schedule);
            bids.record(offer, from, until, store.path(), schedule);
            from = until;
        }
    }
}
