package org.flexfolio.dsl.catalogue;

import java.util.List;
import org.flexfolio.data.units.Dimension;
import org.flexfolio.data.units.Unit;

/** What a property measures. Money is named in EUR here, and stands for any one currency. */
public enum Measure {
    POWER("MW kW GW W"),
    ENERGY("MWh kWh GWh Wh"),
    RAMP("MW/h MW/min kW/min"),
    DURATION("h min s day"),
    /** A duration on the scale of a project. */
    YEARS("year"),
    SHARE("%"),
    SHARE_RATE("%/year"),
    C_RATE("C"),
    NUMBER(""),
    MONEY("EUR kEUR MEUR"),
    MONEY_RATE("EUR/year kEUR/year"),
    ENERGY_PRICE("EUR/MWh EUR/kWh"),
    POWER_PRICE("EUR/kW EUR/MW"),
    CAPACITY_PRICE("EUR/MW/h EUR/kW/year"),
    FREQUENCY("Hz mHz"),
    /** A plain list, which is no series. */
    SHARES("%"),
    NUMBERS(""),
    /** In the dimension of the series that an error disturbs, or in % of that series. */
    DEVIATION("%"),
    DEVIATIONS("%"),
    /** One of the property's words. */
    CHOICE(""),
    TRUTH(""),
    DATE(""),
    ZONE(""),
    ROWS(""),
    MARKETS(""),
    /** Of a system, not of time. */
    ZONES("");

    public static final String ANY_CURRENCY = "EUR";

    private final String units;

    Measure(String units) {
        this.units = units;
    }

    public boolean isQuantity() {
        return this == NUMBER || this == NUMBERS || !units.isEmpty();
    }

    public boolean isList() {
        return this == SHARES || this == NUMBERS || this == DEVIATIONS;
    }

    public boolean isDeviation() {
        return this == DEVIATION || this == DEVIATIONS;
    }

    /** The usual units, the most usual first. */
    public List<String> units(String currency) {
        return units.isEmpty()
                ? List.of()
                : List.of(units.replace(ANY_CURRENCY, currency).split(" "));
    }

    public Dimension dimension(String currency) {
        return units.isEmpty()
                ? Dimension.NONE
                : Unit.parse(units(currency).get(0)).orElseThrow().dimension();
    }

    /** Words for messages, such as "a power (MW)". */
    public String description() {
        return switch (this) {
            case SHARE -> "a share (%)";
            case SHARE_RATE -> "a share per time (%/year)";
            case C_RATE -> "a C-rate (C)";
            case NUMBER -> "a plain number";
            case CAPACITY_PRICE -> "a price per power and time (EUR/MW/h)";
            case SHARES -> "a list of shares (%)";
            case NUMBERS -> "a list of plain numbers";
            case DEVIATION -> "an amount in the series' unit, or in % of it";
            case DEVIATIONS -> "a list in the series' unit, or in % of it";
            case CHOICE -> "a word";
            case TRUTH -> "true or false";
            case DATE -> "a date";
            case ZONE -> "a time zone in quotes";
            case ZONES -> "a list of zones";
            case ROWS -> "a table";
            case MARKETS -> "a list of markets";
            default ->
                dimension(ANY_CURRENCY).describe() + " (" + units(ANY_CURRENCY).get(0) + ")";
        };
    }
}
