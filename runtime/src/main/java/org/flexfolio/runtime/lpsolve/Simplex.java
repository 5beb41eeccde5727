package org.flexfolio.runtime.lpsolve;

import org.flexfolio.runtime.program.Program;

/** lp_solve's simplex method. Public only because its implementation lives in another class loader. */
public interface Simplex {

    /** A program in native memory, which keeps its basis from one solve to the next. */
    interface Tableau extends AutoCloseable {
        void bound(int column, double lower, double upper);

        /** Whether lp_solve claims an optimum; if so, the arrays hold it. */
        boolean solve(long seconds, double[] values, double[] duals);

        @Override
        void close();
    }

    /**
     * Loads a program without its integrality.
     *
     * @param variant 0 for the quickest settings, 1 and 2 for others to try when those fail
     */
    Tableau open(Program program, int variant);
}
