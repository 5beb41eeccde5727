package org.flexfolio.runtime.model;

import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;

/** The values that a property may take. */
enum Range {
    ANY("a number between -1e15 and 1e15"),
    NOT_NEGATIVE("a number between 0 and 1e15"),
    POSITIVE("a number above 0 and at most 1e15"),
    FRACTION("between 0 and 100 %"),
    EFFICIENCY("above 0 and at most 100 %"),
    RATE("above -100 %"),
    FREQUENCY("between 45 and 55 Hz");

    /** Solvers read larger numbers as infinite. */
    private static final double LARGEST = 1e15;

    private final String wording;

    Range(String wording) {
        this.wording = wording;
    }

    boolean admits(double value) {
        return switch (this) {
            case ANY -> Math.abs(value) <= LARGEST;
            case NOT_NEGATIVE -> value >= 0 && value <= LARGEST;
            case POSITIVE -> value > 0 && value <= LARGEST;
            case FRACTION -> value >= 0 && value <= 1;
            case EFFICIENCY -> value > 0 && value <= 1;
            case RATE -> value > -1 && value <= LARGEST;
            case FREQUENCY -> value >= 45 && value <= 55;
        };
    }

    Signal clamp(Signal values) {
        return switch (this) {
            case NOT_NEGATIVE -> values.max(0);
            case FRACTION -> values.max(0).min(1);
            default -> values;
        };
    }

    double check(String what, double value) {
        if (!admits(value)) {
            throw new InvalidModelException(what + " is " + value + ", but must be " + wording);
        }
        return value;
    }

    void check(String what, Signal values, TimeGrid grid) {
        int steps = values.isConstant() ? 1 : grid.steps();
        try {
            values.at(steps - 1);
        } catch (IndexOutOfBoundsException tooShort) {
            throw new InvalidModelException(what + " has fewer values than the period's " + steps + " steps");
        }
        for (int t = 0; t < steps; t++) {
            if (!admits(values.at(t))) {
                check(what + " at " + grid.localStart(t).toOffsetDateTime(), values.at(t));
            }
        }
    }
}
