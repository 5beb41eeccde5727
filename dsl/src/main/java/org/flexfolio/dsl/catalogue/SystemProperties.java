package org.flexfolio.dsl.catalogue;

import static org.flexfolio.dsl.catalogue.Measure.ENERGY_PRICE;
import static org.flexfolio.dsl.catalogue.Measure.POWER;
import static org.flexfolio.dsl.catalogue.Range.ANY;
import static org.flexfolio.dsl.catalogue.Range.NOT_NEGATIVE;

import java.util.List;

/** The properties of a system, its zones and its lines. */
public final class SystemProperties {
    static final List<Property> SYSTEM = List.of(
            Property.choice(
                    "pricing",
                    List.of("shadow", "dearest_running"),
                    "A zone's price is what one more MWh there would cost, or the cost of the dearest plant that runs on its side of the full lines."));

    static final List<Property> ZONE = List.of(
            Property.of(
                            "demand",
                            POWER,
                            ANY,
                            "500 MW",
                            "What the zone consumes, besides its loads; negative where it feeds in.")
                    .varying()
                    .otherwise("0 MW"),
            Property.of(
                            "unserved_price",
                            ENERGY_PRICE,
                            NOT_NEGATIVE,
                            "4000 EUR/MWh",
                            "The cost of demand that is not met.")
                    .varying()
                    .implying("all must be met"));

    static final List<Property> LINE = List.of(
            Property.of(
                            "between",
                            Measure.ZONES,
                            ANY,
                            "[North, South]",
                            "The two zones. Flow from the first to the second is positive.")
                    .required(),
            Property.of(
                            "capacity",
                            POWER,
                            NOT_NEGATIVE,
                            "200 MW",
                            "The most that flows from the first zone to the second.")
                    .varying()
                    .required(),
            Property.of(
                            "reverse_capacity",
                            POWER,
                            NOT_NEGATIVE,
                            "100 MW",
                            "The most that flows from the second zone to the first.")
                    .varying()
                    .otherwise(new Fallback.SameAs("capacity")));

    static final Property SLICES = Property.of(
                    "slices",
                    Measure.NUMBER,
                    Range.POSITIVE,
                    "50",
                    "In a system: cuts it into equal parts, each of which earns the most at the prices that those before it leave.")
            .implying("the system dispatches it");

    private SystemProperties() {}

    /** Whether an asset's property has a meaning only in a system's zone. */
    public static boolean needsSystem(Property property) {
        return List.of(SLICES, AuctionProperties.SERVICE, AuctionProperties.STANDBY_OUTPUT)
                        .contains(property)
                || RedispatchProperties.GENERATOR.contains(property);
    }
}
