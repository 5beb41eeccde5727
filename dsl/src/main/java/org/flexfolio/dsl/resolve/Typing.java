package org.flexfolio.dsl.resolve;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.units.Dimension;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.folio.Conditional;
import org.flexfolio.dsl.folio.Expression;
import org.flexfolio.dsl.folio.Requirement;
import org.flexfolio.dsl.source.Places;

/** The type system: what each operator takes and gives, by dimension and by linearity. */
final class Typing {
    private static final String IF_ON_DECISIONS = "'if' on a condition over decisions";
    private static final String CHOOSE_BY_DATA = "choose by the calendar or data only";

    private final Report report;

    Typing(Report report) {
        this.report = report;
    }

    Value apply(Operator operator, List<Value> operands, Expression source) {
        if (operands.contains(Value.Missing.FAULTY)) {
            return Value.Missing.FAULTY;
        }
        if (operator == Operator.TIMES || operator == Operator.OVER) {
            boolean swapped = operator == Operator.TIMES && operands.get(1) instanceof Value.Table;
            if (operands.get(swapped ? 1 : 0) instanceof Value.Table table
                    && operands.get(swapped ? 0 : 1) instanceof Term factor
                    && factor.isConstant()
                    && !factor.isCondition()) {
                return new Value.Table(
                        table.keys(),
                        table.values().stream()
                                .map(value -> (Term) apply(operator, List.of(value, factor), source))
                                .toList());
            }
        }
        for (int i = 0; i < operands.size(); i++) {
            boolean wanted = takesCondition(operator, i, operands);
            if (!(operands.get(i) instanceof Term term) || term.isCondition() != wanted) {
                String message = "'" + operator.symbol() + "' needs " + (wanted ? "a condition" : "a number")
                        + ", but is given " + operands.get(i).description();
                String hint = wanted ? "compare, as in 'hour >= 16'" : "to make a condition a number, use 'if'";
                return refuse(
                        Code.WRONG_TYPE,
                        source,
                        message,
                        operands.get(i) instanceof Term ? hint : "give it a quantity");
            }
        }
        List<Term> terms = operands.stream().map(Term.class::cast).toList();
        Optional<Shape> shape = shape(operator, terms, source);
        Optional<Dimension> dimension = shape.flatMap(linear -> dimension(operator, terms, source));
        if (dimension.isEmpty()) {
            return Value.Missing.FAULTY;
        }
        boolean condition =
                operator.isComparison() || terms.get(terms.size() - 1).isCondition();
        double constant = shape.orElseThrow() == Shape.CONSTANT
                ? operator.apply(terms.stream()
                                .map(term -> Signal.of(term.constant()))
                                .toList())
                        .at(0)
                : Double.NaN;
        return new Term(new Form.Applied(operator, terms), shape.orElseThrow(), dimension.get(), condition, constant);
    }

    private static boolean takesCondition(Operator operator, int index, List<Value> operands) {
        return switch (operator) {
            case AND, OR, NOT -> true;
            case CHOOSE -> index == 0 || (operands.get(1) instanceof Term first && first.isCondition());
            default -> false;
        };
    }

