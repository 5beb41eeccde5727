package org.flexfolio.runtime.finance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.hipparchus.analysis.polynomials.PolynomialFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * What a row of yearly cash flows is worth.
 *
 * @param flows from year 0 on
 */
public record Returns(double[] flows) {
    /** Rates are looked for between -99.9 % and 100,000 %. */
    private static final double LEAST_FACTOR = 1e-3;

    private static final double MOST_FACTOR = 1e3;

    public double presentValue(double rate) {
        return new PolynomialFunction(flows).value(1 / (1 + rate));
    }

    /** Every rate at which the present value changes its sign, in rising order. */
    public List<Double> internalRates() {
        double size = Arrays.stream(flows).map(Math::abs).max().orElse(0);
        return size == 0
                ? List.of()
                : crossings(new PolynomialFunction(
                                Arrays.stream(flows).map(flow -> flow / size).toArray()))
                        .stream()
                        .map(factor -> 1 / factor - 1)
                        .sorted()
                        .toList();
    }

    /** Between two turning points there is at most one. */
    private static List<Double> crossings(PolynomialFunction curve) {
        List<Double> edges = new ArrayList<>(List.of(LEAST_FACTOR, MOST_FACTOR));
        if (curve.degree() > 1) {
            edges.addAll(
                    1, crossings(curve.polynomialDerivative().multiply(new PolynomialFunction(1.0 / curve.degree()))));
        }
        List<Double> crossings = new ArrayList<>();
        for (int e = 1; e < edges.size(); e++) {
            if (Math.signum(curve.value(edges.get(e - 1))) * Math.signum(curve.value(edges.get(e))) < 0) {
                crossings.add(new BrentSolver(1e-14, 1e-14, 0).solve(10_000, curve, edges.get(e - 1), edges.get(e)));
            }
        }
        return crossings;
    }

    /** When the undiscounted sum turns positive for good, each year's flow coming in evenly; empty if it ends negative. */
    public OptionalDouble paybackYears() {
        double sum = 0;
        double years = 0;
        for (int year = 0; year < flows.length; year++) {
            years = sum < 0 && sum + flows[year] >= 0 ? year - 1 - sum / flows[year] : years;
            sum += flows[year];
        }
        return sum < 0 ? OptionalDouble.empty() : OptionalDouble.of(years);
    }
}
