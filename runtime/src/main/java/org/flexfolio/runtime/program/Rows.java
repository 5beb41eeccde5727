package org.flexfolio.runtime.program;

/** Constraints {@code lower <= matrix x <= upper}; one side may be infinite. */
public record Rows(Matrix matrix, double[] lower, double[] upper) {
    public int count() {
        return lower.length;
    }

    /** How far an activity lies outside its row's sides; 0 within them. */
    public double excess(int row, double activity) {
        return Math.max(0, Math.max(lower[row] - activity, activity - upper[row]));
    }
}
