package org.flexfolio.runtime.dynamic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.flexfolio.data.time.Span;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.dynamic.Frontier.Way;
import org.flexfolio.runtime.program.Deadline;
import org.flexfolio.runtime.program.Program;
import org.jspecify.annotations.Nullable;

/**
 * Bellman's recursion, from the period's end back to its start. The worth of the stored energy is the best of some concave
 * curves: each choice of a direction or of a bid adds curves, and the {@link Frontier} drops those that are never best. No
 * state is rounded to a grid, so the result is exact.
 */
final class Recursion {
    /** Beyond so many comparisons and corners for each step, linear programs are faster; choosing bids slows them too. */
    private static final long EFFORT_A_STEP = 20_000;

    private static final long EFFORT_WITH_BIDS = 300_000;

    private static final long STEPS_IN_ADVANCE = 1000;

    private final Problem problem;
    private final TimeGrid grid;
    private final Store store;
    private final IntToDoubleFunction toll;
    private final Deadline deadline;
    private final double slack;
    private final Frontier frontier;
    private final long allowed;
    private long corners;
    private boolean gaveUp;

    private Recursion(Problem problem, IntToDoubleFunction toll, Deadline deadline) {
        this.problem = problem;
        this.toll = toll;
        this.deadline = deadline;
        grid = problem.grid();
        store = problem.store();
        slack = store.slack();
        frontier = new Frontier(slack);
        allowed = problem.bids().offers() > 1 ? EFFORT_WITH_BIDS : EFFORT_A_STEP;
    }

    /**
     * The best that the store can do if it pays a toll instead of keeping its cycle limits. Empty if there is no schedule, or
     * if finding it takes too long.
     *
     * @param toll by step, for each MWh into or out of the cells
     */
    static Optional<Trajectory> solve(Problem problem, IntToDoubleFunction toll, Deadline deadline) {
        return new Recursion(problem, toll, deadline).solve();
    }

    private Optional<Trajectory> solve() {
        int last = grid.steps() - 1;
        OptionalDouble end = store.storage().socFinal();
        double low = end.isPresent() ? end.getAsDouble() * store.capacity() : store.bottom(last);
        List<Way> ways = List.of(new Way(Curve.line(low, end.isPresent() ? low : store.top(last), 0), null));
        List<Span> blocks = problem.bids().blocks();
        int offers = problem.bids().offers();
        for (int b = blocks.size() - 1; b >= 0 && !ways.isEmpty(); b--) {
            List<Way> best = List.of();
            for (int offer = 0; offer < offers; offer++) {
                List<Way> all = new ArrayList<>(best);
                all.addAll(beforeBlock(ways, blocks.get(b), offer));
                best = frontier.of(all);
            }
            // Offers that were never looked at might have been better.
            ways = isExhausted(blocks.get(b).from()) ? List.of() : best;
        }
        return start(ways).flatMap(this::follow);
    }

    private boolean isExhausted(int step) {
        gaveUp |= corners + frontier.effort() > allowed * (grid.steps() - step + STEPS_IN_ADVANCE)
                || (step % 64 == 0 && deadline.hasPassed());
        return gaveUp;
    }

    private List<Way> beforeBlock(List<Way> after, Span block, int offer) {
        List<Way> ways = after;
        double money = 0;
        int until = block.until();
        while (until > block.from() && !ways.isEmpty()) {
            int from = problem.slots().start(until - 1);
            Held held = problem.bids().held(offer, from);
            money += held.money() * grid.hours(from) * (until - from);
            Problem.Moves moves = problem.moves(from, until, held);
            List<Curve> curves = new ArrayList<>(moves.curves());
            double price = toll.applyAsDouble(from);
            curves.replaceAll(curve -> curve.tolled(price));
            for (; until > from; until -= moves.steps()) {
                if (isExhausted(until)) {
                    return List.of();
                }
                ways = beforeSteps(ways, until - moves.steps(), until, curves, offer, held);
            }
        }
        List<Way> paid = new ArrayList<>(ways.size());
        for (Way way : ways) {
            paid.add(new Way(way.worth().shifted(0, money), way.course()));
        }
        return paid;
    }

    private List<Way> beforeSteps(List<Way> after, int from, int until, List<Curve> moves, int offer, Held held) {
        List<Way> ways = new ArrayList<>(after.size() * moves.size());
        double keep = store.keep(grid.hours(from));
        for (Way way : after) {
            Curve later = inBand(way.worth(), until - 1, held);
            for (int m = 0; later != null && m < moves.size(); m++) {
                Curve kept = later.before(moves.get(m));
                Curve worth = inBand(keep == 1 ? kept : kept.mapped(1 / keep, 1, 0), from - 1, held);
                corners += kept.segments() + 1;
                if (worth != null) {
                    ways.add(new Way(worth, Course.towards(later, from, until, moves.get(m), offer, way.course())));
                }
            }
        }
        return frontier.of(ways);
    }

    private @Nullable Curve inBand(Curve worth, int step, Held held) {
        return worth.within(store.bottom(step) + held.above(), store.top(step) - held.below(), slack);
    }

    private Optional<Way> start(List<Way> ways) {
        Way best = null;
        for (Way way : ways) {
            Curve there = way.worth().within(store.initial(), store.initial(), slack);
            if (there != null && (best == null || there.y(0) > best.worth().y(0))) {
                best = new Way(there, way.course());
            }
        }
        return Optional.ofNullable(best);
    }

    /** Empty if the course does not earn what the recursion promised, which only rounding could cause. */
    private Optional<Trajectory> follow(Way way) {
        Trajectory taken = Trajectory.of(grid.steps());
        double stored = store.initial();
        double earned = 0;
        double size = 0;
        for (Course course = way.course(); course != null; course = course.next()) {
            int from = course.from();
            double steps = course.until() - from;
            stored *= store.keep(grid.hours(from));
            double change = course.change(stored, slack);
            double paid = toll.applyAsDouble(from) * Math.abs(change);
            double money = course.move().at(change)
                    + problem.bids().held(course.offer(), from).money() * grid.hours(from) * steps;
            earned += money;
            size += Math.abs(money) + course.move().height();
            for (int t = from; t < course.until(); t++) {
                taken.change()[t] = change / steps;
                taken.stored()[t] = stored + change * (t + 1 - from) / steps;
                taken.money()[t] = (money + paid) / steps;
                taken.offer()[t] = course.offer();
            }
            stored += change;
        }
        return Math.abs(way.worth().y(0) - earned) <= Program.PRECISION * size ? Optional.of(taken) : Optional.empty();
    }
}
