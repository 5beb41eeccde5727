package org.flexfolio.dsl.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.flexfolio.dsl.catalogue.Limits;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.folio.Binary;
import org.flexfolio.dsl.folio.Call;
import org.flexfolio.dsl.folio.Conditional;
import org.flexfolio.dsl.folio.DateLiteral;
import org.flexfolio.dsl.folio.Expression;
import org.flexfolio.dsl.folio.ListLiteral;
import org.flexfolio.dsl.folio.Quantity;
import org.flexfolio.dsl.folio.Reference;
import org.flexfolio.dsl.folio.TextLiteral;
import org.flexfolio.dsl.folio.TruthLiteral;
import org.flexfolio.dsl.folio.Unary;
import org.flexfolio.dsl.scoping.Viewpoint;

/** Turns the syntax of an expression into its value. */
final class Expressions {
    private final Typing typing;
    private final Literals literals;
    private final Calls calls;
    private final BiFunction<Reference, Viewpoint, Value> names;
    private final Tables tables;
    private final Map<Term, String> fixed;
    private int depth;

    /** {@code fixed} is told each term whose value is used up here, and for what. */
    Expressions(
            Report report,
            Reads reads,
            Columns columns,
            BiFunction<Reference, Viewpoint, Value> names,
            Map<Term, String> fixed) {
        this.fixed = fixed;
        this.typing = new Typing(report);
        this.literals = new Literals(report, typing);
        this.calls = new Calls(report, typing, reads, columns, fixed);
        this.tables = new Tables(typing, literals);
        this.names = names;
    }

    Value evaluate(Expression expression, Viewpoint viewpoint) {
        depth++;
        Value value = depth > Limits.DEPTH ? Value.Missing.FAULTY : dispatch(expression, viewpoint);
        boolean tooDeep = depth > Limits.DEPTH || (value instanceof Term term && term.depth() > Limits.DEPTH);
        depth--;
        if (tooDeep) {
            String message = "this value is made in more than " + Limits.DEPTH + " steps, one on top of the other";
            return typing.refuse(Code.TOO_LARGE, expression, message, "shorten the chain of names that it depends on");
        }
        return value;
    }

    private Value dispatch(Expression expression, Viewpoint viewpoint) {
        if (expression instanceof Quantity quantity) {
            return literals.quantity(quantity);
        } else if (expression instanceof Reference reference) {
            return names.apply(reference, viewpoint);
        } else if (expression instanceof Binary binary) {
            List<Value> operands = all(List.of(binary.getLeft(), binary.getRight()), viewpoint);
            return typing.apply(Operator.binary(binary.getOperator()), operands, binary);
        } else if (expression instanceof Unary unary) {
            return unary(unary, evaluate(unary.getOperand(), viewpoint));
        } else if (expression instanceof Conditional choice) {
            return choice(
                    choice,
                    all(List.of(choice.getCondition(), choice.getWhenTrue(), choice.getWhenFalse()), viewpoint));
        } else if (expression instanceof Call call) {
            return calls.call(call, viewpoint, argument -> evaluate(argument, viewpoint));
        } else if (expression instanceof ListLiteral list) {
            return Tables.isTable(list)
                    ? tables.table(list, element -> evaluate(element, viewpoint))
                    : list(list, viewpoint);
        } else if (expression instanceof DateLiteral date) {
            return literals.date(date);
        } else if (expression instanceof TextLiteral text) {
            return new Value.Text(text.getText());
        }
        return expression instanceof TruthLiteral truth ? Term.truth(truth.isHolds()) : Value.Missing.FAULTY;
    }

    private Value list(ListLiteral list, Viewpoint viewpoint) {
        Value value = literals.list(list, all(list.getElements(), viewpoint));
        if (value instanceof Term term && list.getElements().size() > Limits.FOLLOWING_LIST) {
            fixed.put(term, "a list of more than " + Limits.FOLLOWING_LIST + " values");
        }
        return value;
    }

    private List<Value> all(List<Expression> expressions, Viewpoint viewpoint) {
        List<Value> values = new ArrayList<>(expressions.size());
        for (Expression expression : expressions) {
            values.add(evaluate(expression, viewpoint));
        }
        return values;
    }

    private Value unary(Unary unary, Value operand) {
        String sign = unary.getOperator();
        Value result = typing.apply(sign.equals("not") ? Operator.NOT : Operator.NEGATED, List.of(operand), unary);
        if (sign.equals("+")) {
            return result == Value.Missing.FAULTY ? result : operand;
        }
        if (sign.equals("-")
                && result instanceof Term negated
                && ((Term) operand).form() instanceof Form.Literal number) {
            return negated.as(new Form.Literal(number.written().isEmpty() ? "" : "-" + number.written()));
        }
        return result;
    }

    /** A choice between texts or dates is made here and now, since generated code holds only numbers. */
    private Value choice(Conditional choice, List<Value> parts) {
        Optional<Term> known = Optional.of(parts.get(0))
                .filter(Term.class::isInstance)
                .map(Term.class::cast)
                .filter(condition -> condition.isCondition() && condition.isConstant());
        boolean plain = !(parts.get(1) instanceof Term)
                && parts.get(1).getClass() == parts.get(2).getClass();
        if (known.isEmpty() || !plain) {
            return typing.apply(Operator.CHOOSE, parts, choice);
        }
        fixed.put(known.get(), "a choice between texts, dates, words or step tables");
        return parts.get(known.get().constant() != 0 ? 1 : 2);
    }
}
