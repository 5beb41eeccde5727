package org.flexfolio.runtime.explain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.UnaryOperator;
import org.flexfolio.runtime.model.Revision;
import org.flexfolio.runtime.model.Scenario;

/**
 * A way to change one setting or rule by an amount above zero, in base units.
 *
 * @param size what an amount is large or small beside
 * @param grain of which amounts are multiples; 0 for three significant digits
 * @param wording says what the model would be after the change
 */
record Lever(double size, double most, double grain, Move move, DoubleFunction<String> wording) {
    private static final int DIGITS = 3;

    /** No smaller share of the size is told from nothing. */
    private static final double FINEST = 1e-6;

    /** Makes the change. */
    interface Move {
        Setup by(Setup setup, double amount);
    }

    /** A change that is made or not, such as a word for a number. */
    static Lever toggle(String wording, UnaryOperator<Setup> change) {
        return new Lever(1, 1, 1, (setup, amount) -> amount > 0 ? change.apply(setup) : setup, amount -> wording);
    }

    Scenario moved(Scenario scenario, double amount) {
        return Revision.throughout(
                scenario, each -> move.by(Setup.bare(each), amount).scenario());
    }

    /**
     * The least amount that works, above one that does not. If those that work form a narrow range, it may be missed.
     *
     * @param guess the first to try
     * @param mayRefine whether to go on once some amount works
     */
    OptionalDouble least(double failing, double guess, DoublePredicate works, BooleanSupplier mayRefine) {
        double low = failing;
        double high = Math.min(most, rounded(guess, RoundingMode.CEILING));
        for (int tries = 1; high <= low || !works.test(high); tries++) {
            if (high >= most) {
                return OptionalDouble.empty();
            }
            low = Math.max(low, high);
            high = Math.min(most, rounded(low * (tries < 5 ? 2 : 8), RoundingMode.CEILING));
        }
        for (double tried = below(high); tried > low && tried > FINEST * size && mayRefine.getAsBoolean(); ) {
            if (works.test(tried)) {
                high = tried;
            } else {
                low = tried;
            }
            tried = Math.min(below(high), rounded((low + high) / 2, RoundingMode.CEILING));
        }
        return OptionalDouble.of(high);
    }

    /** The next smaller amount that would be named. */
    double below(double amount) {
        return rounded(amount * (1 - 1e-9), RoundingMode.FLOOR);
    }

    private double rounded(double amount, RoundingMode rounding) {
        BigDecimal sound =
                BigDecimal.valueOf(grain > 0 ? amount / grain : amount).round(new MathContext(12));
        return grain > 0
                ? sound.setScale(0, rounding).doubleValue() * grain
                : sound.round(new MathContext(DIGITS, rounding)).doubleValue();
    }
}
