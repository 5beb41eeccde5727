package org.flexfolio.runtime.dynamic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.flexfolio.runtime.dynamic.Problem.Budget;
import org.flexfolio.runtime.program.Columns;
import org.flexfolio.runtime.program.Matrix;
import org.flexfolio.runtime.program.Program;
import org.flexfolio.runtime.program.Rows;

/**
 * Dantzig and Wolfe's master program: the best mean of known trajectories within the cycle limits. Each stretch between two
 * limits' edges has weights of its own, and neighbours must meet at one state.
 */
final class Blend {
    /** One stretch of one trajectory; the states are in MWh. */
    private record Leg(int stretch, double start, double end, double throughput, double profit, double[] change) {
        boolean isLike(Leg other, double slack) {
            return Math.abs(start - other.start) + Math.abs(end - other.end) + Math.abs(throughput - other.throughput)
                            <= slack
                    && profit <= other.profit + 1e-12 * Math.abs(profit);
        }
    }

    private final Problem problem;
    private final int[] edges;
    private final List<List<Leg>> legs = new ArrayList<>();
    /** For each stretch, the places of the budgets that it draws on. */
    private final List<List<Integer>> drawn = new ArrayList<>();

    Blend(Problem problem) {
        this.problem = problem;
        List<Budget> budgets = problem.budgets();
        edges = budgets.stream()
                .flatMapToInt(budget -> IntStream.of(budget.from(), budget.until()))
                .distinct()
                .sorted()
                .toArray();
        for (int s = 1; s < edges.length; s++) {
            legs.add(new ArrayList<>());
            drawn.add(new ArrayList<>());
        }
        for (int b = 0; b < budgets.size(); b++) {
            for (int s = Arrays.binarySearch(edges, budgets.get(b).from());
                    edges[s] < budgets.get(b).until();
                    s++) {
                drawn.get(s).add(b);
            }
        }
    }

    /** Says whether any stretch of it is new. */
    boolean add(Trajectory taken) {
        boolean grown = false;
        for (int s = 0; s < legs.size(); s++) {
            int from = edges[s];
            int until = edges[s + 1];
            Leg leg = new Leg(
                    s,
                    from == 0 ? problem.store().initial() : taken.stored()[from - 1],
                    taken.stored()[until - 1],
                    taken.throughput(from, until),
                    taken.profit(from, until),
                    Arrays.copyOfRange(taken.change(), from, until));
            if (legs.get(s).stream()
                    .noneMatch(known -> leg.isLike(known, problem.store().slack()))) {
                legs.get(s).add(leg);
                grown = true;
            }
        }
        return grown;
    }

    /** Its rows are the budgets, then each stretch's sum of weights, then the states at which they meet. */
    Program program() {
        List<Leg> all = legs.stream().flatMap(List::stream).toList();
        int budgets = problem.budgets().size();
        int meetings = budgets + legs.size();
        int rows = meetings + legs.size() - 1;
        int[] start = new int[all.size() + 1];
        int most = all.stream()
                .mapToInt(leg -> 3 + drawn.get(leg.stretch()).size())
                .sum();
        int[] index = new int[most];
        double[] value = new double[most];
        int k = 0;
        for (int j = 0; j < all.size(); j++) {
            Leg leg = all.get(j);
            int s = leg.stretch();
            for (int budget : drawn.get(s)) {
                k = put(index, value, k, budget, leg.throughput());
            }
            index[k] = budgets + s;
            value[k++] = 1;
            k = s == 0 ? k : put(index, value, k, meetings + s - 1, -leg.start());
            k = s == legs.size() - 1 ? k : put(index, value, k, meetings + s, leg.end());
            start[j + 1] = k;
        }
        double[] upper = new double[rows];
        Arrays.setAll(upper, i -> i < budgets ? problem.budgets().get(i).mwh() : i < meetings ? 1 : 0);
        double[] lower = upper.clone();
        Arrays.fill(lower, 0, budgets, Double.NEGATIVE_INFINITY);
        return new Program(
                all.stream().mapToDouble(Leg::profit).toArray(),
                0,
                new Columns(
                        new double[all.size()], filled(all.size(), 2), new boolean[all.size()], filled(all.size(), 1)),
                new Rows(
                        new Matrix(start, Arrays.copyOf(index, k), Arrays.copyOf(value, k)).transposed(rows),
                        lower,
                        upper));
    }

    private int put(int[] index, double[] value, int k, int row, double mwh) {
        index[k] = row;
        value[k] = mwh;
        return Math.abs(mwh) > problem.store().slack() ? k + 1 : k;
    }

    private static double[] filled(int count, double value) {
        double[] values = new double[count];
        Arrays.fill(values, value);
        return values;
    }

    /** The mean at the program's weights. Where its parts flow against each other, it may earn less than their mean. */
    Trajectory mean(double[] weights) {
        Trajectory mean = Trajectory.of(problem.grid().steps());
        int j = 0;
        for (List<Leg> stretch : legs) {
            double sum = Arrays.stream(weights, j, j + stretch.size()).sum();
            for (Leg leg : stretch) {
                double weight = weights[j++] / sum;
                for (int t = 0; weight > 0 && t < leg.change().length; t++) {
                    mean.change()[edges[leg.stretch()] + t] += weight * leg.change()[t];
                }
            }
        }
        double stored = problem.store().initial();
        for (int t = 0; t < mean.change().length; t++) {
            stored = stored * problem.store().keep(problem.grid().hours(t)) + mean.change()[t];
            mean.stored()[t] = stored;
            mean.money()[t] = problem.money(t, mean.change()[t], 0);
        }
        return mean;
    }
}
