package org.flexfolio.runtime.formulation;

import java.util.function.IntToDoubleFunction;

/** One decision at every step. Its bounds are known for any step, so a span can refer to steps before it. */
public final class Variable {
    private final Label label;
    private final double unit;
    private final boolean integer;
    private final IntToDoubleFunction lower;
    private final IntToDoubleFunction upper;

    private Variable(Label label, double unit, boolean integer, IntToDoubleFunction lower, IntToDoubleFunction upper) {
        this.label = label;
        this.unit = unit;
        this.integer = integer;
        this.lower = lower;
        this.upper = upper;
    }

    static Variable continuous(Label label, double unit, IntToDoubleFunction lower, IntToDoubleFunction upper) {
        return new Variable(label, unit, false, lower, upper);
    }

    static Variable integer(Label label, IntToDoubleFunction upper) {
        return new Variable(label, 1, true, t -> 0, upper);
    }

    public Label label() {
        return label;
    }

    double unit() {
        return unit;
    }

    boolean isInteger() {
        return integer;
    }

    double lower(int t) {
        return lower.applyAsDouble(t);
    }

    double upper(int t) {
        return upper.applyAsDouble(t);
    }
}
