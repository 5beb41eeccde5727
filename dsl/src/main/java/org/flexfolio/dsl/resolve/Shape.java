package org.flexfolio.dsl.resolve;

/** When a term is known. */
public enum Shape {
    /** Now. */
    CONSTANT,
    /** For each row of a table, and the same at all steps. */
    ROW,
    /** For each step, once there is a time grid. */
    SERIES,
    /** For each step, once the optimiser has decided. It is linear in those decisions. */
    LINEAR,
    /** As a sum over time of something linear. */
    TOTAL;

    public boolean isData() {
        return this == CONSTANT || this == ROW || this == SERIES;
    }
}
