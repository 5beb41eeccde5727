package org.flexfolio.runtime.clearing;

/** What can be said of a result. */
public enum Status {
    /** Each stage is proven to lie within the scenario's gap of its best. */
    OPTIMAL,
    /** Optimised, but without that proof. */
    FEASIBLE,
    /** The work of rules, or of limited foresight. */
    SIMULATED
}
