package org.flexfolio.runtime.replay;

import java.util.function.IntToDoubleFunction;
import org.flexfolio.data.time.TimeGrid;

/** Compares amounts for one asset, connection or rule. A comparison with NaN fails. */
record Inspector(TimeGrid grid, String subject) {
    /** The share of an amount's size by which a solver may miss it. */
    private static final double TOLERANCE = 1e-6;
    /** A milliwatt, or as many watt-hours. */
    private static final double NEGLIGIBLE = 1e-9;

    void atMost(double amount, double limit, double size, String rule, int t) {
        holds(amount <= limit + TOLERANCE * size + NEGLIGIBLE, rule, t, amount, limit);
    }

    void atLeast(double amount, double limit, double size, String rule, int t) {
        holds(amount >= limit - TOLERANCE * size - NEGLIGIBLE, rule, t, amount, limit);
    }

    void holds(boolean kept, String rule, int t, double amount, double limit) {
        if (!kept) {
            throw new BrokenRuleException(subject + " breaks " + rule + " at "
                    + grid.localStart(t).toOffsetDateTime() + ": " + amount + " against " + limit);
        }
    }

    double highest(IntToDoubleFunction values) {
        double highest = 0;
        for (int t = 0; t < grid.steps(); t++) {
            double size = Math.abs(values.applyAsDouble(t));
            highest = Double.isFinite(size) ? Math.max(highest, size) : highest;
        }
        return highest;
    }
}
