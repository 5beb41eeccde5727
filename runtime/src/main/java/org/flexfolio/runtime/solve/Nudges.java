package org.flexfolio.runtime.solve;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.flexfolio.runtime.program.Matrix;
import org.flexfolio.runtime.program.Program;
import org.flexfolio.runtime.program.Rows;
import org.flexfolio.runtime.program.Solution;

/**
 * Adds a little demand to a program's balances before its duals are read. Where a plant is just full, any price up to the
 * next one's cost is a dual; this picks the cost of one more MWh, whichever solver runs.
 */
final class Nudges {
    /** As a share of a column's unit. */
    private static final double SIZE = 1e-5;

    /** A balance that moves by this share of its nudge has moved all the way. */
    private static final double WHOLE = 0.9;

    private final Program program;
    private final int[] balances;
    private final double[] sizes;
    private final Function<Program, Solution> solver;

    /** @param weights from 0 to 1 for each balance; where a ramp is just reached, equal nudges would leave a choice */
    Nudges(Program program, int[] balances, double[] weights, Function<Program, Solution> solver) {
        this.program = program;
        this.balances = balances;
        this.solver = solver;
        double size = SIZE * Arrays.stream(program.columns().unit()).max().orElse(1);
        sizes = Arrays.stream(weights).map(weight -> size * (1 + weight)).toArray();
    }

    /** With the objective that it would have without them. Empty if the program has no solution. */
    Optional<Solution> solve() {
        return solve(sizes).or(() -> possible().flatMap(this::solve)).or(() -> solve(new double[sizes.length]));
    }

    private Optional<Solution> solve(double[] mw) {
        return attempt(program.gain(), mw, mw).map(solution -> {
            double objective = solution.objective();
            for (int b = 0; b < balances.length; b++) {
                objective -= solution.duals()[balances[b]] * mw[b];
            }
            return new Solution(solution.status(), solution.values(), solution.duals(), objective, objective);
        });
    }

    /** Upward where more can be had, and else downward, which gives the cost of the last MWh. */
    private Optional<double[]> possible() {
        return furthest(sizes).flatMap(up -> {
            double[] wanted = new double[sizes.length];
            Arrays.setAll(wanted, b -> up[b] >= WHOLE * sizes[b] ? sizes[b] : -sizes[b]);
            // Half of the way, so that no balance stands at the end of what it can have.
            return furthest(wanted)
                    .map(mw -> Arrays.stream(mw).map(all -> all / 2).toArray());
        });
    }

    /** How far the balances can move towards these nudges. */
    private Optional<double[]> furthest(double[] wanted) {
        Matrix matrix = program.rows().matrix();
        double[] gain = new double[program.gain().length];
        for (int b = 0; b < balances.length; b++) {
            for (int k = matrix.start()[balances[b]]; k < matrix.start()[balances[b] + 1]; k++) {
                gain[matrix.index()[k]] += Math.signum(wanted[b]) * matrix.value()[k];
            }
        }
        return attempt(
                        gain,
                        Arrays.stream(wanted).map(mw -> Math.min(0, mw)).toArray(),
                        Arrays.stream(wanted).map(mw -> Math.max(0, mw)).toArray())
                .map(solution -> {
                    double[] moved = new double[balances.length];
                    Arrays.setAll(
                            moved,
                            b -> matrix.dot(balances[b], solution.values())
                                    - program.rows().lower()[balances[b]]);
                    return moved;
                });
    }

    private Optional<Solution> attempt(double[] gain, double[] least, double[] most) {
        Rows rows = program.rows();
        double[] lower = rows.lower().clone();
        double[] upper = rows.upper().clone();
        for (int b = 0; b < balances.length; b++) {
            lower[balances[b]] += least[b];
            upper[balances[b]] += most[b];
        }
        Solution solution = solver.apply(
                new Program(gain, program.offset(), program.columns(), new Rows(rows.matrix(), lower, upper)));
        if (solution.status() == Solution.Status.STOPPED) {
            throw new OutOfTimeException();
        }
        return Optional.of(solution).filter(Solution::isFound);
    }
}
