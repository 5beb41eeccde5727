package org.flexfolio.dsl.catalogue;

import static org.flexfolio.dsl.catalogue.Measure.DATE;
import static org.flexfolio.dsl.catalogue.Measure.DEVIATION;
import static org.flexfolio.dsl.catalogue.Measure.DEVIATIONS;
import static org.flexfolio.dsl.catalogue.Measure.DURATION;
import static org.flexfolio.dsl.catalogue.Measure.MARKETS;
import static org.flexfolio.dsl.catalogue.Measure.NUMBER;
import static org.flexfolio.dsl.catalogue.Measure.NUMBERS;
import static org.flexfolio.dsl.catalogue.Measure.SHARE;
import static org.flexfolio.dsl.catalogue.Measure.SHARES;
import static org.flexfolio.dsl.catalogue.Measure.ZONE;
import static org.flexfolio.dsl.catalogue.Range.ANY;
import static org.flexfolio.dsl.catalogue.Range.NOT_NEGATIVE;
import static org.flexfolio.dsl.catalogue.Range.POSITIVE;

import java.util.List;

/** The properties of a scenario and of the blocks inside it. */
final class ScenarioProperties {
    static final List<Property> SCENARIO = List.of(
            Property.of("markets", MARKETS, ANY, "[Spot]", "The markets that the portfolio trades on."),
            Property.of("from", DATE, ANY, "2024-01-01", "The start of the period, in local time.")
                    .required(),
            Property.of("until", DATE, ANY, "2025-01-01", "The end of the period, which is not part of it.")
                    .required(),
            Property.of("timezone", ZONE, ANY, "\"Europe/Amsterdam\"", "The zone of dates, days and calendar values.")
                    .otherwise("\"UTC\""),
            Property.of("step", DURATION, POSITIVE, "15 min", "The length of a step.")
                    .otherwise("1 h"),
            Property.choice(
                    "objective",
                    List.of("profit", "peak", "levelling"),
                    "The highest profit, the lowest highest import, or the lowest spread of the import. Among equals, the most profitable schedule."),
            Property.choice(
                            "objective_period",
                            List.of("day", "week", "month", "year"),
                            "Each such period has its own peak or spread.")
                    .implying("the whole period"),
            Property.of(
                    "window",
                    DURATION,
                    POSITIVE,
                    "1 day",
                    "How far each plan looks ahead. Without it, foresight is perfect."),
            Property.of(
                            "commit",
                            DURATION,
                            POSITIVE,
                            "1 day",
                            "How much of each plan is carried out before the next is made.")
                    .otherwise(new Fallback.SameAs("window")),
            Property.of("gap", SHARE, Range.SHARE, "0.1 %", "How close to the optimum the result must be proven.")
                    .otherwise("0.01 %"),
            Property.of("time_limit", DURATION, POSITIVE, "10 min", "How long the solver may try."));

    static final List<Property> UNCERTAINTY = List.of(
            Property.of(
                            "quantiles",
                            SHARES,
                            Range.SHARE,
                            "[10, 50, 90] %",
                            "One forecast is made at each of these quantiles of the errors.")
                    .otherwise("[10, 50, 90] %"),
            Property.of(
                            "weights",
                            NUMBERS,
                            NOT_NEGATIVE,
                            "[1, 2, 1]",
                            "How likely each quantile's forecast is, relative to the others.")
                    .implying("equal"),
            Property.of("seed", NUMBER, ANY, "7", "A whole number that fixes the random offsets.")
                    .otherwise("1"),
            Property.choice(
                    "method",
                    List.of("averaged", "two_stage"),
                    "Bids the mean of the forecasts' best bids, or the one bid that is best over all forecasts."));

    static final List<Property> ERROR = List.of(
            Property.of("sigma", DEVIATION, NOT_NEGATIVE, "10 %", "The standard deviation of the error.")
                    .otherwise("0"),
            Property.of("bias", DEVIATION, ANY, "5 %", "Added to every forecast.")
                    .otherwise("0"),
            Property.of(
                            "offset",
                            DEVIATION,
                            NOT_NEGATIVE,
                            "5 %",
                            "The spread of a random offset, which all quantiles share.")
                    .otherwise("0"),
            Property.choice(
                    "drift",
                    List.of("step", "daily"),
                    "Whether the random offset is drawn for each step or for each day."),
            Property.choice(
                    "distribution",
                    List.of("normal", "empirical"),
                    "`empirical` takes its shape from samples, or else from the series' own values."),
            Property.of("samples", DEVIATIONS, ANY, "[-10, 0, 15] %", "Past errors, for `empirical`."));

    private ScenarioProperties() {}
}
