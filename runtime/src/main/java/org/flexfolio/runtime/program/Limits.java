package org.flexfolio.runtime.program;

/**
 * When a search may stop.
 *
 * @param absoluteGap in the objective's unit
 * @param relativeGap as a share of the objective; meeting either gap suffices
 * @param nodes of the search tree; a search without a point may take more
 */
public record Limits(double absoluteGap, double relativeGap, long nodes, Deadline deadline) {
    public static Limits exact(Deadline deadline) {
        return new Limits(0, 0, Long.MAX_VALUE, deadline);
    }

    /** How far the bound may lie above this objective. */
    public double tolerance(double objective) {
        return Math.max(absoluteGap, relativeGap * Math.abs(objective));
    }
}
