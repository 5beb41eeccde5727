package org.flexfolio.runtime.auction;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.flexfolio.data.time.TimeGrid;

/** What the plants offer over one horizon, whose steps count from 0. Arrays run over steps, then plants. */
final class Supply {
    /** An output below this, in MW, is rounding. */
    static final double NEGLIGIBLE = 1e-7;

    /**
     * Outputs for a load.
     *
     * @param open the MW that they leave unmet; negative where they cannot go low enough
     * @param marginal what one more MWh would cost
     */
    record Dispatch(double[][] output, double[] open, double[] marginal) {}

    final double[] hours;
    final double[] ramp;
    final double[][] cost;
    final double[][] least;
    final double[][] most;
    private final int[][] order;
    private final double[] floor;
    private final double[] ceiling;

    /** @param before each plant's output in the step before {@code from}, if there is one */
    Supply(List<Plant> plants, TimeGrid grid, int from, int until, double[] before) {
        int steps = until - from;
        hours = IntStream.range(from, until).mapToDouble(grid::hours).toArray();
        ramp = plants.stream().mapToDouble(Plant::ramp).toArray();
        cost = new double[steps][ramp.length];
        least = new double[steps][ramp.length];
        most = new double[steps][ramp.length];
        order = new int[steps][];
        for (int t = 0; t < steps; t++) {
            for (int i = 0; i < ramp.length; i++) {
                cost[t][i] = plants.get(i).cost().at(from + t);
                least[t][i] = plants.get(i).least().at(from + t);
                most[t][i] = plants.get(i).most().at(from + t);
            }
            order[t] = t > 0 && Arrays.equals(cost[t], cost[t - 1]) ? order[t - 1] : cheapestFirst(cost[t]);
        }
        for (int i = 0; i < ramp.length; i++) {
            tighten(i, plants.get(i), grid, until);
            if (from > 0) {
                most[0][i] = Math.min(most[0][i], before[i] + ramp[i] * hours[0]);
                least[0][i] = Math.min(most[0][i], Math.max(least[0][i], before[i] - ramp[i] * hours[0]));
            }
        }
        floor = Arrays.stream(least).mapToDouble(mw -> Arrays.stream(mw).sum()).toArray();
        ceiling = Arrays.stream(most).mapToDouble(mw -> Arrays.stream(mw).sum()).toArray();
    }

    /** A plant must start down in time for a fall in its capacity, also for one beyond the horizon. */
    private void tighten(int i, Plant plant, TimeGrid grid, int until) {
        if (plant.most().isConstant() || Double.isInfinite(ramp[i])) {
            return;
        }
        int last = hours.length - 1;
        double fall = 0;
        for (int t = until; t < grid.steps() && fall < most[last][i]; t++) {
            fall += ramp[i] * grid.hours(t);
            most[last][i] = Math.min(most[last][i], plant.most().at(t) + fall);
        }
        for (int t = last; t > 0; t--) {
            most[t - 1][i] = Math.min(most[t - 1][i], most[t][i] + ramp[i] * hours[t]);
        }
    }

    private static int[] cheapestFirst(double[] costs) {
        return IntStream.range(0, costs.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> costs[i] + 0.0))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    int steps() {
        return hours.length;
    }

    /** The least that all plants together give. */
    double floor(int t) {
        return floor[t];
    }

    double ceiling(int t) {
        return ceiling[t];
    }

    /** Step by step, cheapest first; with {@code ramped}, within what each plant can reach from the step before. */
    Dispatch inMeritOrder(double[] load, boolean ramped) {
        Dispatch made = new Dispatch(new double[steps()][ramp.length], load.clone(), new double[steps()]);
        double[] room = new double[ramp.length];
        for (int t = 0; t < steps(); t++) {
            double[] output = made.output()[t];
            double open = load[t];
            for (int i = 0; i < ramp.length; i++) {
                double reach = ramped && t > 0 ? ramp[i] * hours[t] : Double.POSITIVE_INFINITY;
                double previous = t > 0 ? made.output()[t - 1][i] : 0;
                double high = Math.min(most[t][i], previous + reach);
                output[i] = Math.min(high, Math.max(least[t][i], previous - reach));
                room[i] = high - output[i];
                open -= output[i];
            }
            for (int i : order[t]) {
                double more = Math.max(0, Math.min(room[i], open));
                output[i] += more;
                open -= more;
                if (room[i] > 0) {
                    made.marginal()[t] = cost[t][i];
                }
                if (room[i] - more > NEGLIGIBLE) {
                    break;
                }
            }
            made.open()[t] = open;
        }
        return made;
    }

    /** The cost of the dearest plant that runs, or the marginal cost while none does. */
    double dearestRunning(Dispatch dispatch, int t) {
        for (int place = order[t].length - 1; place >= 0; place--) {
            if (dispatch.output()[t][order[t][place]] > NEGLIGIBLE) {
                return cost[t][order[t][place]];
            }
        }
        return dispatch.marginal()[t];
    }

    /** Above the size of any cost. */
    double priceScale() {
        return 1
                + Arrays.stream(cost)
                        .flatMapToDouble(Arrays::stream)
                        .map(Math::abs)
                        .max()
                        .orElse(0);
    }
}
