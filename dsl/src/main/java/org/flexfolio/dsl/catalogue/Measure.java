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
    SHARE("%"),
    NUMBER(""),
    MONEY("EUR kEUR MEUR"),
    MONEY_RATE("EUR/year kEUR/year"),
    ENERGY_PRICE("EUR/MWh EUR/kWh"),
    POWER_PRICE("EUR/kW EUR/MW"),
    TRUTH(""),
    DATE(""),
    ZONE(""),
    MARKETS("");

    public static final String ANY_CURRENCY = "EUR";

    private final String units;

    Measure(String units) {
        this.units = units;
    }

    public boolean isQuantity() {
        return this == NUMBER || !units.isEmpty();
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
            case NUMBER -> "a plain number";
            case TRUTH -> "true or false";
            case DATE -> "a date";
            case ZONE -> "a time zone in quotes";
            case MARKETS -> "a list of markets";
            default ->
                dimension(ANY_CURRENCY).describe() + " (" + units(ANY_CURRENCY).get(0) + ")";
        };
    }
}
