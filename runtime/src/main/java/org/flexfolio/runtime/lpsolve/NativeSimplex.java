package org.flexfolio.runtime.lpsolve;

import java.util.Arrays;
import lpsolve.LpSolve;
import lpsolve.LpSolveException;
import org.flexfolio.runtime.program.Matrix;
import org.flexfolio.runtime.program.Program;
import org.flexfolio.runtime.program.Rows;
import org.flexfolio.runtime.program.SolverException;

/** The only class that touches lp_solve's Java wrapper. {@link WrapperLoader} alone may load it. */
public final class NativeSimplex implements Simplex {
    /** @param library lp_solve itself, which the wrapper's own library needs */
    public NativeSimplex(String library) {
        System.load(library);
        LpSolve.lpSolveVersion();
    }

    @Override
    public Tableau open(Program program, int variant) {
        try {
            LpSolve lp = LpSolve.makeLp(0, program.columns().count());
            lp.setVerbose(LpSolve.NEUTRAL);
            lp.setScaling(variant == 0 ? LpSolve.SCALE_NONE : LpSolve.SCALE_GEOMETRIC | LpSolve.SCALE_EQUILIBRATE);
            // Never the primal method first: its artificial columns can crash the process.
            lp.setSimplextype(variant == 2 ? LpSolve.SIMPLEX_DUAL_DUAL : LpSolve.SIMPLEX_DUAL_PRIMAL);
            if (variant == 2) {
                lp.setPivoting(LpSolve.PRICER_DANTZIG | LpSolve.PRICE_ADAPTIVE);
            }
            lp.setEpsb(Program.PRECISION);
            fill(lp, program);
            return new Loaded(lp);
        } catch (LpSolveException refused) {
            throw failure(refused);
        }
    }

    /** lp_solve counts from 1, and minimises. */
    private static void fill(LpSolve lp, Program program) throws LpSolveException {
        Rows rows = program.rows();
        Matrix matrix = rows.matrix();
        int columns = program.columns().count();
        lp.resizeLp(rows.count(), columns);
        double[] cost = new double[columns + 1];
        Arrays.setAll(cost, j -> j == 0 ? 0 : -program.gain()[j - 1]);
        lp.setObjFn(cost);
        lp.setAddRowmode(true);
        for (int i = 0; i < rows.count(); i++) {
            int first = matrix.start()[i];
            int[] places = new int[matrix.start()[i + 1] - first];
            Arrays.setAll(places, k -> matrix.index()[first + k] + 1);
            double[] values = Arrays.copyOfRange(matrix.value(), first, first + places.length);
            if (Double.isInfinite(rows.upper()[i])) {
                lp.addConstraintex(places.length, values, places, LpSolve.GE, rows.lower()[i]);
            } else {
                int type = rows.lower()[i] == rows.upper()[i] ? LpSolve.EQ : LpSolve.LE;
                lp.addConstraintex(places.length, values, places, type, rows.upper()[i]);
            }
        }
        lp.setAddRowmode(false);
        for (int i = 0; i < rows.count(); i++) {
            double range = rows.upper()[i] - rows.lower()[i];
            if (range > 0 && Double.isFinite(range)) {
                lp.setRhRange(i + 1, range);
            }
        }
        for (int j = 0; j < columns; j++) {
            lp.setBounds(j + 1, program.columns().lower()[j], program.columns().upper()[j]);
        }
    }

    private static SolverException failure(Exception cause) {
        return new SolverException("lp_solve failed: " + cause.getMessage(), cause);
    }

    private record Loaded(LpSolve lp) implements Tableau {
        @Override
        public void bound(int column, double lower, double upper) {
            try {
                lp.setBounds(column + 1, lower, upper);
            } catch (LpSolveException refused) {
                throw failure(refused);
            }
        }

        @Override
        public boolean solve(long seconds, double[] values, double[] duals) {
            try {
                lp.setTimeout(seconds);
                if (lp.solve() != LpSolve.OPTIMAL) {
                    return false;
                }
                lp.getVariables(values);
                double[] sensitivity = new double[1 + duals.length + values.length];
                lp.getDualSolution(sensitivity);
                Arrays.setAll(duals, i -> -sensitivity[i + 1]);
                return true;
            } catch (LpSolveException refused) {
                return false;
            }
        }

        @Override
        public void close() {
            lp.deleteLp();
        }
    }
}
