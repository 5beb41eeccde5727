package org.flexfolio.dsl.catalogue;

import static org.flexfolio.dsl.catalogue.Measure.DURATION;
import static org.flexfolio.dsl.catalogue.Measure.ENERGY_PRICE;
import static org.flexfolio.dsl.catalogue.Measure.POWER;
import static org.flexfolio.dsl.catalogue.Range.ANY;
import static org.flexfolio.dsl.catalogue.Range.NOT_NEGATIVE;
import static org.flexfolio.dsl.catalogue.Range.POSITIVE;

import java.util.List;

/** The properties of the markets that pay for energy. */
final class EnergyMarketProperties {
    private static final Property FORECAST = Property.of(
                    "forecast",
                    ENERGY_PRICE,
                    ANY,
                    "80 EUR/MWh",
                    "The expected price. Plans are made on it, and settled on the real one.")
            .varying();

    static final List<Property> DAY_AHEAD = List.of(
            Property.of("price", ENERGY_PRICE, ANY, "80 EUR/MWh", "Paid for net import and earned on net export.")
                    .varying()
                    .required(),
            Property.of(
                            "product",
                            DURATION,
                            POSITIVE,
                            "1 h",
                            "The length of a traded product. What differs from its mean goes to intraday or imbalance, or else is settled at this price.")
                    .implying("the step"),
            FORECAST);

    static final List<Property> INTRADAY = List.of(
            Property.of(
                            "price",
                            ENERGY_PRICE,
                            ANY,
                            "80 EUR/MWh",
                            "Paid or earned on what differs from the day-ahead position.")
                    .varying()
                    .required(),
            Property.of(
                            "product",
                            DURATION,
                            POSITIVE,
                            "15 min",
                            "The length of a traded product; it divides the day-ahead one.")
                    .implying("the step"),
            FORECAST);

    static final List<Property> FIXED_PRICE = List.of(
            Property.of("buy_price", ENERGY_PRICE, ANY, "0.30 EUR/kWh", "Paid on each cluster's net import.")
                    .varying()
                    .required(),
            Property.of("sell_price", ENERGY_PRICE, ANY, "0.05 EUR/kWh", "Earned on each cluster's net export.")
                    .varying()
                    .required());

    static final List<Property> IMBALANCE = List.of(
            Property.of("price", ENERGY_PRICE, ANY, "80 EUR/MWh", "One price for a surplus and a shortage.")
                    .varying()
                    .required()
                    .standingFor("long_price", "short_price"),
            Property.of("long_price", ENERGY_PRICE, ANY, "60 EUR/MWh", "Earned on a period's net surplus.")
                    .varying()
                    .otherwise(new Fallback.SameAs("price")),
            Property.of("short_price", ENERGY_PRICE, ANY, "100 EUR/MWh", "Paid for a period's net shortage.")
                    .varying()
                    .otherwise(new Fallback.SameAs("price")),
            FORECAST,
            Property.choice(
                    "strategy",
                    List.of("settle", "perfect", "react", "compensate"),
                    "`settle` only pays for deviations; `perfect` trades on the known price, as an upper bound; `react` does so only against the lagged system imbalance; `compensate` lets homes offset a balance group's imbalance."),
            Property.of(
                            "period",
                            DURATION,
                            POSITIVE,
                            "15 min",
                            "The settlement period, within which deviations are netted.")
                    .otherwise("15 min"),
            Property.of(
                            "system_imbalance",
                            POWER,
                            ANY,
                            "100 MW",
                            "The imbalance of the whole grid, for `react`; positive is a surplus.")
                    .varying(),
            Property.of("lag", DURATION, NOT_NEGATIVE, "3 min", "How late the system imbalance is known.")
                    .otherwise("3 min"),
            Property.of(
                            "group_imbalance",
                            POWER,
                            ANY,
                            "-2 MW",
                            "The imbalance of the homes' balance group without their help, for `compensate`; positive is a surplus.")
                    .varying(),
            Property.choice(
                    "compensation",
                    List.of("full", "needed"),
                    "Whether `compensate` uses all that the homes can do, or no more than the group's imbalance needs."));

    private EnergyMarketProperties() {}
}
