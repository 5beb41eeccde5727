package org.flexfolio.runtime.lpsolve;

import org.flexfolio.runtime.program.Limits;
import org.flexfolio.runtime.program.Program;
import org.flexfolio.runtime.program.Solution;
import org.flexfolio.runtime.program.Solver;
import org.flexfolio.runtime.program.Watchdog;

/** The default solver. Its natives ship in this jar, for Linux and Windows on x86-64. */
public final class LpSolveSolver implements Solver {
    @Override
    public String name() {
        return "lp_solve";
    }

    @Override
    public void load() {
        WrapperLoader.simplex();
    }

    @Override
    public Solution solve(Program program, Limits limits) {
        Simplex simplex = WrapperLoader.simplex();
        return Watchdog.guard(name(), watchdog -> {
            try (Relaxation relaxation = new Relaxation(simplex, program, limits.deadline(), watchdog)) {
                return program.hasIntegers()
                        ? new BranchAndBound(program, relaxation, limits).search()
                        : relaxation.solve(
                                program.columns().lower(), program.columns().upper());
            }
        });
    }
}
