package org.flexfolio.dsl.resolve;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.flexfolio.data.units.Dimension;
import org.flexfolio.dsl.catalogue.Limits;
import org.flexfolio.dsl.catalogue.Measure;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.catalogue.Range;
import org.flexfolio.dsl.catalogue.Trait;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.folio.Expression;
import org.flexfolio.dsl.folio.ListLiteral;
import org.flexfolio.dsl.folio.Quantity;
import org.flexfolio.dsl.folio.TextLiteral;
import org.flexfolio.dsl.folio.Unary;
import org.flexfolio.dsl.source.Places;

/** Whether a value is what the catalogue asks of its property. */
public final class Conformance {
    private static final int LONGEST_SUGGESTION = 200;

    private final Report report;

    public Conformance(Report report) {
        this.report = report;
    }

    /** The value if it fits; otherwise the fault is reported. */
    Value checked(Value value, Property property, Expression source) {
        if (value == Value.Missing.FAULTY
                || (value instanceof Value.Word word && property.words().contains(word.word()))) {
            return value;
        }
        if (value instanceof Value.Table table && property.tableKey().isPresent()) {
            return isTable(table, property, source) ? value : Value.Missing.FAULTY;
        } else if (property.has(Trait.ONLY_TABLE)) {
            refuse(
                    Code.WRONG_TYPE,
                    source,
                    property.name() + " must be " + Trait.OVER_SOC.description(),
                    example(property));
            return Value.Missing.FAULTY;
        } else if (value instanceof Term term && term.form() instanceof Form.Sized && !property.has(Trait.SIZE)) {
            String hint =
                    "a size is a storage's power or capacity, the rated power of solar or wind, or a cluster's limit; try other values with 'sweep'";
            refuse(Code.INVALID_SIZE, source, property.name() + " is no size that can be optimised", hint);
            return Value.Missing.FAULTY;
        }
        boolean fits =
                switch (property.measure()) {
                    case DATE -> value instanceof Value.Date;
                    case ZONE -> value instanceof Value.Text;
                    case ROWS -> value instanceof Value.Rows;
                    case MARKETS -> value instanceof Value.Markets;
                    default ->
                        value instanceof Term term && term.isCondition() == (property.measure() == Measure.TRUTH);
                };
        if (!fits) {
            refuse(Code.WRONG_TYPE, source, needs(property, value), example(property));
        } else if (value instanceof Term term && property.measure().isList()) {
            fits = isPlainList(term, property, source);
        } else if (value instanceof Term term) {
            fits = hasShape(term, property, source)
                    && hasDimension(term, property, source)
                    && (!term.isConstant() || isInRange(term.constant(), term.dimension(), property, source, ""));
        } else if (value instanceof Value.Text zone) {
            fits = Zones.named(zone.text(), Places.of(source), report).isPresent();
        }
        return fits ? value : Value.Missing.FAULTY;
    }

    /** The value if it is one of the property's words; otherwise the fault is reported. */
    Value chosen(Value value, Property property, Expression source) {
        if (value == Value.Missing.FAULTY
                || (value instanceof Value.Word word && property.words().contains(word.word()))) {
            return value;
        }
        String words = String.join(", ", property.words());
        String message = property.name()
                + (property.measure() == Measure.CHOICE
                        ? " is one of "
                        : " is " + property.measure().description() + ", or ")
                + words;
        Place place = Places.of(source);
        if (source instanceof TextLiteral text && property.words().contains(text.getText())) {
            report.add(Code.WRONG_TYPE, place, message, "write the word without quotes", List.of(text.getText()));
        } else {
            report.unknown(Code.WRONG_TYPE, place, message, Places.text(place), property.words(), example(property));
        }
        return Value.Missing.FAULTY;
    }

    private boolean isTable(Value.Table table, Property property, Expression source) {
        Measure key = property.tableKey().orElseThrow();
        boolean overSoc = key == Measure.SHARE;
        String over = property.name() + " takes " + (overSoc ? Trait.OVER_SOC : Trait.OVER_C_RATE).description();
        String hint = "give the keys as in [" + (overSoc ? "50 % -> ..., 100 %" : "0.5 C -> ..., 1 C") + " -> ...]";
        Term last = table.lastKey();
        double first = table.keys().get(0).constant();
        if (!last.dimension().equals(key.dimension(Measure.ANY_CURRENCY))) {
            return refuse(
                    last.dimension().isNone() ? Code.MISSING_UNIT : Code.WRONG_DIMENSION,
                    source,
                    over + ", but each key is " + last.description(),
                    hint);
        } else if (overSoc
                ? first < 0 || !Range.SHARE.contains(last.constant())
                : first <= 0 || !Double.isFinite(last.constant())) {
            return refuse(
                    Code.INVALID_TABLE,
                    source,
                    over + ", whose keys lie " + (overSoc ? "between 0 % and 100 %" : "above 0 C"),
                    hint);
        }
        return hasDimension(table.values().get(0), property, source)
                && table.values().stream()
                        .allMatch(each -> isInRange(each.constant(), each.dimension(), property, source, ""));
    }

