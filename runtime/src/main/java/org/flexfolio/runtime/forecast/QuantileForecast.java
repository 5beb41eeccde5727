package org.flexfolio.runtime.forecast;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Period;
import org.flexfolio.data.time.Span;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.model.Forecast;
import org.flexfolio.runtime.model.ForecastError;
import org.flexfolio.runtime.model.Uncertainty;
import org.hipparchus.special.Erf;

/** Every uncertain series at one quantile of its error (Garrood 1 to 3). */
public final class QuantileForecast implements Forecast {
    private final Uncertainty uncertainty;
    private final double quantile;
    private final TimeGrid grid;

    public QuantileForecast(Uncertainty uncertainty, double quantile, TimeGrid grid) {
        this.uncertainty = uncertainty;
        this.quantile = quantile;
        this.grid = grid;
    }

    @Override
    public Signal of(String name, Signal actual) {
        return uncertainty.errors().stream()
                .filter(error -> error.name().equals(name))
                .findFirst()
                .map(error -> forecast(error, actual))
                .orElse(actual);
    }

    private Signal forecast(ForecastError error, Signal actual) {
        ForecastError.Size bias = error.bias();
        ForecastError.Size offset = error.offset();
        ForecastError.Size distance = distance(error, actual);
        double[] draws = draws(error);
        double[] misses = new double[grid.steps()];
        for (int t = 0; t < misses.length; t++) {
            double shift = bias.at(actual.at(t)) + draws[t] * offset.at(actual.at(t));
            misses[t] = shift + distance.at(actual.at(t) + shift);
        }
        return actual.plus(Signal.of(misses));
    }

    /** Of this quantile from the forecast's mean. */
    private ForecastError.Size distance(ForecastError error, Signal actual) {
        boolean empirical = error.distribution() == ForecastError.Distribution.EMPIRICAL;
        if (empirical && !error.samples().isEmpty()) {
            Sample past = new Sample(error.samples().stream().mapToDouble(ForecastError.Size::amount));
            return new ForecastError.Size(
                    past.quantile(quantile), error.samples().get(0).relative());
        }
        double sigmas = empirical ? ownSigmas(actual) : Math.sqrt(2) * Erf.erfInv(2 * quantile - 1);
        return new ForecastError.Size(
                sigmas * error.sigma().amount(), error.sigma().relative());
    }

    /** How many standard deviations this quantile of the series' own values lies from their median. */
    private double ownSigmas(Signal actual) {
        Sample values = new Sample(IntStream.range(0, grid.steps()).mapToDouble(actual::at));
        double distance = values.quantile(quantile) - values.quantile(0.5);
        return distance == 0 ? 0 : distance / values.standardDeviation();
    }

    /** Standard normal numbers that depend on the seed and the series' name alone. Java fixes {@link Random}'s algorithm. */
    private double[] draws(ForecastError error) {
        Random random = new Random(
                new SplittableRandom(31 * uncertainty.seed() + error.name().hashCode()).nextLong());
        double[] draws = new double[grid.steps()];
        if (error.drift() == ForecastError.Drift.STEP) {
            Arrays.setAll(draws, t -> random.nextGaussian());
            return draws;
        }
        double next = random.nextGaussian();
        for (Span day : grid.spans(Period.DAY)) {
            double first = next;
            next = random.nextGaussian();
            for (int t = day.from(); t < day.until(); t++) {
                draws[t] = first + (next - first) * (t - day.from()) / (day.until() - day.from());
            }
        }
        return draws;
    }
}
