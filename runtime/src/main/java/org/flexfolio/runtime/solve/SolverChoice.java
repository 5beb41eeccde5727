package org.flexfolio.runtime.solve;

/** Which solvers may run. */
public enum SolverChoice {
    /** lp_solve, and HiGHS where that cannot finish or has no native library. */
    AUTO,
    LP_SOLVE,
    HIGHS
}
