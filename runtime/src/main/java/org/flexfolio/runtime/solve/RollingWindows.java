package org.flexfolio.runtime.solve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;
import org.flexfolio.runtime.formulation.SpanModel;
import org.flexfolio.runtime.formulation.Timeline;
import org.flexfolio.runtime.program.Limits;
import org.flexfolio.runtime.program.Program;
import org.flexfolio.runtime.program.Rounding;
import org.flexfolio.runtime.program.Solution;

/**
 * Solves the linear relaxation exactly, a window at a time. A window is cut short of its end, and the next one must
 * find the state at that cut the best at the cut's prices. If it does not, the look-ahead was too short: the cut is
 * withdrawn and the window widened, at worst to the whole period.
 */
final class RollingWindows {
    private static final int STRIDE_IN_LOOK_AHEADS = 2;
    private static final double NARROWING = 0.93;

    private final Job job;
    private final Timeline timeline;
    private final int grain;
    private final IntConsumer advanced;
    private final Deque<List<Piece>> stretches = new ArrayDeque<>();
    private Cut start = Cut.open(0);
    private int lookAhead;
    private int frontier;

    /** @param advanced is told of each number of steps that are passed for the first time */
    RollingWindows(Job job, IntConsumer advanced) {
        this.job = job;
        this.advanced = advanced;
        timeline = job.timeline();
        grain = Math.max(job.grain(), timeline.reach());
        lookAhead = grain;
    }

    /** Pieces that cover the period. Those whose relaxed solution keeps every rule are in the schedule already. */
    List<Piece> solve() {
        while (start.step() < timeline.steps()) {
            if (commitNext()) {
                lookAhead = Math.max(grain, (int) (lookAhead * NARROWING));
                advanced.accept(Math.max(0, start.step() - frontier));
                frontier = Math.max(frontier, start.step());
            } else {
                widen();
            }
        }
        return stretches.stream().flatMap(List::stream).toList();
    }

    private void widen() {
        int failed = start.step();
        lookAhead = Math.min(2 * lookAhead, timeline.steps());
        do {
            start = stretches.removeLast().get(0).start();
        } while (!stretches.isEmpty() && timeline.skip(start.step(), lookAhead / 2) > failed);
    }

    private boolean commitNext() {
        int first = timeline.nextCut(
                Math.max(timeline.skip(start.step(), STRIDE_IN_LOOK_AHEADS * lookAhead), frontier + 1));
        int last = timeline.skip(first, lookAhead);
        Cut horizon = Cut.open(timeline.nextCut(timeline.skip(last, Math.max(lookAhead / 2, timeline.reach()))));
        SpanModel model = job.formulation().model(start.step(), horizon.step());
        Program priced = Cut.priced(model, start, horizon);
        Solution free = relaxed(priced);
        if (free.isInfeasible()) {
            throw new InfeasibleException(start.step(), horizon.step());
        }
        Solution kept = start.isKeptBy(model, free.values()) ? free : relaxed(Cut.pinned(model, start, horizon));
        double noise = priced.noise(free.values());
        if (free.objective() - kept.objective() > noise) {
            return false;
        }
        double slack = free.bound() - kept.objective();
        BitSet unsettled = unsettled(model, Cut.pinned(model, start, horizon), kept.values());
        Seams seams =
                new Seams(model, timeline.reach(), timeline::nextCut, priced, free.duals(), kept.values(), unsettled);
        int until = horizon.step() == timeline.steps() ? horizon.step() : seams.firmest(first, last);
        commit(model, kept.values(), cuts(seams, until), unsettled, slack > noise ? slack : 0);
        return true;
    }

    private Solution relaxed(Program program) {
        Solution solution = job.solvers().solve(program.relaxed(), Limits.exact(job.deadline()));
        if (solution.status() == Solution.Status.STOPPED) {
            throw new OutOfTimeException();
        }
        return solution;
    }

    /** Rounds what it can, and returns the slots with a clash or a fractional integer. */
    private static BitSet unsettled(SpanModel model, Program program, double[] values) {
        BitSet slots = new BitSet();
        model.clashes(values)
                .forEach(clash -> slots.set(model.mesh().indexOf(clash.slot().first())));
        for (int column : program.hasIntegers() ? new Rounding(program).round(values) : new int[0]) {
            slots.set(model.slotOfColumn(column));
        }
        return slots;
    }

    /** Where links lie at their bounds, about a grain apart, and last at {@code until}. */
    private List<Cut> cuts(Seams seams, int until) {
        List<Cut> cuts = new ArrayList<>();
        int shortest = Math.max(grain / 2, timeline.reach());
        int first = timeline.nextCut(timeline.skip(start.step(), shortest));
        while (first < until) {
            int last = Math.min(timeline.skip(first, grain), until - 1);
            int step = seams.firmest(first, last);
            boolean usable = seams.firmness(step) > 0 && timeline.skip(step, shortest) < until;
            if (usable) {
                cuts.add(seams.cut(step));
            }
            first = timeline.nextCut(usable ? timeline.skip(step, shortest) : last + 1);
        }
        cuts.add(seams.cut(until));
        return cuts;
    }

    /** @param slack by which the window's duals fall short of a proof; it may lie in any of its pieces */
    private void commit(SpanModel model, double[] values, List<Cut> cuts, BitSet unsettled, double slack) {
        double[] profits = model.profitBySlot(values);
        List<Piece> pieces = new ArrayList<>();
        for (Cut end : cuts) {
            int from = model.mesh().indexOf(start.step());
            int until = model.mesh().indexOf(end.step());
            double profit = Arrays.stream(profits, from, until).sum();
            boolean settled = unsettled.get(from, until).isEmpty();
            if (settled) {
                job.formulation().record(model, values, start.step(), end.step(), job.schedule());
            }
            pieces.add(new Piece(job, start, end, settled ? profit : Double.NEGATIVE_INFINITY, profit + slack));
            start = end;
        }
        stretches.add(pieces);
    }
}
