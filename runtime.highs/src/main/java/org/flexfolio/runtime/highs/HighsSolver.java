package org.flexfolio.runtime.highs;

import com.sun.jna.Pointer;
import java.util.Arrays;
import org.flexfolio.runtime.program.Columns;
import org.flexfolio.runtime.program.Duality;
import org.flexfolio.runtime.program.Limits;
import org.flexfolio.runtime.program.Program;
import org.flexfolio.runtime.program.Rows;
import org.flexfolio.runtime.program.Solution;
import org.flexfolio.runtime.program.Solver;
import org.flexfolio.runtime.program.SolverException;
import org.flexfolio.runtime.program.Watchdog;

/** HiGHS, for problems too large or too hard for lp_solve, and for platforms without it. */
public final class HighsSolver implements Solver {
    /** Without a time limit, one call may take this many seconds. */
    private static final double PATIENCE = 3600;
    /** Its root does most of the work, so a lower limit would save little. */
    private static final int FEWEST_NODES = 100;

    @Override
    public String name() {
        return "highs";
    }

    @Override
    public void load() {
        HighsLoader.library();
    }

    @Override
    public Solution solve(Program program, Limits limits) {
        Solution found = call(program, limits);
        if (!program.hasIntegers() || !found.isFound()) {
            return found;
        }
        // An integer within its tolerance still lets a little power through, and a heuristic's point may waste money.
        Solution tidy = call(
                program.withIntegersAt(found.values()),
                Limits.exact(limits.deadline().withGrace()));
        return tidy.isFound()
                ? new Solution(
                        found.status(),
                        tidy.values(),
                        new double[0],
                        tidy.objective(),
                        Math.max(found.bound(), tidy.objective()))
                : found;
    }

    private static Solution call(Program program, Limits limits) {
        HighsLibrary library = HighsLoader.library();
        double left = limits.deadline().secondsLeft();
        if (left <= 0) {
            return Solution.stopped(Double.POSITIVE_INFINITY);
        }
        double seconds = Double.isFinite(left) ? left : PATIENCE;
        return Watchdog.guard("HiGHS", watchdog -> {
            watchdog.expectWithin(seconds);
            Pointer highs = library.create();
            try {
                configure(library, highs, limits, seconds);
                pass(library, highs, program);
                library.run(highs);
                return read(library, highs, program);
            } finally {
                library.destroy(highs);
            }
        });
    }

    private static void configure(HighsLibrary library, Pointer highs, Limits limits, double seconds) {
        int nodes = (int) Math.min(Math.max(limits.nodes(), FEWEST_NODES), Integer.MAX_VALUE);
        accept(library.setBoolOptionValue(highs, "output_flag", 0));
        accept(library.setIntOptionValue(highs, "threads", 1));
        accept(library.setIntOptionValue(highs, "mip_max_nodes", nodes));
        accept(library.setDoubleOptionValue(highs, "time_limit", seconds));
        accept(library.setDoubleOptionValue(highs, "mip_abs_gap", limits.absoluteGap()));
        accept(library.setDoubleOptionValue(highs, "mip_rel_gap", limits.relativeGap()));
        accept(library.setDoubleOptionValue(highs, "primal_feasibility_tolerance", Program.PRECISION));
        accept(library.setDoubleOptionValue(highs, "mip_feasibility_tolerance", 1e-7));
    }

    private static void pass(HighsLibrary library, Pointer highs, Program program) {
        Columns columns = program.columns();
        Rows rows = program.rows();
        int[] integrality = new int[columns.count()];
        Arrays.setAll(integrality, j -> columns.integer()[j] ? 1 : 0);
        accept(library.passMip(
                highs,
                columns.count(),
                rows.count(),
                rows.matrix().index().length,
                HighsLibrary.ROW_WISE,
                HighsLibrary.MAXIMISE,
                program.offset(),
                program.gain(),
                columns.lower(),
                columns.upper(),
                rows.lower(),
                rows.upper(),
                rows.matrix().start(),
                rows.matrix().index(),
                rows.matrix().value(),
                integrality));
    }

    private static Solution read(HighsLibrary library, Pointer highs, Program program) {
        int status = library.getModelStatus(highs);
        if (status == HighsLibrary.INFEASIBLE || status == HighsLibrary.UNBOUNDED_OR_INFEASIBLE) {
            return Solution.infeasible();
        }
        boolean optimal = status == HighsLibrary.OPTIMAL;
        if (!optimal && status != HighsLibrary.TIME_LIMIT && status != HighsLibrary.SOLUTION_LIMIT) {
            throw new SolverException("HiGHS failed with model status " + status);
        }
        double[] values = new double[program.columns().count()];
        double[] duals = new double[program.rows().count()];
        accept(library.getSolution(highs, values, new double[values.length], new double[duals.length], duals));
        if (!program.hasIntegers()) {
            return optimal ? Duality.certified(program, values, duals) : Solution.stopped(Double.POSITIVE_INFINITY);
        }
        int[] point = new int[1];
        double[] proven = new double[1];
        library.getIntInfoValue(highs, "primal_solution_status", point);
        boolean bounded =
                library.getDoubleInfoValue(highs, "mip_dual_bound", proven) == 0 && Double.isFinite(proven[0]);
        double bound = bounded ? proven[0] : Double.POSITIVE_INFINITY;
        if (!optimal && point[0] != HighsLibrary.FEASIBLE_POINT) {
            return Solution.stopped(Double.POSITIVE_INFINITY);
        }
        Solution.Status ending = optimal ? Solution.Status.SOLVED : Solution.Status.STOPPED;
        return new Solution(ending, values, new double[0], program.objective(values), bound);
    }

    private static void accept(int status) {
        if (status == HighsLibrary.ERROR) {
            throw new SolverException("HiGHS refused the problem; its numbers may be too far apart in size");
        }
    }
}
