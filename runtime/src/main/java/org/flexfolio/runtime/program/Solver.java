package org.flexfolio.runtime.program;

/** A solver of linear and mixed-integer programs. Further ones are found by {@link ServiceLoader}. */
public interface Solver {
    /** As {@code --solver} spells it. */
    String name();

    /**
     * Loads the native library, once.
     *
     * @throws SolverException if it cannot run on this machine
     */
    void load();

    /**
     * Solves a well-scaled program with at least one row and one column; may be called from several threads. In a
     * point that it returns, the continuous columns are the best for the integers' values.
     *
     * @throws SolverException if it fails or hangs
     */
    Solution solve(Program program, Limits limits);
}
