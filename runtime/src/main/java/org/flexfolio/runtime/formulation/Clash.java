package org.flexfolio.runtime.formulation;

import org.flexfolio.runtime.program.Program;

/**
 * Two columns of which at most one may be positive, and for which the program has no integer that sees to it.
 *
 * @param ratio the amount of {@code second} that undoes one unit of {@code first}
 */
public record Clash(Slot slot, int first, int second, double ratio) {
    public boolean occursIn(Program program, double[] values) {
        return Math.min(values[first], values[second])
                > Program.PRECISION * program.columns().unit()[first];
    }

    /** The column that netting the two would bring to zero. */
    public int weaker(double[] values) {
        return values[first] * ratio > values[second] ? second : first;
    }
}
