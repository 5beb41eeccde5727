package org.flexfolio.runtime.solve;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.flexfolio.runtime.formulation.Clash;
import org.flexfolio.runtime.formulation.NetworkPart;
import org.flexfolio.runtime.formulation.Slot;
import org.flexfolio.runtime.formulation.SpanModel;
import org.flexfolio.runtime.network.Surcharges;
import org.flexfolio.runtime.program.Limits;
import org.flexfolio.runtime.program.Program;
import org.flexfolio.runtime.program.Solution;
import org.flexfolio.runtime.program.SolverException;

/**
 * Solves a system whose commitments are given, and reads its shadow prices. A piece's duals hold for the whole period,
 * because its cuts are priced so that it has no wish to leave them.
 */
final class PriceSearch {
    private static final double TRUSTED_NOISES = 10;

    /** A period of up to this many grains is priced at once, as a cut's price may narrow the choice among equal duals. */
    private static final int SHORT_GRAINS = 8;

    private final Job job;
    private final Workers workers;
    private final double gap;

    /** @param gap to which integers are searched; a linear program is solved exactly */
    PriceSearch(Job job, Workers workers, double gap) {
        this.job = job;
        this.workers = workers;
        this.gap = gap;
    }

    /** Finds the dispatch alone. */
    Proof solve(boolean onePiece, DoubleConsumer progress) {
        int steps = job.timeline().steps();
        List<Piece> first;
        if (onePiece) {
            first = List.of(
                    new Piece(job, Cut.open(0), Cut.open(steps), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
            first.get(0).schedule(new Limits(0, gap, Long.MAX_VALUE, job.deadline()));
        } else {
            int[] passed = {0};
            first = new RollingWindows(job, count -> {
                        passed[0] += count;
                        progress.accept(0.6 * passed[0] / steps);
                    })
                    .solve();
        }
        Proof proof = new Proof(List.of(first), gap, 0);
        proof.pursue(workers, job.deadline(), near -> progress.accept(0.6 + 0.2 * near));
        return proof;
    }

    /** Notes the prices of a dispatch that {@link #solve} found. */
    void price(Proof proof) {
        List<Piece> pieces = proof.pieces().toList();
        Cut last = Cut.open(job.timeline().steps());
        if (pieces.size() > 1
                && last.step() <= SHORT_GRAINS * job.grain()
                && priceRelaxed(Piece.joined(pieces), last)) {
            return;
        }
        workers.each(
                IntStream.range(0, pieces.size()).boxed().toList(),
                p -> price(
                        pieces.get(p), p + 1 < pieces.size() ? pieces.get(p + 1).start() : last));
    }

    /** Where the relaxation does better than a store can, its prices are another schedule's, so the store's choices are fixed too. */
    private void price(Piece piece, Cut end) {
        Cut start = piece.start();
        if (!priceRelaxed(piece, end)) {
            Limits limits = new Limits(0, gap, Piece.FIRST_NODES, job.deadline().withGrace());
            Search.run(job, start.step(), end.step(), span -> Cut.pinned(span, start, end), limits)
                    .best()
                    .ifPresent(find ->
                            recordDuals(find.model(), withChoicesOf(find, Cut.pinned(find.model(), start, end))));
        }
    }

    /** False if the relaxation does better than the piece's schedule. */
    private boolean priceRelaxed(Piece piece, Cut end) {
        SpanModel model = job.formulation().model(piece.start().step(), end.step());
        Program relaxed = Cut.priced(model, piece.start(), end).relaxed();
        Solution free = recordDuals(model, relaxed);
        return free.objective() - piece.profit() <= TRUSTED_NOISES * relaxed.noise(free.values());
    }

    private static Program withChoicesOf(Search.Find find, Program program) {
        Program fixed = program.withIntegersAt(find.values());
        double[] upper = fixed.columns().upper().clone();
        for (Clash clash : find.model().possibleClashes()) {
            int weaker = clash.weaker(find.values());
            upper[weaker] = Math.max(0, find.values()[weaker]);
        }
        return fixed.between(fixed.columns().lower(), upper);
    }

    /** Returns the solution, with the objective that it would have without the nudge. */
    private Solution recordDuals(SpanModel model, Program program) {
        int[] balances = IntStream.range(0, program.rows().count())
                .filter(row -> model.row(row).label().name().equals(NetworkPart.BALANCE))
                .toArray();
        double[] weights = Arrays.stream(balances)
                .mapToObj(model::row)
                .mapToDouble(row -> Surcharges.draw(row.label().owner().hashCode(), row.step()))
                .toArray();
        Solution solution = new Nudges(
                        program,
                        balances,
                        weights,
                        nudged -> job.solvers()
                                .solve(nudged, Limits.exact(job.deadline().withGrace())))
                .solve()
                .orElseThrow(() -> new SolverException("the solver finds no prices for a schedule of its own"));
        for (int row : balances) {
            Slot slot =
                    model.mesh().slots().get(model.mesh().indexOf(model.row(row).step()));
            double[] prices = job.schedule().price(model.row(row).label().owner());
            Arrays.fill(prices, slot.first(), slot.last() + 1, -solution.duals()[row] / slot.hours());
        }
        return solution;
    }
}
