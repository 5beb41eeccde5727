package org.flexfolio.runtime.program;

/** Weak duality: any prices on the rows bound the objective, whoever found them and however. */
public final class Duality {
    private static final double CANCELLATION = 1e-11;

    private Duality() {}

    /** What one more unit of each column gains at these prices. */
    public static double[] reducedGains(Program program, double[] duals) {
        double[] reduced = program.gain().clone();
        double[] size = new double[reduced.length];
        Matrix matrix = program.rows().matrix();
        for (int i = 0; i < duals.length; i++) {
            for (int k = matrix.start()[i]; k < matrix.start()[i + 1]; k++) {
                double term = duals[i] * matrix.value()[k];
                reduced[matrix.index()[k]] -= term;
                size[matrix.index()[k]] += Math.abs(term);
            }
        }
        for (int j = 0; j < reduced.length; j++) {
            if (Math.abs(reduced[j]) <= CANCELLATION * size[j]) {
                reduced[j] = 0;
            }
        }
        return reduced;
    }

    /** The solution of a linear program, with the bound that its duals prove. Both arrays are tidied in place. */
    public static Solution certified(Program program, double[] values, double[] duals) {
        Columns columns = program.columns();
        Rows rows = program.rows();
        for (int j = 0; j < values.length; j++) {
            values[j] = Math.min(Math.max(values[j], columns.lower()[j]), columns.upper()[j]);
        }
        double slack = 0;
        for (int i = 0; i < duals.length; i++) {
            double side = duals[i] > 0 ? rows.upper()[i] : rows.lower()[i];
            if (Double.isInfinite(side)) {
                duals[i] = 0;
            } else if (duals[i] != 0) {
                slack += duals[i] * (side - rows.matrix().dot(i, values));
            }
        }
        double[] reduced = reducedGains(program, duals);
        for (int j = 0; j < values.length; j++) {
            slack += reduced[j] * ((reduced[j] > 0 ? columns.upper()[j] : columns.lower()[j]) - values[j]);
        }
        double objective = program.objective(values);
        return new Solution(Solution.Status.SOLVED, values, duals, objective, objective + Math.max(slack, 0));
    }
}
