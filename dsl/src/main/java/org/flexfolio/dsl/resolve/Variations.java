package org.flexfolio.dsl.resolve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.flexfolio.data.units.Dimension;
import org.flexfolio.data.units.Unit;
import org.flexfolio.dsl.catalogue.Measure;
import org.flexfolio.dsl.catalogue.Trait;
import org.flexfolio.dsl.catalogue.VariationKind;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.folio.BreakEven;
import org.flexfolio.dsl.folio.Expression;
import org.flexfolio.dsl.folio.Let;
import org.flexfolio.dsl.folio.ListLiteral;
import org.flexfolio.dsl.folio.Quantity;
import org.flexfolio.dsl.folio.Replacement;
import org.flexfolio.dsl.scoping.Slot;
import org.flexfolio.dsl.source.Places;

/** Works out the values of sweeps, sensitivities and break-even searches, and checks them against their targets. */
final class Variations {
    private final Evaluator evaluator;
    private final Report report;
    private final Function<Let, Value> asDeclared;
    private final Map<Replacement, Optional<Variation>> known = new HashMap<>();

    Variations(Evaluator evaluator, Report report, Function<Let, Value> asDeclared) {
        this.evaluator = evaluator;
        this.report = report;
        this.asDeclared = asDeclared;
    }

    /** Empty after a fault. */
    Optional<Variation> of(Replacement statement) {
        Optional<Variation> variation = known.get(statement);
        if (variation == null) {
            Slot slot =
                    (Slot) Objects.requireNonNull(evaluator.bindings().targets().get(statement));
            variation = values(statement, slot)
                    .filter(values -> fit(values, slot, statement))
                    .map(values -> new Variation(statement, slot, values, unit(statement.getValue(), values.get(0))));
            known.put(statement, variation);
        }
        return variation;
    }

    private Optional<List<Term>> values(Replacement statement, Slot slot) {
        String keyword = VariationKind.keywordOf(statement);
        Place place = Places.of(statement.getValue());
        String compare = "to compare words, series or lists, write a scenario for each";
        if (slot instanceof Slot.OfBlock owned
                && (!owned.property().measure().isQuantity()
                        || owned.property().measure().isList()
                        || owned.property().has(Trait.ONLY_TABLE))) {
            report.add(
                    Code.INVALID_SWEEP,
                    Places.ofName(statement),
                    "a " + keyword + " varies a single number, and " + slot.label() + " is none",
                    compare);
            return Optional.empty();
        }
        Value value = evaluator.evaluate(statement.getValue(), evaluator.viewpoint(slot, statement));
        Optional<List<Term>> values = value instanceof Term term ? Terms.listed(term) : Optional.empty();
        if (values.isEmpty() && value != Value.Missing.FAULTY) {
            report.add(
                    Code.INVALID_SWEEP,
                    place,
                    "a " + keyword + " needs a list of numbers in brackets",
                    "as in [1, 2, 4] MWh; " + compare);
        } else if (values.stream()
                .flatMap(List::stream)
                .anyMatch(each -> !Double.isFinite(each.constant()) || Terms.followsSize(each))) {
            report.add(
                    Code.INVALID_SWEEP,
                    place,
                    "the values of a " + keyword + " are finite, and depend on no optimised size",
                    "write them as numbers");
            return Optional.empty();
        } else if (statement instanceof BreakEven
                && values.filter(ends -> ends.size() != 2
                                || ends.get(0).constant() >= ends.get(1).constant())
                        .isPresent()) {
            report.add(
                    Code.INVALID_SWEEP,
                    place,
                    "break_even needs the two ends of a range, the lower one first",
                    "as in [0, 50] EUR/MWh");
            return Optional.empty();
        }
        return values;
    }

    private boolean fit(List<Term> values, Slot slot, Replacement statement) {
        if (slot instanceof Slot.OfBlock owned) {
            Conformance conformance = new Conformance(report);
            return values.stream()
                    .allMatch(value ->
                            conformance.checked(value, owned.property(), statement.getValue()) != Value.Missing.FAULTY);
        }
        Value declared = asDeclared.apply(((Slot.OfLet) slot).let());
        Dimension given = values.get(0).dimension();
        if (declared == Value.Missing.FAULTY
                || (declared instanceof Term term
                        && !term.isCondition()
                        && term.dimension()
                                .withCurrency(Measure.ANY_CURRENCY)
                                .equals(given.withCurrency(Measure.ANY_CURRENCY)))) {
            return true;
        }
        boolean number = declared instanceof Term term && !term.isCondition();
        report.add(
                !number ? Code.INVALID_SWEEP : given.isNone() ? Code.MISSING_UNIT : Code.WRONG_DIMENSION,
                Places.of(statement.getValue()),
                slot.label() + " is " + declared.description() + ", but each of these values is "
                        + values.get(0).description(),
                number ? "give them a unit of the same dimension as the 'let'" : "only a number can be varied");
        return false;
    }

    private static Optional<Unit> unit(Expression source, Term value) {
        Stream<String> written = Stream.concat(
                        Stream.of(source), EcoreUtil2.getAllContentsOfType(source, Expression.class).stream())
                .flatMap(part -> Stream.ofNullable(
                        part instanceof ListLiteral list
                                ? list.getUnit()
                                : part instanceof Quantity quantity ? quantity.getUnit() : null));
        Stream<String> named = Terms.within(value).stream()
                .flatMap(part -> part.form() instanceof Form.Literal literal
                                && literal.written().contains(" ")
                        ? Stream.of(
                                literal.written().substring(literal.written().indexOf(' ') + 1))
                        : Stream.empty());
        return Stream.of(written, named, Stream.of(value.dimension().symbol()))
                .flatMap(symbols -> symbols)
                .flatMap(symbol -> Unit.parse(symbol).stream())
                .filter(unit -> unit.dimension().equals(value.dimension()))
                .findFirst();
    }
}
