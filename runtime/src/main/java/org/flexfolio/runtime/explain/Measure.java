package org.flexfolio.runtime.explain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.flexfolio.runtime.model.Finance;

/**
 * A base unit, and how amounts of it are written.
 *
 * @param symbol {@code %} for a fraction
 */
public record Measure(String symbol) {
    static final Measure MW = new Measure("MW");
    static final Measure MWH = new Measure("MWh");
    static final Measure RAMP = new Measure("MW/h");
    static final Measure HOURS = new Measure("h");
    static final Measure YEARS = new Measure("year");
    static final Measure FRACTION = new Measure("%");
    static final Measure CYCLES = new Measure("cycles");

    private static final MathContext SOUND_DIGITS = new MathContext(12);
    private static final int SHOWN_DIGITS = 6;

    /** How many of the symbol's units an amount in base units is. */
    public double shown(double amount) {
        return equals(FRACTION) ? 100 * amount : equals(YEARS) ? amount / Finance.HOURS_A_YEAR : amount;
    }

    /** As a model would have it. */
    String value(double amount, RoundingMode rounding) {
        boolean small = symbol.startsWith("MW") && amount != 0 && Math.abs(amount) < 0.1;
        String number = BigDecimal.valueOf(small ? 1000 * amount : shown(amount))
                .round(SOUND_DIGITS)
                .round(new MathContext(SHOWN_DIGITS, rounding))
                .stripTrailingZeros()
                .toPlainString();
        return equals(CYCLES) ? number : number + " " + (small ? "k" + symbol.substring(1) : symbol);
    }

    String value(double amount) {
        return value(amount, RoundingMode.HALF_EVEN);
    }

    String difference(double amount) {
        String value = value(amount);
        return equals(FRACTION) ? value.replace("%", "percentage point" + (value.equals("1 %") ? "" : "s")) : value;
    }
}
