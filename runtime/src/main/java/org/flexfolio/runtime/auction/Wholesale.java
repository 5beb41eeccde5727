package org.flexfolio.runtime.auction;

import java.util.Arrays;
import org.flexfolio.runtime.model.PowerSystem.Pricing;
import org.flexfolio.runtime.solve.Solvers;
import org.jspecify.annotations.Nullable;

/** The energy market of one horizon. A load is the demand plus what storage takes, less what it gives. */
final class Wholesale {
    /** How many times the dearest cost a slice expects for a step that the plants cannot serve. */
    private static final double SCARCITY = 100;

    record Cleared(Supply.Dispatch dispatch, double[] price) {}

    private final Supply supply;
    private final Pricing pricing;
    private final Solvers solver;
    private final double scarcePrice;
    private double[] lastLoad = {};
    private @Nullable Cleared last;

    Wholesale(Supply supply, Pricing pricing, Solvers solver) {
        this.supply = supply;
        this.pricing = pricing;
        this.solver = solver;
        scarcePrice = SCARCITY * supply.priceScale();
    }

    /**
     * The cheapest dispatch. The merit order is that wherever it keeps the ramps, so only the steps around a broken ramp
     * go to the solver, and more of them until none is broken.
     */
    Cleared clear(double[] load) {
        if (last == null || !Arrays.equals(load, lastLoad)) {
            lastLoad = load.clone();
            last = solve(load);
        }
        return last;
    }

    private Cleared solve(double[] load) {
        Supply.Dispatch dispatch = supply.inMeritOrder(load, false);
        boolean[] tied = new boolean[supply.steps() + 1];
        for (int margin = 1; ; margin *= 2) {
            boolean[] fresh = new boolean[tied.length];
            boolean isKept = true;
            for (int t = 1; t < supply.steps(); t++) {
                if (!tied[t] && breaksRamp(dispatch.output(), t)) {
                    Arrays.fill(tied, Math.max(1, t - margin), Math.min(supply.steps(), t + margin + 1), true);
                    fresh[t] = true;
                    isKept = false;
                }
            }
            if (isKept) {
                return new Cleared(dispatch, prices(dispatch));
            }
            solveRuns(load, dispatch, tied, fresh);
        }
    }

    private boolean breaksRamp(double[][] output, int t) {
        for (int i = 0; i < supply.ramp.length; i++) {
            if (Math.abs(output[t][i] - output[t - 1][i]) > supply.ramp[i] * supply.hours[t] * (1 + 1e-9)) {
                return true;
            }
        }
        return false;
    }

    /** A step is tied to the one before it; a run of them is solved if one is freshly so. */
    private void solveRuns(double[] load, Supply.Dispatch dispatch, boolean[] tied, boolean[] fresh) {
        int from = 0;
        boolean isStale = false;
        for (int t = 1; t <= supply.steps(); t++) {
            isStale |= fresh[t];
            if (!tied[t]) {
                if (isStale) {
                    RampProgram program = new RampProgram(supply, load, from, t);
                    program.solveInto(dispatch, solver);
                    if (pricing == Pricing.SHADOW) {
                        program.priceInto(dispatch, solver);
                    }
                }
                from = t;
                isStale = false;
            }
        }
    }

    /** What a slice expects: the prices of a merit order that follows the ramps without looking ahead. */
    double[] expect(double[] load) {
        Supply.Dispatch dispatch = supply.inMeritOrder(load, true);
        double[] prices = prices(dispatch);
        for (int t = 0; t < prices.length; t++) {
            if (dispatch.open()[t] > Supply.NEGLIGIBLE) {
                prices[t] = scarcePrice;
            } else if (load[t] < supply.floor(t) - Supply.NEGLIGIBLE) {
                prices[t] = -scarcePrice;
            }
        }
        return prices;
    }

    private double[] prices(Supply.Dispatch dispatch) {
        double[] prices = dispatch.marginal().clone();
        if (pricing == Pricing.DEAREST_RUNNING) {
            Arrays.setAll(prices, t -> supply.dearestRunning(dispatch, t));
        }
        return prices;
    }
}
