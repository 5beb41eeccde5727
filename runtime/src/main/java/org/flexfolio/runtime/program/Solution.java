package org.flexfolio.runtime.program;

/**
 * What a solver found.
 *
 * @param values the best point; meaningless unless {@link #isFound()}
 * @param duals what one more unit of each row's side gains; empty for a program with integers
 * @param objective at that point, or minus infinity without one
 * @param bound proven: no point is better
 */
public record Solution(Status status, double[] values, double[] duals, double objective, double bound) {
    /** Why the solver returned. */
    public enum Status {
        /** Within the gap asked for. */
        SOLVED,
        /** At the limit on nodes or time. */
        STOPPED,
        INFEASIBLE
    }

    public static Solution infeasible() {
        return new Solution(
                Status.INFEASIBLE, new double[0], new double[0], Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY);
    }

    /** Stopped before any point was found. */
    public static Solution stopped(double bound) {
        return new Solution(Status.STOPPED, new double[0], new double[0], Double.NEGATIVE_INFINITY, bound);
    }

    public boolean isFound() {
        return objective > Double.NEGATIVE_INFINITY;
    }

    public boolean isInfeasible() {
        return status == Status.INFEASIBLE;
    }
}
