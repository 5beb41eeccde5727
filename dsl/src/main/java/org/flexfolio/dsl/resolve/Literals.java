package org.flexfolio.dsl.resolve;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.flexfolio.data.units.Dimension;
import org.flexfolio.data.units.Unit;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.diagnostics.Spelling;
import org.flexfolio.dsl.folio.DateLiteral;
import org.flexfolio.dsl.folio.Expression;
import org.flexfolio.dsl.folio.FolioPackage;
import org.flexfolio.dsl.folio.ListLiteral;
import org.flexfolio.dsl.folio.Quantity;
import org.flexfolio.dsl.source.Places;

/** The values of what is written out: quantities, dates and lists. */
final class Literals {
    private final Report report;
    private final Typing typing;

    Literals(Report report, Typing typing) {
        this.report = report;
        this.typing = typing;
    }

    /** A value of the catalogue, such as {@code 50 %}, {@code true} or {@code "UTC"}. */
    static Value written(String text) {
        if (text.startsWith("\"")) {
            return new Value.Text(text.substring(1, text.length() - 1));
        }
        if (text.equals("true") || text.equals("false")) {
            return Term.truth(Boolean.parseBoolean(text));
        }
        int space = text.indexOf(' ');
        return space < 0
                ? Term.literal(Double.parseDouble(text), Dimension.NONE, "")
                : inUnit(
                        Double.parseDouble(text.substring(0, space)),
                        Unit.parse(text.substring(space + 1)).orElseThrow());
    }

    /** A list of the catalogue, such as {@code [10, 50, 90] %}. */
    static Term writtenList(String text, Place place) {
        int end = text.indexOf(']');
        List<Term> values = Stream.of(text.substring(1, end).split(", "))
                .map(number -> (Term) written(number + text.substring(end + 1)))
                .toList();
        return Term.varying(
                new Form.Listed(place, values, Optional.empty()),
                Shape.SERIES,
                values.get(0).dimension());
    }

    Value quantity(Quantity quantity) {
        double number = Double.parseDouble(quantity.getNumber());
        Optional<Term> term = quantity.getUnit() == null
                ? Optional.of(Term.literal(number, Dimension.NONE, ""))
                : unit(quantity, FolioPackage.Literals.QUANTITY__UNIT).map(unit -> inUnit(number, unit));
        if (term.isPresent() && !Double.isFinite(term.get().constant())) {
            return typing.refuse(Code.OUT_OF_RANGE, quantity, "this number is too large to hold", "check its exponent");
        }
        return term.isPresent() ? term.get() : Value.Missing.FAULTY;
    }

    Value date(DateLiteral literal) {
        String text = literal.getText();
        try {
            return text.contains("T")
                    ? new Value.Date(LocalDateTime.parse(text), true)
                    : new Value.Date(LocalDate.parse(text).atStartOfDay(), false);
        } catch (DateTimeParseException e) {
            String hint =
                    "a date reads 2024-03-31, or 2024-03-31T06:00 with a time; a day ends at the next one's start";
            return typing.refuse(Code.INVALID_DATE, literal, "there is no date " + text, hint);
        }
    }

    Value list(ListLiteral list, List<Value> elements) {
        if (elements.contains(Value.Missing.FAULTY)) {
            return Value.Missing.FAULTY;
        } else if (elements.isEmpty()) {
            return typing.refuse(Code.WRONG_TYPE, list, "this list is empty", "give it a value for each step");
        } else if (list.getUnit() == null && elements.stream().allMatch(Value.Text.class::isInstance)) {
            return new Value.Texts(
                    elements.stream().map(text -> ((Value.Text) text).text()).toList());
        }
        return numbers(list.getElements(), elements, Optional.of(list))
                .<Value>map(values -> Term.varying(
                        new Form.Listed(Places.of(list), values, Optional.empty()),
                        Shape.SERIES,
                        values.get(0).dimension()))
                .orElse(Value.Missing.FAULTY);
    }

