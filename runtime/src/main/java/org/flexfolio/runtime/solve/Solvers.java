package org.flexfolio.runtime.solve;

import java.util.Comparator;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flexfolio.runtime.dynamic.DynamicProgramme;
import org.flexfolio.runtime.lpsolve.LpSolveSolver;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.program.Limits;
import org.flexfolio.runtime.program.Program;
import org.flexfolio.runtime.program.Scaling;
import org.flexfolio.runtime.program.Solution;
import org.flexfolio.runtime.program.Solver;
import org.flexfolio.runtime.program.SolverException;
import org.jspecify.annotations.Nullable;

/** Picks a solver for each program by its size alone, so that the choice is the same on every run. */
public final class Solvers {
    /** lp_solve's time grows with the square of the rows, and each node of a search pays for them again. */
    private static final int MOST_ROWS = 1500;

    private static final long MOST_NODES = 2000;

    /** A system's windows are about twice as fast in HiGHS from this size on, which repays loading it over so many steps. */
    private static final int MOST_SYSTEM_ROWS = 100;

    private static final int LONG_SYSTEM_STEPS = 1000;

    private final int mostLinearRows;
    private final Solver first;
    private final @Nullable Solver second;
    private final Set<String> used = new ConcurrentSkipListSet<>(Comparator.<String>reverseOrder());
    private volatile boolean dynamic;

    /** @param second takes over where {@code first} cannot finish */
    Solvers(Solver first, @Nullable Solver second) {
        this(first, second, MOST_ROWS);
    }

    private Solvers(Solver first, @Nullable Solver second, int mostLinearRows) {
        this.mostLinearRows = mostLinearRows;
        this.first = first;
        this.second = second;
    }

    public static Solvers of(SolverChoice choice) {
        Optional<Solver> highs = choice == SolverChoice.LP_SOLVE
                ? Optional.empty()
                : ServiceLoader.load(Solver.class, Solver.class.getClassLoader()).stream()
                        .map(ServiceLoader.Provider::get)
                        .filter(solver -> solver.name().equals("highs"))
                        .findFirst();
        if (choice == SolverChoice.HIGHS) {
            return new Solvers(highs.orElseThrow(() -> new SolverException("HiGHS is not on the class path")), null);
        }
        return new Solvers(new LpSolveSolver(), highs.orElse(null));
    }

    Solvers suitedTo(Scenario scenario) {
        return scenario.system().isPresent() && scenario.grid().steps() >= LONG_SYSTEM_STEPS
                ? new Solvers(first, second, MOST_SYSTEM_ROWS)
                : this;
    }

    void load() {
        if (!isUsable(first) && second != null) {
            isUsable(second);
        }
    }

    public Solution solve(Program program, Limits limits) {
        if (second == null) {
            return solve(first, program, limits);
        }
        boolean suitsFirst = program.hasIntegers()
                ? program.rows().count() <= MOST_ROWS && limits.nodes() <= MOST_NODES
                : program.rows().count() <= mostLinearRows;
        if (!suitsFirst && isUsable(second)) {
            return solve(second, program, limits);
        }
        try {
            return solve(first, program, limits);
        } catch (SolverException failed) {
            if (!isUsable(second)) {
                throw failed;
            }
            return solve(second, program, limits);
        }
    }

    private Solution solve(Solver solver, Program program, Limits limits) {
        solver.load();
        used.add(solver.name());
        return Scaling.solve(solver, program, limits);
    }

    private static boolean isUsable(Solver solver) {
        try {
            solver.load();
            return true;
        } catch (SolverException missing) {
            return false;
        }
    }

    void noteDynamicProgramme() {
        dynamic = true;
    }

    public String used() {
        return Stream.concat(dynamic ? Stream.of(DynamicProgramme.NAME) : Stream.empty(), used.stream())
                .collect(Collectors.joining("+"));
    }
}
