package org.flexfolio.data.series;

import java.util.function.DoubleBinaryOperator;

/**
 * A constant, or one value for each step of a grid. A comparison gives 1 where it holds and 0 elsewhere; values within
 * a relative 1e-12 count as equal, so that rounding in a unit's factor does not decide it.
 */
public final class Signal {
    private static final double TOLERANCE = 1e-12;

    private final double[] values;
    private final boolean constant;

    private Signal(double[] values, boolean constant) {
        this.values = values;
        this.constant = constant;
    }

    public static Signal of(double value) {
        return new Signal(new double[] {value}, true);
    }

    public static Signal of(double[] values) {
        return new Signal(values.clone(), false);
    }

    public double at(int t) {
        return values[constant ? 0 : t];
    }

    /** Whether it was made from constants alone; a series of equal values is not constant. */
    public boolean isConstant() {
        return constant;
    }

    public boolean holdsAt(int t) {
        return at(t) != 0;
    }

    public Signal plus(Signal other) {
        return with(other, (a, b) -> a + b);
    }

    public Signal plus(double other) {
        return plus(of(other));
    }

    public Signal minus(Signal other) {
        return with(other, (a, b) -> a - b);
    }

    public Signal minus(double other) {
        return minus(of(other));
    }

    public Signal times(Signal other) {
        return with(other, (a, b) -> a * b);
    }

    public Signal times(double other) {
        return times(of(other));
    }

    public Signal over(Signal other) {
        return with(other, (a, b) -> a / b);
    }

    public Signal over(double other) {
        return over(of(other));
    }

    public Signal min(Signal other) {
        return with(other, Math::min);
    }

    public Signal min(double other) {
        return min(of(other));
    }

    public Signal max(Signal other) {
        return with(other, Math::max);
    }

    public Signal max(double other) {
        return max(of(other));
    }

    public Signal lessThan(Signal other) {
        return with(other, (a, b) -> truth(a < b && !close(a, b)));
    }

    public Signal lessThan(double other) {
        return lessThan(of(other));
    }

    public Signal atMost(Signal other) {
        return with(other, (a, b) -> truth(a < b || close(a, b)));
    }

    public Signal atMost(double other) {
        return atMost(of(other));
    }

    public Signal greaterThan(Signal other) {
        return with(other, (a, b) -> truth(a > b && !close(a, b)));
    }

    public Signal greaterThan(double other) {
        return greaterThan(of(other));
    }

    public Signal atLeast(Signal other) {
        return with(other, (a, b) -> truth(a > b || close(a, b)));
    }

    public Signal atLeast(double other) {
        return atLeast(of(other));
    }

    public Signal equalTo(Signal other) {
        return with(other, (a, b) -> truth(close(a, b)));
    }

    public Signal equalTo(double other) {
        return equalTo(of(other));
    }

    public Signal notEqualTo(Signal other) {
        return with(other, (a, b) -> truth(!close(a, b)));
    }

    public Signal notEqualTo(double other) {
        return notEqualTo(of(other));
    }

    public Signal negated() {
        return of(0).minus(this);
    }

    public Signal abs() {
        return with(this, (a, b) -> Math.abs(a));
    }

    public Signal and(Signal other) {
        return with(other, (a, b) -> truth(a != 0 && b != 0));
    }

    public Signal or(Signal other) {
        return with(other, (a, b) -> truth(a != 0 || b != 0));
    }

    public Signal not() {
        return with(this, (a, b) -> truth(a == 0));
    }

    /** {@code then} where this holds, else {@code otherwise}. */
    public Signal choose(Signal then, Signal otherwise) {
        if (constant) {
            return holdsAt(0) ? then : otherwise;
        }
        requireSameSteps(then);
        requireSameSteps(otherwise);
        double[] chosen = new double[values.length];
        for (int t = 0; t < chosen.length; t++) {
            chosen[t] = holdsAt(t) ? then.at(t) : otherwise.at(t);
        }
        return new Signal(chosen, false);
    }

    private Signal with(Signal other, DoubleBinaryOperator operator) {
        requireSameSteps(other);
        double[] result = new double[constant ? other.values.length : values.length];
        for (int t = 0; t < result.length; t++) {
            result[t] = operator.applyAsDouble(at(t), other.at(t));
        }
        return new Signal(result, constant && other.constant);
    }

    private void requireSameSteps(Signal other) {
        if (!constant && !other.constant && values.length != other.values.length) {
            throw new IllegalArgumentException(
                    "signals of " + values.length + " and " + other.values.length + " steps are from different grids");
        }
    }

    private static boolean close(double a, double b) {
        double distance = Math.abs(a - b);
        return a == b || (Double.isFinite(distance) && distance <= TOLERANCE * Math.max(Math.abs(a), Math.abs(b)));
    }

    private static double truth(boolean holds) {
        return holds ? 1 : 0;
    }
}
