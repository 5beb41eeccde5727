package org.flexfolio.data.series;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.flexfolio.data.time.TimeGrid;
import org.jspecify.annotations.Nullable;

/**
 * A constant, or one value for each step of a grid. A comparison gives 1 where it holds and 0 elsewhere; values within
 * a relative 1e-12 count as equal, so that rounding in a unit's factor does not decide it. A signal from a finer
 * source holds each step's mean, and can still be walked at the source's own resolution.
 */
public final class Signal {
    private static final double TOLERANCE = 1e-12;

    private final double[] values;
    private final boolean constant;

    private final @Nullable Detail detail;

    private Signal(double[] values, boolean constant, @Nullable Detail detail) {
        this.values = values;
        this.constant = constant;
        this.detail = detail;
    }

    public static Signal of(double value) {
        return new Signal(new double[] {value}, true, null);
    }

    public static Signal of(double[] values) {
        return new Signal(values.clone(), false, null);
    }

    /** The steps' means of a finer series. */
    public static Signal of(double[] means, Detail detail) {
        return new Signal(means.clone(), false, detail);
    }

    /** The steps from {@code from} up to {@code until}, as their means. */
    public Signal slice(int from, int until) {
        return constant ? this : new Signal(Arrays.copyOfRange(values, from, until), false, null);
    }

    /** The same as {@link #slice}, but without a copy where that is all of it. */
    public Signal during(int from, int until) {
        return from == 0 && until == values.length ? this : slice(from, until);
    }

    /** Visits the values at their own resolution, in equal pieces whose length divides {@code longestSeconds} unless that is 0. */
    public void walk(TimeGrid grid, long longestSeconds, Detail.Visitor visitor) {
        finest().walk(grid, longestSeconds, visitor);
    }

    /** Each step's mean after working out the whole expression at its own resolution. {@link #at} works on the means of its parts. */
    public Signal averaged(TimeGrid grid) {
        if (detail == null) {
            return this;
        }
        double[] means = new double[grid.steps()];
        walk(grid, 0, (t, start, seconds, value) -> means[t] += value * (double) seconds);
        Arrays.setAll(means, t -> means[t] / (double) (grid.start(t + 1) - grid.start(t)));
        return new Signal(means, false, null);
    }

    private Detail finest() {
        return detail != null ? detail : new Detail(0, this::held);
    }

    private double[] held(TimeGrid grid, int from, int until, long seconds) {
        double[] fine = new double[(int) ((grid.start(until) - grid.start(from)) / seconds)];
        int place = 0;
        for (int t = from; t < until; t++) {
            int next = (int) ((grid.start(t + 1) - grid.start(from)) / seconds);
            Arrays.fill(fine, place, next, at(t));
            place = next;
        }
        return fine;
    }

    public double at(int t) {
        return values[constant ? 0 : t];
    }

    /** Adds a multiple of its first steps to as many sums. */
    public void addTo(double[] sums, double factor) {
        if (constant) {
            for (int t = 0; t < sums.length; t++) {
                sums[t] += factor * values[0];
            }
        } else {
            for (int t = 0; t < sums.length; t++) {
                sums[t] += factor * values[t];
            }
        }
    }

    /** Whether it was made from constants alone; a series of equal values is not constant. */
    public boolean isConstant() {
        return constant;
    }

    public boolean isSameAs(Signal other, int steps) {
        return IntStream.range(0, constant && other.constant ? 1 : steps)
                .allMatch(t -> Double.compare(at(t), other.at(t)) == 0);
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
        Signal series = constant ? other : this;
        if (constant == other.constant || series.detail != null) {
            return with(other, (a, b) -> a * b);
        }
        // A profile times a size is what each row of a table asks for, and this loop is vectorised.
        double factor = (constant ? this : other).values[0];
        double[] product = new double[series.values.length];
        for (int t = 0; t < product.length; t++) {
            product[t] = series.values[t] * factor;
        }
        return new Signal(product, false, null);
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
        if (detail == null && then.detail == null && otherwise.detail == null) {
            return new Signal(chosen, false, null);
        }
        // Of the two sides, the one that is not chosen becomes 0, also where it is no number.
        Signal taken = with(then, (holds, value) -> holds != 0 ? value : 0);
        Signal left = with(otherwise, (holds, value) -> holds != 0 ? 0 : value);
        return new Signal(chosen, false, taken.plus(left).detail);
    }

    private Signal with(Signal other, DoubleBinaryOperator operator) {
        requireSameSteps(other);
        double[] result = new double[constant ? other.values.length : values.length];
        for (int t = 0; t < result.length; t++) {
            result[t] = operator.applyAsDouble(at(t), other.at(t));
        }
        boolean finer = detail != null || other.detail != null;
        return new Signal(result, constant && other.constant, finer ? finest().with(other.finest(), operator) : null);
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
