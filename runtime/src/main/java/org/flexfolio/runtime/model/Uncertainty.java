package org.flexfolio.runtime.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Bids are made on one forecast for each quantile, and settled on the series themselves. Each setter returns a changed copy. */
public final class Uncertainty {
    /** How the outcomes lead to one bid. */
    public enum Bidding {
        /** Each is optimised alone, and the bids are averaged (Garrood 27). */
        AVERAGED,
        /** One bid is optimised for all. */
        TWO_STAGE
    }

    private record Outcomes(List<Double> quantiles, List<Double> weights) {}

    private final Function<Forecast, Scenario> model;
    final Settings settings;
    private final Outcomes outcomes;
    private final List<ForecastError> errors;

    private Uncertainty(
            Function<Forecast, Scenario> model, Settings settings, Outcomes outcomes, List<ForecastError> errors) {
        this.model = model;
        this.settings = settings;
        this.outcomes = outcomes;
        this.errors = errors;
    }

    /** The model builds the scenario anew from a forecast of its uncertain series. */
    public static Uncertainty over(Function<Forecast, Scenario> model) {
        return new Uncertainty(
                model, Settings.named("uncertainty"), new Outcomes(List.of(0.1, 0.5, 0.9), List.of()), List.of());
    }

    /** The scenario in one outcome. A forecast beyond a property's range, such as negative sunshine, is cut off there. */
    public Scenario scenario(Forecast forecast) {
        return model.apply(forecast).clamped();
    }

    Uncertainty map(UnaryOperator<Scenario> change) {
        return new Uncertainty(model.andThen(change), settings, outcomes, errors);
    }

    public Uncertainty quantiles(double... fractions) {
        return new Uncertainty(
                model,
                settings,
                new Outcomes(checked("a quantile", Range.FRACTION, fractions), outcomes.weights()),
                errors);
    }

    public List<Double> quantiles() {
        return outcomes.quantiles();
    }

    public Uncertainty weights(double... each) {
        return new Uncertainty(
                model, settings, new Outcomes(quantiles(), checked("a weight", Range.NOT_NEGATIVE, each)), errors);
    }

    /** Each quantile's probability; they add up to 1. */
    public List<Double> weights() {
        List<Double> given =
                outcomes.weights().isEmpty() ? Collections.nCopies(quantiles().size(), 1.0) : outcomes.weights();
        double sum = given.stream().mapToDouble(Double::doubleValue).sum();
        return given.stream().map(weight -> weight / sum).toList();
    }

    private static List<Double> checked(String what, Range range, double[] values) {
        return Arrays.stream(values).mapToObj(value -> range.check(what, value)).toList();
    }

    public Uncertainty seed(double number) {
        return new Uncertainty(model, settings.with("seed", Range.ANY, number), outcomes, errors);
    }

    public long seed() {
        return Math.round(settings.number("seed", 1));
    }

    public Uncertainty methodAveraged() {
        return new Uncertainty(model, settings.with("method", Bidding.AVERAGED), outcomes, errors);
    }

    public Uncertainty methodTwoStage() {
        return new Uncertainty(model, settings.with("method", Bidding.TWO_STAGE), outcomes, errors);
    }

    public Bidding method() {
        return settings.choice("method", Bidding.AVERAGED);
    }

    public Uncertainty add(ForecastError error) {
        return new Uncertainty(
                model,
                settings,
                outcomes,
                Stream.concat(errors.stream(), Stream.of(error)).toList());
    }

    public List<ForecastError> errors() {
        return errors;
    }

    void check() {
        if (quantiles().isEmpty()
                || weights().size() != quantiles().size()
                || !Double.isFinite(weights().get(0))) {
            throw new InvalidModelException("uncertainty needs a weight for each quantile, and one above 0");
        }
        boolean normal = errors.stream().anyMatch(error -> error.distribution() == ForecastError.Distribution.NORMAL);
        if (normal && quantiles().stream().anyMatch(quantile -> quantile == 0 || quantile == 1)) {
            throw new InvalidModelException("a normal distribution has no quantile at 0 or 100 %");
        }
    }
}