    private boolean isPlainList(Term term, Property property, Expression source) {
        Optional<List<Term>> values = Terms.listed(term);
        if (values.isEmpty()) {
            return refuse(
                    Code.WRONG_TYPE,
                    source,
                    property.name() + " must be a list of numbers in brackets",
                    example(property));
        }
        return hasDimension(term, property, source)
                && values.get().stream()
                        .allMatch(each -> isInRange(each.constant(), term.dimension(), property, source, ""));
    }

    private boolean hasShape(Term term, Property property, Expression source) {
        if (!term.shape().isData()) {
            String message = property.name() + " cannot depend on a decision or a total";
            return refuse(Code.WRONG_TYPE, source, message, "those belong in a scenario's 'require'");
        }
        return term.isConstant()
                || term.shape() == Shape.ROW
                || property.varies()
                || refuse(Code.WRONG_TYPE, source, property.name() + " cannot vary in time", example(property));
    }

    private boolean hasDimension(Term term, Property property, Expression source) {
        Dimension given = term.dimension();
        // Only the series that an error disturbs says which dimension a deviation needs.
        if (property.measure().isDeviation()
                || given.equals(property.measureOf(given).dimension(Quantities.currency(given)))) {
            return true;
        } else if (given.isNone()) {
            List<String> units = property.measure().units(Measure.ANY_CURRENCY);
            String message = property.name() + " needs a unit: it is "
                    + property.measure().description();
            List<String> suggestions = withUnits(source, units);
            String hint = suggestions.isEmpty()
                    ? "multiply it by a quantity, such as 1 " + units.get(0)
                    : "add one of " + String.join(", ", units);
            report.add(Code.MISSING_UNIT, Places.of(source), message, hint, suggestions);
            return false;
        } else if (given.currencies().size() > 1) {
            String message = property.name() + " mixes " + String.join(" and ", given.currencies());
            return refuse(Code.MIXED_CURRENCIES, source, message, "check which way the exchange rate stands");
        }
        return refuse(Code.WRONG_DIMENSION, source, needs(property, term), example(property));
    }

    /** Reports a value out of range; {@code when} says at which step of a series, or is empty. */
    public boolean isInRange(double value, Dimension dimension, Property property, Expression source, String when) {
        String is = property.name() + (property.measure().isList() ? " holds " : " is ");
        if (!Double.isFinite(value)) {
            return refuse(Code.OUT_OF_RANGE, source, is + Quantities.number(value) + when, "look for a division by 0");
        } else if (admits(value, dimension, property)) {
            return true;
        }
        is += Quantities.show(value, dimension, property.measureOf(dimension)) + when;
        if (property.range().contains(value)) {
            return refuse(Code.TOO_LARGE, source, is + ", which is beyond any real size", "check its unit");
        }
        List<String> percent = (property.measure() == Measure.SHARE || property.measure() == Measure.SHARES)
                        && value >= 1
                        && value <= 100
                ? withUnits(source, List.of("%"))
                : List.of();
        String hint = when.isEmpty() || value > 0
                ? example(property)
                : "to cut off what is below 0, write max(..., 0 " + unitOf(property, dimension) + ")";
        report.add(
                Code.OUT_OF_RANGE,
                Places.of(source),
                is + ", but must be " + property.range().description(),
                percent.isEmpty() ? hint : "did you mean " + percent.get(0) + "?",
                percent);
        return false;
    }

    public static boolean admits(double value, Dimension dimension, Property property) {
        double size = Math.abs(value);
        return property.range().contains(value)
                && (size <= Limits.MAGNITUDE
                        || (size <= Limits.MONEY_MAGNITUDE
                                && !dimension.currencies().isEmpty()));
    }

    private static String unitOf(Property property, Dimension dimension) {
        return property.measure().units(Quantities.currency(dimension)).get(0);
    }

    /** The bare number or list with each unit after it; nothing for any other expression. */
    private static List<String> withUnits(Expression source, List<String> units) {
        Expression literal = source instanceof Unary signed ? signed.getOperand() : source;
        boolean bare = (literal instanceof Quantity quantity && quantity.getUnit() == null)
                || (literal instanceof ListLiteral list && list.getUnit() == null);
        Optional<String> text = Optional.of(Places.of(source))
                .filter(place -> bare && place.length() <= LONGEST_SUGGESTION)
                .map(Places::text)
                .filter(written -> !written.endsWith(")"));
        return text.stream()
                .flatMap(written -> units.stream().map(unit -> written + " " + unit))
                .toList();
    }

    private static String needs(Property property, Value value) {
        return property.name() + " must be "
                + property.measures().stream().map(Measure::description).collect(Collectors.joining(" or "))
                + ", but this is " + value.description();
    }

    private static String example(Property property) {
        return "as in " + property.name() + " = " + property.example();
    }

    private boolean refuse(Code code, Expression source, String message, String hint) {
        Place place = Places.of(source);
        report.add(code, place, message, hint);
        return false;
    }
}
