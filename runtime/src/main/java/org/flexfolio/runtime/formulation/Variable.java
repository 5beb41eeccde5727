package org.flexfolio.runtime.formulation;

import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.flexfolio.data.series.Signal;

/** One decision at every step. Its bounds are known for any step, so a span can refer to steps before it. */
public final class Variable {
    private record Fixed(int step) implements IntUnaryOperator {
        @Override
        public int applyAsInt(int t) {
            return step;
        }
    }

    private enum Kind {
        CONTINUOUS,
        INTEGER,
        KNOWN
    }

    private final Label label;
    private final double unit;
    private final Kind kind;
    private final IntToDoubleFunction lower;
    private final IntToDoubleFunction upper;
    private final IntUnaryOperator anchor;

    private Variable(
            Label label,
            double unit,
            Kind kind,
            IntToDoubleFunction lower,
            IntToDoubleFunction upper,
            IntUnaryOperator anchor) {
        this.label = label;
        this.unit = unit;
        this.kind = kind;
        this.lower = lower;
        this.upper = upper;
        this.anchor = anchor;
    }

    static Variable continuous(Label label, double unit, IntToDoubleFunction lower, IntToDoubleFunction upper) {
        return new Variable(label, unit, Kind.CONTINUOUS, lower, upper, t -> t);
    }

    static Variable integer(Label label, IntToDoubleFunction upper) {
        return integer(label, t -> 0, upper);
    }

    static Variable integer(Label label, IntToDoubleFunction lower, IntToDoubleFunction upper) {
        return new Variable(label, 1, Kind.INTEGER, lower, upper, t -> t);
    }

    /** Decided already: it gets no columns, and counts as a number wherever it stands. */
    static Variable known(Label label, Signal values) {
        return new Variable(label, 1, Kind.KNOWN, values::at, values::at, t -> t);
    }

    /** With one column for each block, at its first step. No cut may part a block. */
    Variable perBlock(IntUnaryOperator firstStep) {
        return new Variable(label, unit, kind, lower, upper, firstStep);
    }

    /** With one column, which every step refers to. */
    Variable forAllTime() {
        return perBlock(new Fixed(0));
    }

    public boolean holdsForAllTime() {
        return anchor instanceof Fixed;
    }

    public Label label() {
        return label;
    }

    double unit() {
        return unit;
    }

    boolean isInteger() {
        return kind == Kind.INTEGER;
    }

    boolean isKnown() {
        return kind == Kind.KNOWN;
    }

    /** The step whose column stands for this one. */
    int anchor(int t) {
        return anchor.applyAsInt(t);
    }

    /** Whether it may be something else than in the step before. */
    boolean changesAt(int t) {
        return isKnown() ? lower(t) != lower(t - 1) : anchor(t) != anchor(t - 1);
    }

    double lower(int t) {
        return lower.applyAsDouble(t);
    }

    double upper(int t) {
        return upper.applyAsDouble(t);
    }
}
