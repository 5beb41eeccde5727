package org.flexfolio.runtime.solve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.flexfolio.runtime.program.Deadline;

/** Works on the pieces with the largest losses, in rounds that do not depend on the threads, until the gap is proven. */
final class Proof {
    /** The gap is a share of the profit, but never of less than this much money. */
    static final double LEAST_PROFIT = 0.01;

    private static final int SMALLEST_ROUND = 4;

    private final List<List<Piece>> chains;
    private final double wanted;
    private final double settled;
    private final double settledLoss;

    /**
     * Starts from what the windows found.
     *
     * @param chains the pieces of each independent part, in time order
     * @param settled the profit that lies in no piece
     */
    Proof(List<List<Piece>> chains, double wanted, double settled) {
        this(chains, wanted, settled, 0);
    }

    /** The same, where the profit that lies in no piece may fall short of its best by some money. */
    Proof(List<List<Piece>> chains, double wanted, double settled, double settledLoss) {
        this.settledLoss = settledLoss;
        this.settled = settled;
        this.chains = new ArrayList<>(chains);
        this.wanted = wanted;
    }

    /** @param progress is told how near the proof is, from 0 to 1 */
    void pursue(Workers workers, Deadline deadline, DoubleConsumer progress) {
        while (!isComplete() && !deadline.hasPassed()) {
            List<Piece> open = pieces().filter(Piece::canImprove).toList();
            if (open.isEmpty()) {
                return;
            }
            double share = Math.max(0, allowance() - settledLoss) / (2 * open.size());
            workers.each(next(open), piece -> piece.improve(Math.min(share, piece.loss() / 2)));
            chains.replaceAll(Proof::withDisputesJoined);
            progress.accept(Math.min(1, wanted / Math.max(gap(), Double.MIN_NORMAL)));
        }
    }

    private static List<Piece> next(List<Piece> open) {
        List<Piece> unscheduled =
                open.stream().filter(piece -> !piece.isScheduled()).toList();
        if (!unscheduled.isEmpty()) {
            return unscheduled;
        }
        List<Piece> ranked = open.stream()
                .sorted(Comparator.comparingDouble(piece -> -piece.urgency()))
                .toList();
        return ranked.subList(0, Math.min(ranked.size(), Math.max(SMALLEST_ROUND, ranked.size() / 4)));
    }

    /** A piece grows by at least half when it is joined, so that few rounds reach any length. */
    private static List<Piece> withDisputesJoined(List<Piece> chain) {
        BitSet joinsNext = new BitSet();
        for (int p = 0; p < chain.size(); p++) {
            Piece piece = chain.get(p);
            for (int q = p - 1, gained = 0; piece.disputesStart() && q >= 0 && 2 * gained < piece.steps(); q--) {
                joinsNext.set(q);
                gained += chain.get(q).steps();
            }
            for (int q = p + 1, gained = 0;
                    piece.disputesEnd() && q < chain.size() && 2 * gained < piece.steps();
                    q++) {
                joinsNext.set(q - 1);
                gained += chain.get(q).steps();
            }
        }
        List<Piece> joined = new ArrayList<>();
        int first = 0;
        while (first < chain.size()) {
            int last = joinsNext.nextClearBit(first);
            joined.add(last == first ? chain.get(first) : Piece.joined(chain.subList(first, last + 1)));
            first = last + 1;
        }
        return joined;
    }

    Stream<Piece> pieces() {
        return chains.stream().flatMap(List::stream);
    }

    /** Minus infinity while some piece has no schedule. */
    double profit() {
        return settled + pieces().mapToDouble(Piece::profit).sum();
    }

    /** The loss that the wanted gap allows, judged by the ceilings where there is no profit yet. */
    private double allowance() {
        double estimate = settled
                + pieces().mapToDouble(piece -> piece.isScheduled() ? piece.profit() : piece.ceiling())
                        .sum();
        return wanted * Math.max(Math.abs(estimate), LEAST_PROFIT);
    }

    /** Infinite without a schedule or without a bound. */
    double gap() {
        double loss = settledLoss + pieces().mapToDouble(Piece::loss).sum();
        return Double.isFinite(loss) ? loss / Math.max(Math.abs(profit()), LEAST_PROFIT) : Double.POSITIVE_INFINITY;
    }

    /** Whether the settled loss leaves the pieces a fair share of the gap. It may not where profits cancel. */
    boolean hasRoom() {
        return settledLoss <= 0.8 * allowance();
    }

    boolean isComplete() {
        return gap() <= wanted;
    }
}
