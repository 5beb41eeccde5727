package org.flexfolio.runtime.auction;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.flexfolio.runtime.network.Surcharges;
import org.flexfolio.runtime.program.Columns;
import org.flexfolio.runtime.program.Deadline;
import org.flexfolio.runtime.program.Limits;
import org.flexfolio.runtime.program.Matrix;
import org.flexfolio.runtime.program.Program;
import org.flexfolio.runtime.program.Rows;
import org.flexfolio.runtime.program.Scaling;
import org.flexfolio.runtime.program.Solution;
import org.flexfolio.runtime.program.SolverException;
import org.flexfolio.runtime.solve.Solvers;

/**
 * The cheapest outputs over a run of steps that ramps tie together (Siemensma 5.10, 6.1 and 6.2). Each step has a column
 * for each plant, then one for a shortfall and one for a surplus, which cost more than any way to avoid them.
 */
final class RampProgram {
    /** The share of a cost by which ties are broken. It lies well above the solvers' tolerances. */
    private static final double NUDGE = 1e-4;

    /** The share of the load that is added when prices are read, so that they are those of one more MWh. */
    private static final double MORE = 1e-5;

    private final Supply supply;
    private final double[] load;
    private final int from;
    private final int steps;
    private final int plants;
    private final int width;

    RampProgram(Supply supply, double[] load, int from, int until) {
        this.supply = supply;
        this.load = load;
        this.from = from;
        steps = until - from;
        plants = supply.ramp.length;
        width = plants + 2;
    }

    /** Writes its optimum over these steps of a dispatch, which is the same with any solver. */
    void solveInto(Supply.Dispatch dispatch, Solvers solver) {
        Solution best = solve(true, new double[steps], solver);
        for (int k = 0; k < steps; k++) {
            System.arraycopy(best.values(), k * width, dispatch.output()[from + k], 0, plants);
            dispatch.open()[from + k] = open(best, k);
        }
    }

    /** Writes what one more MWh would cost at each step or, where no more can be had, what the last one does. */
    void priceInto(Supply.Dispatch dispatch, Solvers solver) {
        double[] more = new double[steps];
        // Where a ramp is just reached, equal additions would leave a choice.
        Arrays.setAll(more, k -> MORE * Scaling.powerOfTwo(size()) * (1 + Surcharges.draw(0, from + k)));
        Solution best = solve(false, more, solver);
        if (!isMet(best)) {
            for (int k = 0; k < steps; k++) {
                more[k] *= Math.abs(open(best, k)) > Supply.NEGLIGIBLE ? -1 : 1;
            }
            best = solve(false, more, solver);
        }
        if (!isMet(best)) {
            best = solve(false, new double[steps], solver);
        }
        // Around an unmet step the duals hold the penalty, which is no price.
        boolean isPriced = isMet(best);
        for (int k = 0; isPriced && k < steps; k++) {
            dispatch.marginal()[from + k] = -best.duals()[k] / supply.hours[from + k];
        }
    }

    private Solution solve(boolean breaksTies, double[] more, Solvers solver) {
        Solution best =
                solver.solve(new Program(gains(breaksTies), 0, columns(), rows(more)), Limits.exact(Deadline.never()));
        if (!best.isFound()) {
            throw new SolverException("the solver found no dispatch, although there always is one");
        }
        return best;
    }

    private double open(Solution best, int k) {
        return best.values()[k * width + plants] - best.values()[k * width + plants + 1];
    }

    private boolean isMet(Solution best) {
        return IntStream.range(0, steps).allMatch(k -> Math.abs(open(best, k)) <= Supply.NEGLIGIBLE);
    }

    private double[] gains(boolean breaksTies) {
        double scale = supply.priceScale();
        double penalty = 4 * steps * scale;
        double[] gains = new double[steps * width];
        Arrays.setAll(gains, j -> {
            int t = from + j / width;
            if (j % width >= plants) {
                return -supply.hours[t] * penalty;
            }
            double cost = supply.cost[t][j % width];
            return -supply.hours[t] * (breaksTies ? nudged(cost, scale) : cost);
        });
        return gains;
    }

    /** Of equally cheap dispatches, that which uses the dear plants least. */
    private static double nudged(double cost, double scale) {
        return cost + NUDGE * cost * cost / scale;
    }

    private double size() {
        return IntStream.range(from, from + steps)
                .mapToDouble(t -> Math.max(Math.abs(load[t]), supply.floor(t)))
                .max()
                .orElse(0);
    }

    private Columns columns() {
        double size = size();
        double[] lower = new double[steps * width];
        double[] upper = new double[steps * width];
        double[] unit = new double[steps * width];
        Arrays.fill(upper, 2 * (1 + size) * (plants + 1));
        Arrays.fill(unit, Scaling.powerOfTwo(size));
        for (int k = 0; k < steps; k++) {
            System.arraycopy(supply.least[from + k], 0, lower, k * width, plants);
            System.arraycopy(supply.most[from + k], 0, upper, k * width, plants);
        }
        return new Columns(lower, upper, new boolean[lower.length], unit);
    }

    /** The balances come first. */
    private Rows rows(double[] more) {
        IntStream.Builder starts = IntStream.builder().add(0);
        IntStream.Builder index = IntStream.builder();
        DoubleStream.Builder value = DoubleStream.builder();
        DoubleStream.Builder lower = DoubleStream.builder();
        DoubleStream.Builder upper = DoubleStream.builder();
        int entries = 0;
        for (int k = 0; k < steps; k++) {
            for (int i = 0; i < width; i++) {
                index.add(entries++);
                value.add(i == plants + 1 ? -1 : 1);
            }
            starts.add(entries);
            lower.add(load[from + k] + more[k]);
            upper.add(load[from + k] + more[k]);
        }
        for (int k = 1; k < steps; k++) {
            for (int i = 0; i < plants; i++) {
                double reach = supply.ramp[i] * supply.hours[from + k];
                if (reach < Math.max(supply.most[from + k][i], supply.most[from + k - 1][i])) {
                    index.add((k - 1) * width + i).add(k * width + i);
                    value.add(-1).add(1);
                    entries += 2;
                    starts.add(entries);
                    lower.add(-reach);
                    upper.add(reach);
                }
            }
        }
        return new Rows(
                new Matrix(
                        starts.build().toArray(),
                        index.build().toArray(),
                        value.build().toArray()),
                lower.build().toArray(),
                upper.build().toArray());
    }
}
