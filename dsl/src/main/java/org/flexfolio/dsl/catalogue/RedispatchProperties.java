package org.flexfolio.dsl.catalogue;

import static org.flexfolio.dsl.catalogue.Measure.DURATION;
import static org.flexfolio.dsl.catalogue.Measure.ENERGY;
import static org.flexfolio.dsl.catalogue.Measure.ENERGY_PRICE;
import static org.flexfolio.dsl.catalogue.Measure.POWER;
import static org.flexfolio.dsl.catalogue.Measure.TRUTH;
import static org.flexfolio.dsl.catalogue.Range.ANY;
import static org.flexfolio.dsl.catalogue.Range.NOT_NEGATIVE;

import java.util.List;
import java.util.stream.Stream;

/** The properties of an ancillary-services market, and those that only it reads in a system's zones and units. */
public final class RedispatchProperties {
    static final List<Property> MARKET = List.of(Property.of(
                    "energy_reserve",
                    DURATION,
                    NOT_NEGATIVE,
                    "1 h",
                    "For how long a storage or a hydro plant must be able to deliver the reserve that it holds.")
            .otherwise("1 h"));

    static final List<Property> RESERVE = List.of(
            Property.choice(
                    "kind",
                    List.of("tertiary", "secondary"),
                    "Which of the units' bands it draws on. A MW counts for every reserve of one kind that covers it."),
            Property.of("zones", Measure.ZONES, ANY, "[North]", "The zones whose units hold it together.")
                    .implying("all zones"),
            Property.of("up", POWER, NOT_NEGATIVE, "100 MW", "How much more the units must be able to feed in.")
                    .varying()
                    .otherwise("0 MW"),
            Property.of("down", POWER, NOT_NEGATIVE, "100 MW", "How much less the units must be able to feed in.")
                    .varying()
                    .otherwise("0 MW"),
            Property.of(
                            "over_lines",
                            TRUTH,
                            ANY,
                            "true",
                            "Whether tertiary reserve in other zones counts too, as far as the lines have capacity to spare.")
                    .otherwise("false"));

    static final List<Property> ZONE = List.of(Property.of(
                    "imbalance",
                    POWER,
                    ANY,
                    "-20 MW",
                    "The surplus that arises after the day-ahead market, for an `ancillary` market to cover; negative for a shortage.")
            .varying()
            .otherwise("0 MW"));

    static final List<Property> STORAGE = List.of(
            Property.of(
                            "secondary_band",
                            POWER,
                            NOT_NEGATIVE,
                            "2 MW",
                            "The most secondary reserve that it holds each way in an `ancillary` market: its half-band.")
                    .varying()
                    .otherwise("0 MW"),
            Property.of(
                            "tertiary_band",
                            POWER,
                            NOT_NEGATIVE,
                            "10 MW",
                            "The most tertiary reserve that it holds each way in an `ancillary` market.")
                    .varying()
                    .implying("all its spare power"));

    static final List<Property> GENERATOR = Stream.concat(
                    Stream.of(
                            Property.of(
                                            "schedule",
                                            POWER,
                                            NOT_NEGATIVE,
                                            "0.5 MW",
                                            "What it has sold day-ahead, from which an `ancillary` market moves it.")
                                    .varying()
                                    .implying("cleared at the lowest cost"),
                            Property.of(
                                            "up_price",
                                            ENERGY_PRICE,
                                            ANY,
                                            "120 EUR/MWh",
                                            "What an `ancillary` market pays it for energy above its schedule.")
                                    .varying()
                                    .otherwise(new Fallback.SameAs("cost")),
                            Property.of(
                                            "down_price",
                                            ENERGY_PRICE,
                                            ANY,
                                            "30 EUR/MWh",
                                            "What it pays back to an `ancillary` market for energy below its schedule.")
                                    .varying()
                                    .otherwise(new Fallback.SameAs("cost"))),
                    STORAGE.stream())
            .toList();

    static final List<Property> RESERVOIR = List.of(
            Property.of(
                            "volume_max",
                            ENERGY,
                            NOT_NEGATIVE,
                            "5 GWh",
                            "The most that its reservoir holds; more is spilled.")
                    .varying()
                    .required(),
            Property.of("volume_min", ENERGY, NOT_NEGATIVE, "1 GWh", "The least that stays in its reservoir.")
                    .varying()
                    .otherwise("0 MWh"),
            Property.of("volume_initial", ENERGY, NOT_NEGATIVE, "3 GWh", "What its reservoir holds at the start.")
                    .implying("halfway between its limits"),
            Property.of("inflow", POWER, NOT_NEGATIVE, "40 MW", "What flows into its reservoir.")
                    .varying()
                    .otherwise("0 MW"));

    private RedispatchProperties() {}

    /** The properties that only an ancillary market reads in a kind of block. */
    public static List<Property> addedTo(BlockKind kind) {
        return switch (kind) {
            case ZONE -> ZONE;
            case STORAGE -> STORAGE;
            case GENERATOR, HYDRO -> GENERATOR;
            default -> List.of();
        };
    }
}
