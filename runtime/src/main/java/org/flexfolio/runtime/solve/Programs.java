package org.flexfolio.runtime.solve;

import org.flexfolio.runtime.program.Limits;
import org.flexfolio.runtime.program.Program;
import org.flexfolio.runtime.program.Solution;

/** Solves programs whole, for a market that makes its own. Several threads may use it. */
public final class Programs {
    private final Solvers solvers;

    public Programs(SolverChoice choice) {
        solvers = Solvers.of(choice);
    }

    public Solution solve(Program program, Limits limits) {
        return solvers.solve(program, limits);
    }

    /** The names of the solvers that ran, joined by "+". */
    public String used() {
        return solvers.used();
    }

    /** To be thrown where the time limit has passed without a schedule. */
    public static OutOfTimeException outOfTime() {
        return new OutOfTimeException();
    }

    /** To be thrown where some steps have no schedule. */
    public static InfeasibleException infeasible(int from, int until) {
        return new InfeasibleException(from, until);
    }
}
