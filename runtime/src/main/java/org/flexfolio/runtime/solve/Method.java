package org.flexfolio.runtime.solve;

/**
 * How to solve.
 *
 * @param onePiece whether to hand the plain formulation of the whole period to one solver
 * @param grain the usual length of a piece and of the first look-ahead, in slots
 */
public record Method(SolverChoice solver, int threads, boolean onePiece, int grain) {
    private static final int GRAIN = 24;

    public Method {
        if (threads < 1 || grain < 1) {
            throw new IllegalArgumentException("threads and grain must be at least 1");
        }
    }

    public Method(SolverChoice solver, int threads, boolean onePiece) {
        this(solver, threads, onePiece, GRAIN);
    }
}
