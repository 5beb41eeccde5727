package org.flexfolio.runtime.model;

import java.util.Arrays;
import java.util.List;

/** How the forecasts of one series miss it (Garrood 3.1). Each setter returns a changed copy. */
public final class ForecastError {
    /** How often the random offset is drawn. */
    public enum Drift {
        STEP,
        /** At each local midnight, with straight lines between. */
        DAILY
    }

    /** What gives the quantiles their distances from the forecast. */
    public enum Distribution {
        NORMAL,
        /** The samples, or else the series' own values. */
        EMPIRICAL
    }

    /** An amount in the series' unit, or a fraction of each value's size. */
    public record Size(double amount, boolean relative) {
        public double at(double value) {
            return relative ? amount * Math.abs(value) : amount;
        }
    }

    private final Settings settings;
    private final List<Size> samples;

    private ForecastError(Settings settings, List<Size> samples) {
        this.settings = settings;
        this.samples = samples;
    }

    /** For the series that the model hands to {@link Forecast#of} under this name. */
    public static ForecastError named(String name) {
        return new ForecastError(Settings.named(name), List.of());
    }

    public String name() {
        return settings.name();
    }

    /** The standard deviation of the outcomes around the forecast. */
    public ForecastError sigma(double amount) {
        return sized("sigma", Range.NOT_NEGATIVE, amount, false);
    }

    public ForecastError relativeSigma(double fraction) {
        return sized("sigma", Range.NOT_NEGATIVE, fraction, true);
    }

    public Size sigma() {
        return size("sigma");
    }

    /** Added to the forecast. */
    public ForecastError bias(double amount) {
        return sized("bias", Range.ANY, amount, false);
    }

    public ForecastError relativeBias(double fraction) {
        return sized("bias", Range.ANY, fraction, true);
    }

    public Size bias() {
        return size("bias");
    }

    /** The standard deviation of a random offset of the forecast. */
    public ForecastError offset(double amount) {
        return sized("offset", Range.NOT_NEGATIVE, amount, false);
    }

    public ForecastError relativeOffset(double fraction) {
        return sized("offset", Range.NOT_NEGATIVE, fraction, true);
    }

    public Size offset() {
        return size("offset");
    }

    public ForecastError driftStep() {
        return new ForecastError(settings.with("drift", Drift.STEP), samples);
    }

    public ForecastError driftDaily() {
        return new ForecastError(settings.with("drift", Drift.DAILY), samples);
    }

    public Drift drift() {
        return settings.choice("drift", Drift.STEP);
    }

    public ForecastError distributionNormal() {
        return new ForecastError(settings.with("distribution", Distribution.NORMAL), samples);
    }

    public ForecastError distributionEmpirical() {
        return new ForecastError(settings.with("distribution", Distribution.EMPIRICAL), samples);
    }

    public Distribution distribution() {
        return settings.choice("distribution", Distribution.NORMAL);
    }

    /** Past errors, from which the empirical distribution takes its quantiles. */
    public ForecastError samples(double... amounts) {
        return sampled(amounts, false);
    }

    public ForecastError relativeSamples(double... fractions) {
        return sampled(fractions, true);
    }

    public List<Size> samples() {
        return samples;
    }

    private ForecastError sampled(double[] values, boolean relative) {
        return new ForecastError(
                settings,
                Arrays.stream(values)
                        .mapToObj(value -> new Size(Range.ANY.check(name() + ".samples", value), relative))
                        .toList());
    }

    private ForecastError sized(String property, Range range, double value, boolean relative) {
        return new ForecastError(
                settings.with(property, range, value).with("relative_" + property, Range.ANY, relative ? 1 : 0),
                samples);
    }

    private Size size(String property) {
        return new Size(settings.number(property, 0), settings.number("relative_" + property, 0) != 0);
    }
}
