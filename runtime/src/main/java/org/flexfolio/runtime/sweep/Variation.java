package org.flexfolio.runtime.sweep;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.units.Unit;

/**
 * One number of a scenario, and the values to try for it.
 *
 * @param name the name under which the scenario asks its inputs for the number
 * @param label the target as the user wrote it
 * @param unit the unit that the user wrote the values in; "1" for none
 * @param values in that unit; for a break-even search, the two ends of its range
 * @param stride in that unit: a break-even search tries only whole numbers of it from the low end; 0 for any value
 */
public record Variation(
        Kind kind, String name, String label, String unit, Origin origin, List<Double> values, double stride) {
    /** What is done with the values. */
    public enum Kind {
        SWEEP,
        SENSITIVITY,
        BREAK_EVEN
    }

    public Variation(Kind kind, String name, String label, String unit, Origin origin, List<Double> values) {
        this(kind, name, label, unit, origin, values, 0);
    }

    /** For a number that must be whole. */
    public Variation inStridesOf(double length) {
        return new Variation(kind, name, label, unit, origin, values, length);
    }

    /** One axis of the scenario's grid. */
    public static Variation sweep(String name, String label, String unit, Origin origin, double... values) {
        return new Variation(Kind.SWEEP, name, label, unit, origin, boxed(values));
    }

    /** Each value is tried with all else as the scenario states it. */
    public static Variation sensitivity(String name, String label, String unit, Origin origin, double... values) {
        return new Variation(Kind.SENSITIVITY, name, label, unit, origin, boxed(values));
    }

    /** Asks for the value at which the NPV, or without finance the profit, is zero. */
    public static Variation breakEven(String name, String label, String unit, Origin origin, double low, double high) {
        return new Variation(Kind.BREAK_EVEN, name, label, unit, origin, List.of(low, high));
    }

    double toBase(double value) {
        return hasUnit() ? parsedUnit().toBase(value) : value;
    }

    double fromBase(double value) {
        return hasUnit() ? parsedUnit().fromBase(value) : value;
    }

    /** A value with its unit, to six digits. */
    String text(double value) {
        return new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString()
                + (hasUnit() ? " " + unit : "");
    }

    boolean hasUnit() {
        return !unit.isEmpty() && !unit.equals("1");
    }

    private Unit parsedUnit() {
        return Unit.parse(unit)
                .orElseThrow(() -> SweepCode.INVALID_SWEEP.error(
                        origin, unit + " is not a unit", "write one such as MWh or EUR/MWh"));
    }

    private static List<Double> boxed(double... values) {
        return Arrays.stream(values).boxed().toList();
    }
}
