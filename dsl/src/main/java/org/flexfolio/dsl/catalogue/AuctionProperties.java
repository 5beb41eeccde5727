package org.flexfolio.dsl.catalogue;

import static org.flexfolio.dsl.catalogue.Measure.DURATION;
import static org.flexfolio.dsl.catalogue.Measure.NUMBER;
import static org.flexfolio.dsl.catalogue.Measure.POWER;
import static org.flexfolio.dsl.catalogue.Measure.SHARE;
import static org.flexfolio.dsl.catalogue.Range.NOT_NEGATIVE;
import static org.flexfolio.dsl.catalogue.Range.POSITIVE;

import java.util.List;

/** The properties of a system's reserve auction, and those by which units take part in it. */
final class AuctionProperties {
    static final List<Property> AUCTION = List.of(
            Property.of("up_demand", POWER, NOT_NEGATIVE, "150 MW", "The upward capacity that is bought.")
                    .varying()
                    .required(),
            Property.of("down_demand", POWER, NOT_NEGATIVE, "200 MW", "The downward capacity that is bought.")
                    .varying()
                    .required(),
            Property.of(
                            "up_activated",
                            POWER,
                            NOT_NEGATIVE,
                            "20 MW",
                            "The upward power that is called, cleared at its own resolution.")
                    .varying()
                    .otherwise("0 MW"),
            Property.of(
                            "down_activated",
                            POWER,
                            NOT_NEGATIVE,
                            "20 MW",
                            "The downward power that is called, cleared at its own resolution.")
                    .varying()
                    .otherwise("0 MW"),
            Property.of(
                            "block",
                            DURATION,
                            POSITIVE,
                            "4 h",
                            "How long one award holds, up to a day. Blocks start at local midnight and follow the clock.")
                    .implying("the step"),
            Property.of(
                            "horizon",
                            DURATION,
                            POSITIVE,
                            "2 day",
                            "How many whole days storage plans ahead, up to 31; the first is carried out.")
                    .otherwise("4 day"),
            Property.of(
                            "activation_time",
                            DURATION,
                            POSITIVE,
                            "15 min",
                            "A generator offers what it can ramp in this time.")
                    .otherwise("5 min"),
            Property.of(
                            "up_cost_factor",
                            NUMBER,
                            NOT_NEGATIVE,
                            "1.1",
                            "A generator asks its cost times this for upward energy.")
                    .otherwise("1.2"),
            Property.of(
                            "down_cost_factor",
                            NUMBER,
                            NOT_NEGATIVE,
                            "0.8",
                            "A generator pays its cost times this for downward energy.")
                    .otherwise("0.9"),
            soc("up_cutoff", "10 %", "Storage below this share of its usable range offers nothing upward.", "20 %"),
            soc(
                    "up_full_bid",
                    "50 %",
                    "From this share of its usable range on, storage offers its discharge power times its round trip.",
                    "40 %"),
            soc(
                    "down_full_bid",
                    "50 %",
                    "Up to this share of its usable range, storage offers its whole charge power.",
                    "60 %"),
            soc("down_cutoff", "90 %", "Storage above this share of its usable range offers nothing downward.", "80 %"),
            Property.of(
                            "recovery_time",
                            DURATION,
                            POSITIVE,
                            "2 h",
                            "Storage that is called beyond a cut-off trades back to its full bid intraday, in this time.")
                    .otherwise("4 h"));

    static final Property SERVICE = Property.choice(
            "service",
            List.of("afrr_first", "arbitrage", "afrr", "peak_shaving"),
            "Under an `auction`: it bids aFRR and trades day-ahead with what is not accepted, does one of those alone, or levels each day's load.");

    static final Property STANDBY_OUTPUT = Property.of(
                    "standby_output",
                    POWER,
                    NOT_NEGATIVE,
                    "0.3 MW",
                    "Under an `auction`: the output at which it can hold reserve. Its capacity bid covers the loss on that.")
            .otherwise("0 MW");

    private AuctionProperties() {}

    private static Property soc(String name, String example, String meaning, String otherwise) {
        return Property.of(name, SHARE, Range.SHARE, example, meaning).otherwise(otherwise);
    }
}
