package org.flexfolio.runtime.program;

/**
 * Decisions, each between finite bounds.
 *
 * @param unit a power of two near the column's usual size; 1 for an integer
 */
public record Columns(double[] lower, double[] upper, boolean[] integer, double[] unit) {
    public int count() {
        return lower.length;
    }

    public Columns between(double[] least, double[] most) {
        return new Columns(least, most, integer, unit);
    }
}
