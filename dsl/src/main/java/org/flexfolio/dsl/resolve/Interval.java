package org.flexfolio.dsl.resolve;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.flexfolio.data.series.Signal;

/**
 * Bounds on all values of a term, which need not be reached. Both are NaN where a value may be no number, so that no
 * comparison with them holds. Rounding keeps the order of numbers, so the bounds hold to the last bit.
 */
public record Interval(double low, double high) {
    public static final Interval ZERO = new Interval(0, 0);

    private static final Interval UNKNOWN = new Interval(Double.NaN, Double.NaN);
    private static final Interval TRUTH = new Interval(0, 1);

    static Interval of(Signal signal, int steps) {
        double low = signal.at(0);
        double high = low;
        for (int t = signal.isConstant() ? steps : 1; t < steps; t++) {
            low = Math.min(low, signal.at(t));
            high = Math.max(high, signal.at(t));
        }
        return new Interval(low, high);
    }

    /** The bounds on what {@link Operator#apply} gives for operands within these. */
    static Interval of(Operator operator, List<Interval> operands) {
        Interval first = operands.get(0);
        Interval last = operands.get(operands.size() - 1);
        return switch (operator) {
            case PLUS -> first.plus(last);
            case MINUS -> first.corners(last, (a, b) -> a - b);
            case TIMES -> first.corners(last, (a, b) -> a * b);
            case OVER -> last.low > 0 || last.high < 0 ? first.corners(last, (a, b) -> a / b) : UNKNOWN;
            case MIN -> new Interval(Math.min(first.low, last.low), Math.min(first.high, last.high));
            case MAX -> new Interval(Math.max(first.low, last.low), Math.max(first.high, last.high));
            case NEGATED -> new Interval(-first.high, -first.low);
            case ABS -> new Interval(Math.max(0, Math.max(first.low, -first.high)), Math.max(-first.low, first.high));
            case CHOOSE -> operands.get(1).hull(last);
            case TOTAL -> first;
            case LESS_THAN, AT_MOST, GREATER_THAN, AT_LEAST, EQUAL_TO, NOT_EQUAL_TO, AND, OR, NOT -> TRUTH;
            default -> UNKNOWN;
        };
    }

    public Interval plus(Interval other) {
        return corners(other, Double::sum);
    }

    /** Whether no value within these bounds exceeds any within the other's. */
    public boolean isAtMost(Interval other) {
        return high <= other.low;
    }

    private Interval hull(Interval other) {
        return new Interval(Math.min(low, other.low), Math.max(high, other.high));
    }

    private Interval corners(Interval other, DoubleBinaryOperator operator) {
        return isFinite() && other.isFinite() ? other.after(low, operator).hull(other.after(high, operator)) : UNKNOWN;
    }

    private Interval after(double left, DoubleBinaryOperator operator) {
        double one = operator.applyAsDouble(left, low);
        double other = operator.applyAsDouble(left, high);
        return new Interval(Math.min(one, other), Math.max(one, other));
    }

    private boolean isFinite() {
        return Double.isFinite(low) && Double.isFinite(high);
    }
}
