package org.flexfolio.runtime.redispatch;

import java.util.Set;
import org.flexfolio.runtime.formulation.SpanModel;
import org.flexfolio.runtime.program.Deadline;
import org.flexfolio.runtime.program.Limits;
import org.flexfolio.runtime.program.Matrix;
import org.flexfolio.runtime.program.Program;
import org.flexfolio.runtime.program.Rows;
import org.flexfolio.runtime.program.Solution;
import org.flexfolio.runtime.solve.Programs;

/** Decides what the least cost leaves open in a window whose integers are fixed: the use of storage, and the prices. */
final class Ties {
    private static final Set<String> STORAGE_FLOWS = Set.of("charge", "discharge");

    /** A smaller dual is rounding. */
    private static final double ROUNDING = 1e-9;

    /** The demand that is added to find a price, as a share of the units' usual size; well above a solver's tolerance. */
    private static final double NUDGE = 1e-5;

    private final Programs solver;
    private final SpanModel model;
    private final Program program;

    private Ties(Programs solver, SpanModel model, double[] values) {
        this.solver = solver;
        this.model = model;
        program = model.program().withIntegersAt(values);
    }

    /** @param best an optimum of the program with its integers fixed, with its duals */
    static Solution broken(Programs solver, SpanModel model, Solution best) {
        Ties ties = new Ties(solver, model, best.values());
        double[] values = ties.sparingStorage(best);
        return new Solution(best.status(), values, ties.dualsOfMoreDemand(best), best.objective(), best.bound());
    }

    /** Where wear has no price, a store could cycle for nothing, and its life and fade would be those of chance. */
    private double[] sparingStorage(Solution best) {
        double[] gain = new double[best.values().length];
        boolean used = false;
        for (int j = 0; j < gain.length; j++) {
            if (STORAGE_FLOWS.contains(model.column(j).variable().label().name())) {
                gain[j] = -1;
                used |= best.values()[j] > 0;
            }
        }
        if (!used) {
            return best.values();
        }
        Solution spared = solve(amongOptima(best, gain));
        return spared.isFound() && program.objective(spared.values()) >= best.objective() - program.noise(best.values())
                ? spared.values()
                : best.values();
    }

    /** By complementary slackness, the optima are the points that keep each row and column with a dual where it is. */
    private Program amongOptima(Solution best, double[] gain) {
        Matrix matrix = program.rows().matrix();
        double[] least = program.rows().lower().clone();
        double[] most = program.rows().upper().clone();
        double[] reduced = program.gain().clone();
        for (int i = 0; i < least.length; i++) {
            double dual = best.duals()[i];
            for (int k = matrix.start()[i]; k < matrix.start()[i + 1]; k++) {
                reduced[matrix.index()[k]] -= dual * matrix.value()[k];
            }
            if (Math.abs(dual) > ROUNDING && least[i] < most[i]) {
                least[i] = Math.max(least[i], Math.min(most[i], matrix.dot(i, best.values())));
                most[i] = least[i];
            }
        }
        double[] lower = program.columns().lower().clone();
        double[] upper = program.columns().upper().clone();
        for (int j = 0; j < lower.length; j++) {
            if (Math.abs(reduced[j]) > ROUNDING * (1 + Math.abs(program.gain()[j]))) {
                lower[j] = Math.max(lower[j], Math.min(upper[j], best.values()[j]));
                upper[j] = lower[j];
            }
        }
        return new Program(gain, 0, program.columns().between(lower, upper), new Rows(matrix, least, most));
    }

    /** Beside a unit that keeps its schedule, anything from its down price to its up price is a dual. */
    private double[] dualsOfMoreDemand(Solution best) {
        Matrix matrix = program.rows().matrix();
        double[] least = program.rows().lower().clone();
        double[] most = program.rows().upper().clone();
        for (int i = 0; i < least.length; i++) {
            if (model.row(i).label().name().equals(NetworkRows.BALANCE)) {
                double size = 0;
                for (int k = matrix.start()[i]; k < matrix.start()[i + 1]; k++) {
                    size = Math.max(size, program.columns().unit()[matrix.index()[k]]);
                }
                least[i] += NUDGE * size;
                most[i] = least[i];
            }
        }
        Solution nudged =
                solve(new Program(program.gain(), program.offset(), program.columns(), new Rows(matrix, least, most)));
        return nudged.isFound() ? nudged.duals() : best.duals();
    }

    private Solution solve(Program linear) {
        return solver.solve(linear, Limits.exact(Deadline.never()));
    }
}
