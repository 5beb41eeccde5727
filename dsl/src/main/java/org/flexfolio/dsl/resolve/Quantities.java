package org.flexfolio.dsl.resolve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flexfolio.data.units.Dimension;
import org.flexfolio.data.units.Unit;
import org.flexfolio.dsl.catalogue.Measure;

/** Writes values for people, in a unit that suits their size. */
public final class Quantities {
    private static final MathContext DIGITS = new MathContext(6);

    private Quantities() {}

    /** As the value of a property with this measure: a share in %, a fee per kW, a running cost per year. */
    public static String show(double value, Dimension dimension, Measure measure) {
        return switch (measure) {
            case SHARE, SHARES, POWER_PRICE, CAPACITY_PRICE, MONEY_RATE, YEARS, SHARE_RATE ->
                in(value, measure.units(currency(dimension)).get(0));
            case DEVIATION, DEVIATIONS -> dimension.isNone() ? in(value, "%") : show(value, dimension);
            default -> show(value, dimension);
        };
    }

    public static String show(double value, Dimension dimension) {
        List<String> units = List.of();
        if (dimension.equals(Dimension.POWER)) {
            units = List.of("MW", "kW", "W");
        } else if (dimension.equals(Dimension.ENERGY)) {
            units = List.of("MWh", "kWh", "Wh");
        } else if (dimension.equals(Dimension.FREQUENCY)) {
            units = List.of("Hz", "mHz");
        } else if (dimension.equals(Dimension.TIME)) {
            units = value % 24 == 0 && value != 0 ? List.of("day") : List.of("h", "min", "s");
        }
        return units.stream()
                .filter(unit -> Math.abs(Unit.parse(unit).orElseThrow().fromBase(value)) >= 1)
                .findFirst()
                .map(unit -> in(value, unit))
                .orElseGet(() -> (number(value) + " " + dimension.symbol()).strip());
    }

    /** Such as {@code 0 to 10 MWh}. */
    public static String range(Form.Sized size) {
        String low = show(size.low().constant(), size.low().dimension());
        String high = show(size.high().constant(), size.high().dimension());
        boolean oneUnit = size.low().constant() == 0 || low.endsWith(high.substring(high.indexOf(' ')));
        return (oneUnit ? low.substring(0, low.indexOf(' ')) : low) + " to " + high;
    }

    /** The one currency in a dimension; EUR if there is none. */
    public static String currency(Dimension dimension) {
        return dimension.currencies().stream().sorted().findFirst().orElse(Measure.ANY_CURRENCY);
    }

    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "undefined" : "infinite";
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 12 ? rounded.toString() : rounded.toPlainString();
    }

    private static String in(double value, String unit) {
        return number(Unit.parse(unit).orElseThrow().fromBase(value)) + " " + unit;
    }

    /** The least and the most that a number from a table is in any row. */
    public static String overRows(Term term, Measure measure) {
        DoubleSummaryStatistics values = IntStream.range(
                        0, Terms.column(term).rows().table().size())
                .mapToDouble(row -> new RowSampler(Optional.empty(), row)
                        .sample(term)
                        .orElseThrow()
                        .at(0))
                .summaryStatistics();
        String high = show(values.getMax(), term.dimension(), measure);
        return values.getMin() == values.getMax()
                ? high
                : show(values.getMin(), term.dimension(), measure) + " to " + high;
    }
}
