package org.flexfolio.dsl.catalogue;

import static org.flexfolio.dsl.catalogue.Measure.CAPACITY_PRICE;
import static org.flexfolio.dsl.catalogue.Measure.DURATION;
import static org.flexfolio.dsl.catalogue.Measure.ENERGY_PRICE;
import static org.flexfolio.dsl.catalogue.Measure.FREQUENCY;
import static org.flexfolio.dsl.catalogue.Measure.NUMBER;
import static org.flexfolio.dsl.catalogue.Measure.POWER;
import static org.flexfolio.dsl.catalogue.Measure.SHARE;
import static org.flexfolio.dsl.catalogue.Range.ANY;
import static org.flexfolio.dsl.catalogue.Range.NOT_NEGATIVE;
import static org.flexfolio.dsl.catalogue.Range.POSITIVE;

import java.util.List;

/** The properties of the markets that pay for power held ready. */
final class ReserveProperties {
    private static final Property BLOCK = Property.of(
                    "block",
                    DURATION,
                    POSITIVE,
                    "4 h",
                    "How long one bid holds. Blocks start at local midnight and follow the clock.")
            .otherwise("4 h");
    private static final Property BID_STEP = Property.of(
                    "bid_step", POWER, NOT_NEGATIVE, "1 MW", "A bid is a whole number of these; 0 MW allows any size.")
            .otherwise("1 MW");
    private static final Property MAX_BID = Property.of("max_bid", POWER, NOT_NEGATIVE, "5 MW", "The largest bid.");
    private static final Property SHARING = Property.choice(
            "sharing",
            List.of("free", "rated"),
            "How a bid is shared among the storage: as suits best, or by rated power.");

    static final List<Property> FCR = List.of(
            Property.of("price", CAPACITY_PRICE, ANY, "15 EUR/MW/h", "Earned on the bid.")
                    .varying()
                    .required(),
            bid("bid", "The reserve for both directions, the same throughout a block."),
            BLOCK,
            BID_STEP,
            MAX_BID,
            Property.of(
                            "frequency",
                            FREQUENCY,
                            ANY,
                            "50 Hz",
                            "The measured frequency of the grid. Without it, no energy is delivered.")
                    .varying(),
            Property.of("deadband", FREQUENCY, NOT_NEGATIVE, "10 mHz", "No response up to this deviation from 50 Hz.")
                    .otherwise("10 mHz"),
            Property.of(
                            "full_activation",
                            FREQUENCY,
                            POSITIVE,
                            "200 mHz",
                            "The deviation at which the whole bid is delivered.")
                    .otherwise("200 mHz"),
            energyReserve("15 min"),
            Property.of(
                            "power_reserve",
                            SHARE,
                            Range.SHARE,
                            "100 %",
                            "The share of the bid that is held back from trading, each way.")
                    .otherwise("100 %"),
            Property.of(
                            "rating_ratio",
                            NUMBER,
                            NOT_NEGATIVE,
                            "1.25",
                            "The storage power that each MW of the bid needs.")
                    .otherwise("1.25"),
            SHARING,
            Property.choice(
                    "alert",
                    List.of("none", "dutch", "belgian"),
                    "Whose rules declare an alert state, in which the energy reserve may be used."),
            Property.of(
                            "recovery",
                            DURATION,
                            NOT_NEGATIVE,
                            "2 h",
                            "The time after an alert state to restore the energy reserve.")
                    .otherwise("2 h"));

    /** Of aFRR and mFRR. */
    static final List<Property> RESTORATION = List.of(
            capacityPrice("up_price", "Earned on the upward bid."),
            capacityPrice("down_price", "Earned on the downward bid."),
            Property.of("up_energy_price", ENERGY_PRICE, ANY, "200 EUR/MWh", "Earned on upward energy.")
                    .varying()
                    .otherwise("0 EUR/MWh"),
            Property.of("down_energy_price", ENERGY_PRICE, ANY, "20 EUR/MWh", "Paid for downward energy.")
                    .varying()
                    .otherwise("0 EUR/MWh"),
            activation("up", "The share of the upward bid that is called."),
            activation("down", "The share of the downward bid that is called."),
            Property.of(
                            "up_bid_price",
                            ENERGY_PRICE,
                            ANY,
                            "150 EUR/MWh",
                            "The upward bid is called only while up_energy_price is at least this.")
                    .varying(),
            Property.of(
                            "down_bid_price",
                            ENERGY_PRICE,
                            ANY,
                            "30 EUR/MWh",
                            "The downward bid is called only while down_energy_price is at most this.")
                    .varying(),
            bid("up_bid", "The upward reserve, the same throughout a block."),
            bid("down_bid", "The downward reserve, the same throughout a block."),
            MAX_BID,
            BLOCK,
            BID_STEP,
            energyReserve("1 h"),
            SHARING,
            Property.choice(
                    "dispatch",
                    List.of("deterministic", "semi_deterministic", "reactive"),
                    "Bids are chosen knowing the activation, chosen without knowing it, or follow from the soc by a rule."),
            weight("up_weight", "Weighs up_price when bids are chosen; it changes no payment."),
            weight("down_weight", "Weighs down_price when bids are chosen; it changes no payment."),
            Property.of(
                            "participation",
                            SHARE,
                            NOT_NEGATIVE,
                            "100 %",
                            "For `reactive`: a bid is this share of the energy in store, or of the room left, over the block's length.")
                    .otherwise("100 %"),
            bound("soft_min", "30 %", "For `reactive`: below this soc it buys at the best price within look_ahead."),
            bound("soft_max", "70 %", "For `reactive`: above this soc it sells at the best price within look_ahead."),
            bound("hard_min", "10 %", "For `reactive`: below this soc it buys at once."),
            bound("hard_max", "90 %", "For `reactive`: above this soc it sells at once."),
            Property.of(
                            "look_ahead",
                            DURATION,
                            POSITIVE,
                            "4 h",
                            "For `reactive`: how far ahead it seeks the best price.")
                    .otherwise("4 h"));

    private ReserveProperties() {}

    private static Property bid(String name, String meaning) {
        return Property.of(name, POWER, NOT_NEGATIVE, "1 MW", meaning)
                .varying()
                .otherwise("optimise")
                .orWord("optimise");
    }

    private static Property energyReserve(String usual) {
        return Property.of(
                        "energy_reserve",
                        DURATION,
                        NOT_NEGATIVE,
                        usual,
                        "For how long the whole bid must be deliverable from the store.")
                .otherwise(usual);
    }

    private static Property capacityPrice(String name, String meaning) {
        return Property.of(name, CAPACITY_PRICE, ANY, "10 EUR/MW/h", meaning)
                .varying()
                .otherwise("0 EUR/MW/h");
    }

    private static Property activation(String direction, String meaning) {
        return Property.of(direction + "_activation", SHARE, Range.SHARE, "10 %", meaning)
                .varying()
                .otherwise(new Fallback.Depending(direction + "_bid_price", "100 %", "0 %"));
    }

    private static Property weight(String name, String meaning) {
        return Property.of(name, NUMBER, NOT_NEGATIVE, "1.5", meaning).otherwise("1");
    }

    private static Property bound(String name, String usual, String meaning) {
        return Property.of(name, SHARE, Range.SHARE, usual, meaning).otherwise(usual);
    }
}