    /** Constants of one dimension, in the unit of their list if that has one. Empty after a fault. */
    Optional<List<Term>> numbers(List<Expression> sources, List<Value> elements, Optional<ListLiteral> list) {
        if (elements.contains(Value.Missing.FAULTY)) {
            return Optional.empty();
        }
        Optional<ListLiteral> withUnit = list.filter(written -> written.getUnit() != null);
        List<Term> values = new ArrayList<>();
        for (int i = 0; i < elements.size(); i++) {
            Expression source = sources.get(i);
            if (!(elements.get(i) instanceof Term term) || !term.isConstant() || term.isCondition()) {
                typing.refuse(
                        Code.WRONG_TYPE, source, "a list holds single numbers, or texts alone", "write a number here");
                return Optional.empty();
            } else if (withUnit.isPresent() && !term.dimension().isNone()) {
                typing.refuse(
                        Code.WRONG_DIMENSION, source, "this value has a unit, and so has its list", "keep one of them");
                return Optional.empty();
            } else if (i > 0 && !typing.agree(values.get(0), term, "this list", source)) {
                return Optional.empty();
            }
            values.add(term);
        }
        return withUnit.isEmpty()
                ? Optional.of(List.copyOf(values))
                : unit(withUnit.get(), FolioPackage.Literals.LIST_LITERAL__UNIT)
                        .map(unit -> values.stream()
                                .map(value -> scaled(value, unit, withUnit.get()))
                                .toList());
    }

    private Term scaled(Term value, Unit unit, ListLiteral list) {
        return value.form() instanceof Form.Literal
                ? Term.literal(unit.toBase(value.constant()), unit.dimension(), "")
                : (Term) typing.apply(Operator.TIMES, List.of(value, inUnit(1, unit)), list);
    }

    static Term inUnit(double number, Unit unit) {
        String written = unit.factor() == 1 || number == 0 ? "" : Quantities.number(number) + " " + unit.symbol();
        return Term.literal(unit.toBase(number), unit.dimension(), written);
    }

    private Optional<Unit> unit(Expression owner, EAttribute feature) {
        String symbol = (String) owner.eGet(feature);
        Optional<Unit> unit = Unit.parse(symbol);
        if (unit.isEmpty()) {
            Optional<String> advice = advice(symbol);
            Optional<String> meant = advice.isPresent() ? Optional.empty() : corrected(symbol);
            String hint = advice.orElse(
                    symbol.contains("/")
                            ? "to divide by a name, put spaces around the '/'"
                            : "units are such as MW, kWh, %, min, EUR/MWh");
            report.add(
                    Code.UNKNOWN_UNIT,
                    Places.of(owner, feature),
                    "unknown unit '" + symbol + "'",
                    meant.map(Spelling::question).orElse(hint),
                    meant.stream().toList());
        }
        return unit;
    }

    /** For the units that people use, and that no similar spelling could stand for. */
    private static Optional<String> advice(String symbol) {
        if (symbol.matches("(c|ct|cents?|p)(/.*)?")) {
            return Optional.of("write money in whole units of a currency: 5 cents a kWh is 0.05 EUR/kWh");
        }
        return Optional.of("months differ in length: use day or year; monthly_peak_fee is per kW alone")
                .filter(months -> symbol.matches("(.*/)?(months?|mo)(/.*)?"));
    }

    private static Optional<String> corrected(String symbol) {
        List<String> atoms = new ArrayList<>();
        for (String atom : symbol.split("/", -1)) {
            atoms.add(
                    switch (atom) {
                        case "hour", "hours", "hr", "hrs" -> "h";
                        case "minute", "minutes", "mins" -> "min";
                        case "second", "seconds", "sec" -> "s";
                        case "yr", "a", "y" -> "year";
                        default ->
                            Unit.parse(atom).isPresent()
                                    ? atom
                                    : Spelling.nearest(atom, Unit.atoms()).orElse(atom);
                    });
        }
        return Optional.of(String.join("/", atoms))
                .filter(meant -> Unit.parse(meant).isPresent());
    }
}
