package org.flexfolio.data.units;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Integer exponents over power, time, frequency, length and each currency. Frequency is a base of its own, so that Hz
 * and C do not mix. EUR/MWh and EUR/MW/h are the same dimension.
 */
public final class Dimension {
    public static final Dimension NONE = new Dimension(0, 0, 0, 0, Map.of());
    public static final Dimension POWER = new Dimension(1, 0, 0, 0, Map.of());
    public static final Dimension ENERGY = new Dimension(1, 1, 0, 0, Map.of());
    public static final Dimension TIME = new Dimension(0, 1, 0, 0, Map.of());
    public static final Dimension FREQUENCY = new Dimension(0, 0, 1, 0, Map.of());
    public static final Dimension LENGTH = new Dimension(0, 0, 0, 1, Map.of());

    private final int power;
    private final int time;
    private final int frequency;
    private final int length;
    private final SortedMap<String, Integer> money = new TreeMap<>();

    private Dimension(int power, int time, int frequency, int length, Map<String, Integer> money) {
        this.power = power;
        this.time = time;
        this.frequency = frequency;
        this.length = length;
        for (Map.Entry<String, Integer> entry : money.entrySet()) {
            if (entry.getValue() != 0) {
                this.money.put(entry.getKey(), entry.getValue());
            }
        }
    }

    public static Dimension money(String code) {
        return new Dimension(0, 0, 0, 0, Map.of(code, 1));
    }

    public Dimension times(Dimension other) {
        return combined(other, 1);
    }

    public Dimension over(Dimension other) {
        return combined(other, -1);
    }

    private Dimension combined(Dimension other, int sign) {
        Map<String, Integer> sum = new TreeMap<>(money);
        for (Map.Entry<String, Integer> entry : other.money.entrySet()) {
            sum.put(entry.getKey(), sum.getOrDefault(entry.getKey(), 0) + sign * entry.getValue());
        }
        return new Dimension(
                power + sign * other.power,
                time + sign * other.time,
                frequency + sign * other.frequency,
                length + sign * other.length,
                sum);
    }

    public boolean isNone() {
        return equals(NONE);
    }

    public Set<String> currencies() {
        return Collections.unmodifiableSet(new TreeSet<>(money.keySet()));
    }

    /** This dimension with every currency replaced by the given one. */
    public Dimension withCurrency(String code) {
        return new Dimension(power, time, frequency, length, Map.of(code, moneyExponent()));
    }

    /** Whether a file's value of this dimension adds up over rows: an energy, an irradiation, money, money per MW. */
    public boolean isAmount() {
        boolean energy = money.isEmpty() && power == 1 && time == 1;
        boolean payment = money.size() == 1 && moneyExponent() == 1 && time == 0 && (power == 0 || power == -1);
        return frequency == 0 && (energy || (payment && length == 0));
    }

    private int moneyExponent() {
        int sum = 0;
        for (int exponent : money.values()) {
            sum += exponent;
        }
        return sum;
    }

    /** The base unit, such as "EUR/MWh"; empty for a plain number. {@link Unit#parse} reads it if it has no "*". */
    public String symbol() {
        List<String> above = new ArrayList<>();
        List<String> below = new ArrayList<>();
        for (Map.Entry<String, Integer> entry : money.entrySet()) {
            place(entry.getKey(), entry.getValue(), above, below);
        }
        int energy = power * time > 0 ? Integer.signum(power) * Math.min(Math.abs(power), Math.abs(time)) : 0;
        place("MWh", energy, above, below);
        place("MW", power - energy, above, below);
        place("Hz", frequency, above, below);
        place("m2", length / 2, above, below);
        place("m", length % 2, above, below);
        int hours = time - energy;
        if (above.isEmpty() && hours < 0) {
            above.add("C");
            hours++;
        }
        place("h", hours, above, below);
        if (below.isEmpty()) {
            return String.join("*", above);
        }
        return (above.isEmpty() ? "1" : String.join("*", above)) + "/" + String.join("/", below);
    }

    private static void place(String atom, int exponent, List<String> above, List<String> below) {
        (exponent > 0 ? above : below).addAll(Collections.nCopies(Math.abs(exponent), atom));
    }

    /** The dimension in words, with its article: "a power". */
    public String describe() {
        if (money.size() == 2 && withCurrency("EUR").isNone()) {
            return "an exchange rate";
        }
        return switch (money.size() > 1 ? "?" : withCurrency("EUR").symbol()) {
            case "" -> "a plain number";
            case "MW" -> "a power";
            case "MWh" -> "an energy";
            case "h" -> "a duration";
            case "Hz" -> "a frequency";
            case "C" -> "a rate per time";
            case "MW/h" -> "a ramp rate";
            case "m" -> "a length";
            case "m2" -> "an area";
            case "m/h" -> "a speed";
            case "MW/m2" -> "a power per area";
            case "MWh/m2" -> "an energy per area";
            case "EUR" -> "an amount of money";
            case "EUR/h" -> "an amount of money per time";
            case "EUR/MW" -> "a price per power";
            case "EUR/MWh" -> "a price per energy";
            default -> "a quantity in " + symbol();
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Dimension that
                && power == that.power
                && time == that.time
                && frequency == that.frequency
                && length == that.length
                && money.equals(that.money);
    }

    @Override
    public int hashCode() {
        return (((power * 31 + time) * 31 + frequency) * 31 + length) * 31 + money.hashCode();
    }

    @Override
    public String toString() {
        return isNone() ? "1" : symbol();
    }
}
