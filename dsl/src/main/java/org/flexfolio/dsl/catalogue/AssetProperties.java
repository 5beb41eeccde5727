package org.flexfolio.dsl.catalogue;

import static org.flexfolio.dsl.catalogue.Measure.DURATION;
import static org.flexfolio.dsl.catalogue.Measure.ENERGY;
import static org.flexfolio.dsl.catalogue.Measure.ENERGY_PRICE;
import static org.flexfolio.dsl.catalogue.Measure.MONEY;
import static org.flexfolio.dsl.catalogue.Measure.MONEY_RATE;
import static org.flexfolio.dsl.catalogue.Measure.NUMBER;
import static org.flexfolio.dsl.catalogue.Measure.POWER;
import static org.flexfolio.dsl.catalogue.Measure.POWER_PRICE;
import static org.flexfolio.dsl.catalogue.Measure.RAMP;
import static org.flexfolio.dsl.catalogue.Measure.SHARE;
import static org.flexfolio.dsl.catalogue.Measure.TRUTH;
import static org.flexfolio.dsl.catalogue.Range.ANY;
import static org.flexfolio.dsl.catalogue.Range.NOT_NEGATIVE;
import static org.flexfolio.dsl.catalogue.Range.POSITIVE_SHARE;
import static org.flexfolio.dsl.catalogue.Range.SHARE_BELOW_ALL;

import java.util.List;

/** The properties of assets and grid connections. */
final class AssetProperties {
    private static final Property CAPEX = Property.of(
            "capex",
            MONEY,
            NOT_NEGATIVE,
            "500 kEUR",
            "The investment, paid in year 0 of `finance`; no part of profit.");
    private static final Property OPEX = Property.of(
            "opex",
            MONEY_RATE,
            NOT_NEGATIVE,
            "10 kEUR/year",
            "The fixed running cost, which `finance` counts; no part of profit.");

    private static final Property FORECAST = Property.of(
                    "forecast",
                    POWER,
                    NOT_NEGATIVE,
                    "1 MW",
                    "What is expected to be available; the day-ahead plan is made on it.")
            .varying();

    static final Property ROWS = Property.of(
            Property.ROWS,
            Measure.ROWS,
            ANY,
            "table(\"units.csv\")",
            "Makes the block stand for one unit for each row; `column(...)` gives that row's numbers.");

    static final List<Property> CLUSTER = List.of(
            Property.of("import_limit", POWER, NOT_NEGATIVE, "1 MW", "The most that the grid supplies.")
                    .with(Trait.SIZE)
                    .varying(),
            Property.of("export_limit", POWER, NOT_NEGATIVE, "1 MW", "The most that the grid takes.")
                    .with(Trait.SIZE)
                    .varying(),
            Property.of("import_fee", ENERGY_PRICE, ANY, "5 EUR/MWh", "Paid on energy from the grid.")
                    .varying()
                    .otherwise("0 EUR/MWh"),
            Property.of("export_fee", ENERGY_PRICE, ANY, "1 EUR/MWh", "Paid on energy to the grid.")
                    .varying()
                    .otherwise("0 EUR/MWh"),
            Property.of(
                            "monthly_peak_fee",
                            POWER_PRICE,
                            NOT_NEGATIVE,
                            "3 EUR/kW",
                            "Paid on each calendar month's highest import, in full for a part of a month.")
                    .otherwise("0 EUR/kW"),
            CAPEX,
            OPEX);

