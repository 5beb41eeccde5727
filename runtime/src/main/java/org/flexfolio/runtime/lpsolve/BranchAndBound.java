package org.flexfolio.runtime.lpsolve;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.flexfolio.runtime.program.Limits;
import org.flexfolio.runtime.program.Program;
import org.flexfolio.runtime.program.Rounding;
import org.flexfolio.runtime.program.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Searches the integers over lp_solve's simplex. lp_solve's own search is depth first, reports no bound when it stops,
 * and branches on directions that break no rule; this one dives from the best open node and always knows its bound.
 */
final class BranchAndBound {
    /** The parent's region with one column narrowed; {@code shift} is how far that moves it from the parent's point. */
    private record Node(
            @Nullable Node parent, int column, double lower, double upper, double shift, double bound, long serial) {}

    private final Program program;
    private final Relaxation relaxation;
    private final Limits limits;
    private final Rounding rounding;
    private final BranchCosts costs;
    private final Deque<Node> recent = new ArrayDeque<>();
    private final PriorityQueue<Node> open = new PriorityQueue<>(
            Comparator.comparingDouble((Node node) -> -node.bound()).thenComparingLong(node -> -node.serial()));
    private double[] best = new double[0];
    private double objective = Double.NEGATIVE_INFINITY;
    private double cutoff = Double.NEGATIVE_INFINITY;
    private double closedBound = Double.NEGATIVE_INFINITY;
    private long solved;

    BranchAndBound(Program program, Relaxation relaxation, Limits limits) {
        this.program = program;
        this.relaxation = relaxation;
        this.limits = limits;
        rounding = new Rounding(program);
        costs = new BranchCosts(program.columns().count());
    }

    Solution search() {
        recent.push(new Node(null, -1, 0, 0, 0, Double.POSITIVE_INFINITY, 0));
        boolean stopped = false;
        while (!stopped && !(recent.isEmpty() && open.isEmpty())) {
            Node node = recent.isEmpty() ? open.remove() : recent.pop();
            if (node.bound() <= cutoff) {
                closedBound = Math.max(closedBound, node.bound());
            } else if (isOutOfNodes() || !explore(node)) {
                open.add(node);
                stopped = true;
            }
        }
        double bound = Stream.concat(recent.stream(), open.stream())
                .mapToDouble(Node::bound)
                .reduce(closedBound, Math::max);
        if (best.length == 0) {
            return stopped ? Solution.stopped(bound) : Solution.infeasible();
        }
        Solution.Status status = stopped && bound > cutoff ? Solution.Status.STOPPED : Solution.Status.SOLVED;
        return new Solution(status, best, new double[0], objective, Math.max(bound, objective));
    }

    private boolean isOutOfNodes() {
        long forFirstPoint = best.length == 0 ? 20 + 3L * rounding.integers().length : 0;
        return solved - forFirstPoint >= limits.nodes();
    }

    /** False if time ran out. */
    private boolean explore(Node node) {
        double[] lower = program.columns().lower().clone();
        double[] upper = program.columns().upper().clone();
        for (Node above = node; above != null && above.column() >= 0; above = above.parent()) {
            lower[above.column()] = Math.max(lower[above.column()], above.lower());
            upper[above.column()] = Math.min(upper[above.column()], above.upper());
            if (lower[above.column()] > upper[above.column()]) {
                return true;
            }
        }
        Solution relaxed = relaxation.solve(lower, upper);
        solved++;
        if (!relaxed.isFound()) {
            return relaxed.isInfeasible();
        }
        double bound = Math.min(node.bound(), relaxed.bound());
        if (node.column() >= 0) {
            costs.observe(node.column(), node.shift(), node.bound() - bound);
        }
        double[] values = relaxed.values();
        int[] fractional = rounding.round(values);
        if (fractional.length == 0) {
            offer(values);
        }
        if (fractional.length == 0 || bound <= cutoff) {
            closedBound = Math.max(closedBound, bound);
        } else {
            int column = costs.choose(fractional, values);
            branch(node, column, values[column], bound);
        }
        return true;
    }

    private void offer(double[] values) {
        double offered = program.objective(values);
        if (offered > objective) {
            best = values;
            objective = offered;
            cutoff = offered + Math.max(limits.tolerance(offered), program.noise(values) / 2);
            open.addAll(recent);
            recent.clear();
        }
    }

    /** Until there is a point the search is depth first; from then on only the nearer child is next. */
    private void branch(Node parent, int column, double value, double bound) {
        double floor = Math.floor(value);
        Node down = new Node(parent, column, Double.NEGATIVE_INFINITY, floor, floor - value, bound, 2 * solved);
        Node up =
                new Node(parent, column, floor + 1, Double.POSITIVE_INFINITY, floor + 1 - value, bound, 2 * solved + 1);
        boolean upFirst = value - floor >= 0.5;
        if (best.length == 0) {
            recent.push(upFirst ? down : up);
        } else {
            open.add(upFirst ? down : up);
        }
        recent.push(upFirst ? up : down);
    }
}
