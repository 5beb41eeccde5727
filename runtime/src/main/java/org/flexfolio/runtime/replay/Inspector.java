package org.flexfolio.runtime.replay;

import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.flexfolio.data.time.TimeGrid;

/**
 * Compares amounts for one asset, connection or rule. A comparison with NaN fails.
 *
 * @param excuses takes note of a broken limit and says whether it may pass; if not, that throws
 */
public record Inspector(TimeGrid grid, String subject, Predicate<Breach> excuses) {
    /** The share of an amount's size by which a solver may miss it. */
    private static final double TOLERANCE = 1e-6;

    /** A milliwatt, or as many watt-hours. */
    private static final double NEGLIGIBLE = 1e-9;

    static boolean exceeds(double amount, double limit, double size) {
        return !(amount <= limit + TOLERANCE * size + NEGLIGIBLE);
    }

    /** For what not even a simulation may do. */
    Inspector strictly() {
        return new Inspector(grid, subject, breach -> false);
    }

    public void atMost(double amount, double limit, double size, String rule, int t) {
        holds(!exceeds(amount, limit, size), rule, t, amount, limit);
    }

    public void atLeast(double amount, double limit, double size, String rule, int t) {
        holds(!exceeds(-amount, -limit, size), rule, t, amount, limit);
    }

    void equalTo(double amount, double wanted, double size, String rule, int t) {
        atMost(amount, wanted, size, rule, t);
        atLeast(amount, wanted, size, rule, t);
    }

    public void holds(boolean kept, String rule, int t, double amount, double limit) {
        if (!kept
                && (Double.isNaN(amount) || !excuses.test(new Breach(subject, rule, t, 1, Math.abs(amount - limit))))) {
            throw new BrokenRuleException(subject + " breaks " + rule + " at "
                    + grid.localStart(t).toOffsetDateTime() + ": " + amount + " against " + limit);
        }
    }

    public double highest(IntToDoubleFunction values) {
        double highest = 0;
        for (int t = 0; t < grid.steps(); t++) {
            double size = Math.abs(values.applyAsDouble(t));
            highest = Double.isFinite(size) ? Math.max(highest, size) : highest;
        }
        return highest;
    }
}