    static final List<Property> STORAGE = List.of(
            Property.of("power", POWER, NOT_NEGATIVE, "1 MW", "The most it charges or discharges, on the grid side.")
                    .with(Trait.SIZE, Trait.OVER_SOC)
                    .varying()
                    .required()
                    .standingFor("charge_power", "discharge_power"),
            Property.of("charge_power", POWER, NOT_NEGATIVE, "1 MW", "The most it charges.")
                    .with(Trait.SIZE, Trait.OVER_SOC)
                    .varying()
                    .otherwise(new Fallback.SameAs("power")),
            Property.of("discharge_power", POWER, NOT_NEGATIVE, "1 MW", "The most it discharges.")
                    .with(Trait.SIZE, Trait.OVER_SOC)
                    .varying()
                    .otherwise(new Fallback.SameAs("power")),
            Property.of("capacity", ENERGY, NOT_NEGATIVE, "2 MWh", "The energy in the cells at 100 % soc.")
                    .with(Trait.SIZE)
                    .required(),
            Property.of(
                            "efficiency",
                            SHARE,
                            POSITIVE_SHARE,
                            "90 %",
                            "Of a round trip; its square root applies each way.")
                    .with(Trait.OVER_C_RATE)
                    .otherwise(new Fallback.RoundTrip())
                    .standingFor("charge_efficiency", "discharge_efficiency"),
            Property.of("charge_efficiency", SHARE, POSITIVE_SHARE, "95 %", "From the grid into the cells.")
                    .with(Trait.OVER_C_RATE)
                    .otherwise(new Fallback.RootOf("efficiency")),
            Property.of("discharge_efficiency", SHARE, POSITIVE_SHARE, "95 %", "From the cells to the grid.")
                    .with(Trait.OVER_C_RATE)
                    .otherwise(new Fallback.RootOf("efficiency")),
            Property.of("soc_min", SHARE, Range.SHARE, "10 %", "The lowest state of charge.")
                    .varying()
                    .otherwise("0 %"),
            Property.of("soc_max", SHARE, Range.SHARE, "90 %", "The highest state of charge.")
                    .varying()
                    .otherwise("100 %"),
            Property.of("soc_initial", SHARE, Range.SHARE, "50 %", "The state of charge at the start.")
                    .otherwise("50 %"),
            Property.of("soc_final", SHARE, Range.SHARE, "50 %", "The state of charge at the end.")
                    .otherwise(new Fallback.SameAs("soc_initial"))
                    .orWord("free"),
            Property.of(
                            "daily_self_discharge",
                            SHARE,
                            SHARE_BELOW_ALL,
                            "0.1 %",
                            "The share of the stored energy that a day loses.")
                    .otherwise("0 %"),
            Property.of(
                    "daily_cycles",
                    NUMBER,
                    NOT_NEGATIVE,
                    "2",
                    "The most cycles in a local day; a part of one gets its share."),
            Property.of(
                    "weekly_cycles",
                    NUMBER,
                    NOT_NEGATIVE,
                    "7",
                    "The most cycles in a week from Monday; a part of one gets its share."),
            Property.of(
                    "yearly_cycles",
                    NUMBER,
                    NOT_NEGATIVE,
                    "365",
                    "The most cycles in a calendar year; a part of one gets its share."),
            Property.of("wear_cost", ENERGY_PRICE, NOT_NEGATIVE, "10 EUR/MWh", "Counted on the energy discharged.")
                    .varying()
                    .otherwise("0 EUR/MWh"),
            Property.of("ramp", RAMP, NOT_NEGATIVE, "2 MW/h", "How fast its net power may change."),
            Property.choice(
                    "control",
                    List.of("optimise", "self_consumption"),
                    "`self_consumption` is a rule: it stores the surplus of the plants and loads beside it, and covers their deficit."),
            AuctionProperties.SERVICE,
            CAPEX,
            OPEX);

    static final List<Property> RENEWABLE = List.of(
            Property.of("available", POWER, NOT_NEGATIVE, "1 MW", "What it could produce.")
                    .varying()
                    .required(),
            FORECAST,
            Property.of("rated", POWER, NOT_NEGATIVE, "1 MW", "A cap on what is available.")
                    .with(Trait.SIZE),
            Property.of("curtailable", TRUTH, ANY, "false", "Whether it may produce less than is available.")
                    .otherwise("true"),
            Property.of("subsidy", ENERGY_PRICE, ANY, "30 EUR/MWh", "Earned on the energy produced.")
                    .varying()
                    .otherwise("0 EUR/MWh"),
            CAPEX,
            OPEX);

    static final List<Property> LOAD = List.of(
            Property.of("demand", POWER, ANY, "300 kW", "The power that it draws.")
                    .varying()
                    .required(),
            Property.of(
                            "forecast",
                            POWER,
                            ANY,
                            "300 kW",
                            "The demand that is expected; the day-ahead plan is made on it.")
                    .varying());

    static final List<Property> GENERATOR = List.of(
            Property.of("capacity", POWER, NOT_NEGATIVE, "1 MW", "The most it produces.")
                    .varying()
                    .required(),
            Property.of("cost", ENERGY_PRICE, ANY, "80 EUR/MWh", "Paid on the energy produced.")
                    .varying()
                    .required(),
            Property.of(
                    "ramp", RAMP, NOT_NEGATIVE, "50 MW/h", "How fast its output may change; the first step is free."),
            Property.of("min_output", POWER, NOT_NEGATIVE, "0.3 MW", "The least it produces when on.")
                    .otherwise("0 MW"),
            Property.of(
                            "start_cost",
                            MONEY,
                            NOT_NEGATIVE,
                            "100 EUR",
                            "Paid for each start. It is off before the first step.")
                    .otherwise("0 EUR"),
            Property.of("min_up", DURATION, NOT_NEGATIVE, "2 h", "The least time that it stays on.")
                    .otherwise("0 h"),
            Property.of("min_down", DURATION, NOT_NEGATIVE, "2 h", "The least time that it stays off.")
                    .otherwise("0 h"),
            AuctionProperties.STANDBY_OUTPUT,
            CAPEX,
            OPEX);

    private AssetProperties() {}
}
