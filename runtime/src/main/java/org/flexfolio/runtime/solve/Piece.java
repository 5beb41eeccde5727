package org.flexfolio.runtime.solve;

import java.util.List;
import java.util.function.Function;
import org.flexfolio.runtime.formulation.SpanModel;
import org.flexfolio.runtime.program.Limits;
import org.flexfolio.runtime.program.Program;
import org.flexfolio.runtime.program.SolverException;

/**
 * The steps between two cuts, with the profit of its part of the schedule and a ceiling on what it could earn if it
 * were free to depart from the cuts at their prices. The ceilings of all pieces add up to a bound on the whole.
 */
final class Piece {
    static final long FIRST_NODES = 200;

    private static final int HIGHEST_EFFORT = 8;
    private static final double TRUSTED_NOISES = 1000;

    private final Job job;
    private final Cut start;
    private final Cut end;
    private double profit;
    private double ceiling;
    private double noise;
    private int effort;
    private boolean disputesStart;
    private boolean disputesEnd;

    /** @param profit minus infinity while the schedule has nothing for these steps */
    Piece(Job job, Cut start, Cut end, double profit, double ceiling) {
        this.job = job;
        this.start = start;
        this.end = end;
        this.profit = profit;
        this.ceiling = ceiling;
    }

    /** Neighbours as one piece. Their schedules and their ceilings stay valid. */
    static Piece joined(List<Piece> parts) {
        Piece first = parts.get(0);
        Piece whole = new Piece(first.job, first.start, parts.get(parts.size() - 1).end, 0, 0);
        for (Piece part : parts) {
            whole.profit += part.profit;
            whole.ceiling += part.ceiling;
            whole.noise += part.noise;
        }
        whole.effort = 1;
        return whole;
    }

    Cut start() {
        return start;
    }

    int steps() {
        return end.step() - start.step();
    }

    double profit() {
        return profit;
    }

    double ceiling() {
        return ceiling;
    }

    boolean isScheduled() {
        return profit > Double.NEGATIVE_INFINITY;
    }

    /** Its share of the gap, in money. */
    double loss() {
        return ceiling - profit > noise ? ceiling - profit : 0;
    }

    boolean canImprove() {
        return loss() > 0 && effort <= HIGHEST_EFFORT;
    }

    /** Loss that is likely to be cheap to remove comes first. */
    double urgency() {
        return Math.scalb(loss(), -2 * effort);
    }

    /** Whether it earns more by departing from that cut, and so should be joined with its neighbour there. */
    boolean disputesStart() {
        return disputesStart;
    }

    boolean disputesEnd() {
        return disputesEnd;
    }

    /** Works on the piece, harder than last time, until its loss is within the tolerance. */
    void improve(double tolerance) {
        if (effort == 0) {
            effort++;
            schedule(new Limits(tolerance, 0, 0, job.deadline()));
            return;
        }
        Limits limits = new Limits(tolerance, 0, FIRST_NODES * (long) Math.pow(10, effort - 1), job.deadline());
        Search.Result free = search(model -> Cut.priced(model, start, end), limits);
        bound(free);
        if (free.best().isEmpty()) {
            effort++;
            return;
        }
        Search.Find wish = free.best().get();
        boolean leavesStart = !start.isKeptBy(wish.model(), wish.values());
        boolean leavesEnd = !end.isKeptBy(wish.model(), wish.values());
        noise = Math.max(noise, wish.noise());
        if (!leavesStart && !leavesEnd) {
            accept(wish);
        } else if (loss() > tolerance) {
            schedule(limits);
        }
        if (loss() <= 1.5 * tolerance) {
            return;
        }
        if ((leavesStart || leavesEnd) && (free.finished() || wish.objective() - profit >= loss() / 2)) {
            disputesStart = leavesStart;
            disputesEnd = leavesEnd;
        } else {
            effort = free.finished() ? HIGHEST_EFFORT + 1 : effort + 1;
        }
    }

    /** Searches with both cuts kept. */
    void schedule(Limits limits) {
        Search.Result kept = search(model -> Cut.pinned(model, start, end), limits);
        if (start.links().isEmpty() && end.links().isEmpty()) {
            bound(kept);
        }
        kept.best().ifPresent(this::accept);
    }

    private Search.Result search(Function<SpanModel, Program> posed, Limits limits) {
        return Search.run(job, start.step(), end.step(), posed, limits);
    }

    private void bound(Search.Result free) {
        if (free.isInfeasible()) {
            if (isScheduled()) {
                throw new SolverException("the solver calls a problem infeasible for which it had found a schedule");
            }
            throw new InfeasibleException(start.step(), end.step());
        }
        ceiling = Math.min(ceiling, free.bound());
        checkCeiling();
    }

    private void accept(Search.Find find) {
        noise = Math.max(noise, find.noise());
        if (find.profit() > profit) {
            profit = find.profit();
            job.formulation().record(find.model(), find.values(), start.step(), end.step(), job.schedule());
            checkCeiling();
        }
    }

    private void checkCeiling() {
        if (noise > 0 && profit - ceiling > TRUSTED_NOISES * noise) {
            throw new SolverException("the solver gave a bound that one of its own schedules exceeds");
        }
    }
}
