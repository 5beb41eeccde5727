package org.flexfolio.dsl.catalogue;

import static org.flexfolio.dsl.catalogue.Measure.ENERGY_PRICE;
import static org.flexfolio.dsl.catalogue.Measure.MONEY;
import static org.flexfolio.dsl.catalogue.Measure.NUMBER;
import static org.flexfolio.dsl.catalogue.Measure.SHARE;
import static org.flexfolio.dsl.catalogue.Measure.SHARES;
import static org.flexfolio.dsl.catalogue.Measure.SHARE_RATE;
import static org.flexfolio.dsl.catalogue.Measure.YEARS;
import static org.flexfolio.dsl.catalogue.Range.ANY;
import static org.flexfolio.dsl.catalogue.Range.INDEX;
import static org.flexfolio.dsl.catalogue.Range.NOT_NEGATIVE;
import static org.flexfolio.dsl.catalogue.Range.POSITIVE;
import static org.flexfolio.dsl.catalogue.Range.RATE;
import static org.flexfolio.dsl.catalogue.Range.SHARE_BELOW_ALL;

import java.util.List;

/** The properties that reach beyond the simulated period: ageing and finance. */
final class InvestmentProperties {
    static final Property PRICE_INDEX = Property.of(
                    "price_index",
                    SHARES,
                    INDEX,
                    "[100, 90, 80] %",
                    "Scales its revenue in `finance`, from the first project year on; the last value holds.")
            .implying("100 %");

    static final List<Property> AGEING = List.of(
            Property.of("cycle_life", NUMBER, POSITIVE, "4000", "The full cycles until its end of life.")
                    .with(Trait.OVER_C_RATE),
            Property.of(
                            "end_of_life",
                            SHARE,
                            SHARE_BELOW_ALL,
                            "80 %",
                            "The share of its capacity that is left at its end of life.")
                    .otherwise("80 %"),
            Property.of(
                            "replacement_cost",
                            ENERGY_PRICE,
                            NOT_NEGATIVE,
                            "300 EUR/kWh",
                            "What new cells cost. Spread over the cycle life, it is the wear that steers dispatch.")
                    .otherwise("0 EUR/kWh"),
            Property.choice(
                    "fade",
                    List.of("reported", "applied"),
                    "Whether the lost capacity is only reported, or taken away at each local midnight."),
            Property.of("calendar_fade", SHARE_RATE, NOT_NEGATIVE, "1 %/year", "The capacity that time alone takes.")
                    .otherwise("0 %/year"),
            Property.of(
                            "depth_cost",
                            MONEY,
                            NOT_NEGATIVE,
                            "[20 % -> 50 EUR, 100 % -> 0 EUR]",
                            "Counted each time that charging resumes, by the soc at which it does.")
                    .with(Trait.OVER_SOC, Trait.ONLY_TABLE, Trait.OR_PER_CAPACITY),
            Property.of(
                    "min_lifespan", YEARS, NOT_NEGATIVE, "10 year", "It is used no more than lets it last this long."));

    static final List<Property> FINANCE = List.of(
            Property.of("lifetime", YEARS, POSITIVE, "15 year", "The whole years in which the project earns.")
                    .required(),
            Property.of("discount_rate", SHARE, RATE, "5 %", "The yearly rate at which later money counts less.")
                    .required(),
            Property.of("inflation", SHARE, RATE, "2 %", "Raises every cash flow, each year after the first.")
                    .otherwise("0 %"),
            Property.choice(
                    "renewal",
                    List.of("none", "upgrade", "replace"),
                    "`upgrade` pays once for all the capacity that a store will lose; `replace` buys new cells at each end of life."),
            Property.of("upgrade_year", NUMBER, NOT_NEGATIVE, "8", "The year in which the upgrade is paid.")
                    .implying("half the lifetime, rounded up"),
            Property.choice(
                    "years",
                    List.of("scaled", "simulated"),
                    "Whether each year repeats the period's result, or is solved with the capacity that is left."));

    static final List<Property> CASH_FLOW = List.of(
            Property.of(
                            "amount",
                            MONEY,
                            ANY,
                            "-10 kEUR",
                            "Earned, or paid if negative: each year if it is per year, else once.")
                    .with(Trait.OR_YEARLY)
                    .required(),
            Property.of(
                            "in_year",
                            NUMBER,
                            NOT_NEGATIVE,
                            "8",
                            "The year in which it falls first. 0 is the investment; a yearly amount starts in 1.")
                    .otherwise("0"),
            Property.of("every", YEARS, POSITIVE, "5 year", "Repeats a single amount, after whole years."));

    private InvestmentProperties() {}
}
