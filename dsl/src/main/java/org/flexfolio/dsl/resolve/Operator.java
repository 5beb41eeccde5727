package org.flexfolio.dsl.resolve;

import java.util.Arrays;
import java.util.List;
import org.flexfolio.data.series.Signal;

/** The operations on terms. Each is a method of {@link Signal}, in validation and in generated code alike. */
public enum Operator {
    PLUS("+", "plus"),
    MINUS("-", "minus"),
    TIMES("*", "times"),
    OVER("/", "over"),
    LESS_THAN("<", "lessThan"),
    AT_MOST("<=", "atMost"),
    GREATER_THAN(">", "greaterThan"),
    AT_LEAST(">=", "atLeast"),
    EQUAL_TO("==", "equalTo"),
    NOT_EQUAL_TO("!=", "notEqualTo"),
    AND("and", "and"),
    OR("or", "or"),
    MIN("min", "min"),
    MAX("max", "max"),
    NEGATED("-", "negated"),
    NOT("not", "not"),
    ABS("abs", "abs"),
    /** Of a constant; only a default is made with it. */
    ROOT("sqrt", "sqrt"),
    CHOOSE("if", "choose"),
    TOTAL("total", "total");

    private final String symbol;
    private final String method;

    Operator(String symbol, String method) {
        this.symbol = symbol;
        this.method = method;
    }

    static Operator binary(String symbol) {
        return Arrays.stream(values())
                .filter(operator -> operator.symbol.equals(symbol))
                .findFirst()
                .orElseThrow();
    }

    public String symbol() {
        return symbol;
    }

    public String method() {
        return method;
    }

    public boolean isComparison() {
        return compareTo(LESS_THAN) >= 0 && compareTo(NOT_EQUAL_TO) <= 0;
    }

    /** A total is left as the series that it sums: only the runtime knows the steps that count. */
    public Signal apply(List<Signal> operands) {
        Signal first = operands.get(0);
        Signal last = operands.get(operands.size() - 1);
        return switch (this) {
            case PLUS -> first.plus(last);
            case MINUS -> first.minus(last);
            case TIMES -> first.times(last);
            case OVER -> first.over(last);
            case LESS_THAN -> first.lessThan(last);
            case AT_MOST -> first.atMost(last);
            case GREATER_THAN -> first.greaterThan(last);
            case AT_LEAST -> first.atLeast(last);
            case EQUAL_TO -> first.equalTo(last);
            case NOT_EQUAL_TO -> first.notEqualTo(last);
            case AND -> first.and(last);
            case OR -> first.or(last);
            case MIN -> first.min(last);
            case MAX -> first.max(last);
            case NEGATED -> first.negated();
            case NOT -> first.not();
            case ABS -> first.abs();
            case ROOT -> Signal.of(Math.sqrt(first.at(0)));
            case CHOOSE -> first.choose(operands.get(1), last);
            case TOTAL -> first;
        };
    }
}