    private Optional<Shape> shape(Operator operator, List<Term> terms, Expression source) {
        List<Shape> shapes = terms.stream().map(Term::shape).toList();
        Shape widest = shapes.stream().max(Comparator.naturalOrder()).orElseThrow();
        if (operator == Operator.TOTAL) {
            return widest == Shape.TOTAL
                    ? notLinear(source, "a total of a total", "sum once")
                    : Optional.of(Shape.TOTAL);
        } else if (widest.isData()) {
            return Optional.of(widest);
        }
        boolean firstIsData = shapes.get(0).isData();
        boolean lastIsData = shapes.get(shapes.size() - 1).isData();
        Optional<Shape> linear =
                switch (operator) {
                    case TIMES ->
                        firstIsData || lastIsData
                                ? Optional.of(widest)
                                : notLinear(source, "a product of two decisions", "multiply a decision by data only");
                    case OVER ->
                        lastIsData
                                ? Optional.of(widest)
                                : notLinear(source, "a division by a decision", "multiply both sides by it instead");
                    case MIN, MAX, ABS, OR, NOT, NOT_EQUAL_TO ->
                        notLinear(
                                source,
                                "'" + operator.symbol() + "' on a decision",
                                "write one 'require' for each bound");
                    case LESS_THAN, GREATER_THAN ->
                        notLinear(
                                source,
                                "a strict '" + operator.symbol() + "' on a decision",
                                "write '" + operator.symbol() + "='");
                    case AND ->
                        firstIsData || lastIsData
                                ? notLinear(
                                        source,
                                        "a rule joined with a condition on data",
                                        "put the condition after 'when'")
                                : Optional.of(widest);
                    case CHOOSE ->
                        firstIsData && !terms.get(1).isCondition()
                                ? Optional.of(widest)
                                : notLinear(source, IF_ON_DECISIONS, CHOOSE_BY_DATA);
                    default -> Optional.of(widest);
                };
        if (linear.isPresent()
                && widest == Shape.TOTAL
                && operator != Operator.AND
                && (shapes.contains(Shape.SERIES) || shapes.contains(Shape.LINEAR))) {
            String message = "a total over time meets a value that changes at each step";
            refuse(Code.WRONG_TYPE, source, message, "put that value inside total(...) too");
            return Optional.empty();
        }
        return linear;
    }

    /** Within a condition, no rewriting of the operator would help: the decision itself must go. */
    private Optional<Shape> notLinear(Expression source, String what, String hint) {
        for (EObject part = source; part instanceof Expression test; part = part.eContainer()) {
            if (part.eContainer() instanceof Requirement rule && test.equals(rule.getCondition())) {
                Rule.refuseWhenOnDecision(rule, report);
                return Optional.empty();
            } else if (part.eContainer() instanceof Conditional choice && test.equals(choice.getCondition())) {
                refuse(Code.NOT_LINEAR, choice, IF_ON_DECISIONS + " is not linear", CHOOSE_BY_DATA);
                return Optional.empty();
            }
        }
        refuse(Code.NOT_LINEAR, source, what + " is not linear", hint);
        return Optional.empty();
    }

    private Optional<Dimension> dimension(Operator operator, List<Term> terms, Expression source) {
        Term left = terms.get(Math.max(0, terms.size() - 2));
        Term right = terms.get(terms.size() - 1);
        return switch (operator) {
            case TIMES -> Optional.of(left.dimension().times(right.dimension()));
            case OVER -> Optional.of(left.dimension().over(right.dimension()));
            case TOTAL -> Optional.of(left.dimension().times(Dimension.TIME));
            default ->
                agree(left, right, "'" + operator.symbol() + "'", source)
                        ? Optional.of(operator.isComparison() ? Dimension.NONE : left.dimension())
                        : Optional.empty();
        };
    }

    /** Whether two terms have one dimension; if not, that is reported. */
    boolean agree(Term left, Term right, String joiner, Expression source) {
        Dimension a = left.dimension();
        Dimension b = right.dimension();
        if (a.equals(b)) {
            return true;
        }
        String message = joiner + " joins " + left.description() + " and " + right.description();
        if (a.isNone() || b.isNone()) {
            String unit = (a.isNone() ? b : a).symbol();
            refuse(Code.MISSING_UNIT, source, message, "give the number a unit, such as " + unit);
        } else if (a.withCurrency("EUR").equals(b.withCurrency("EUR"))) {
            String rate = Quantities.currency(a) + "/" + Quantities.currency(b);
            refuse(Code.MIXED_CURRENCIES, source, message, "multiply one by an exchange rate in " + rate);
        } else {
            refuse(Code.WRONG_DIMENSION, source, message, "both must have one dimension");
        }
        return false;
    }

    Value refuse(Code code, Expression source, String message, String hint) {
        report.add(code, Places.of(source), message, hint);
        return Value.Missing.FAULTY;
    }
}
