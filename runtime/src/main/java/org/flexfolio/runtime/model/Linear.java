package org.flexfolio.runtime.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.flexfolio.data.series.Signal;

/** A value at each step that is linear in the decisions. Paths are dotted, from below the portfolio. */
public final class Linear {
    private static final Signal ZERO = Signal.of(0);

    private final Map<Decision, Signal> terms;
    private final Signal constant;

    private Linear(Map<Decision, Signal> terms, Signal constant) {
        this.terms = Collections.unmodifiableMap(terms);
        this.constant = constant;
    }

    public static Linear of(double value) {
        return of(Signal.of(value));
    }

    public static Linear of(Signal values) {
        return new Linear(Map.of(), values);
    }

    public static Linear soc(String path) {
        return decision(Decision.Kind.SOC, path);
    }

    public static Linear charge(String path) {
        return decision(Decision.Kind.CHARGE, path);
    }

    public static Linear discharge(String path) {
        return decision(Decision.Kind.DISCHARGE, path);
    }

    public static Linear output(String path) {
        return decision(Decision.Kind.OUTPUT, path);
    }

    public static Linear imports(String path) {
        return decision(Decision.Kind.IMPORT, path);
    }

    public static Linear exports(String path) {
        return decision(Decision.Kind.EXPORT, path);
    }

    public static Linear flow(String line) {
        return decision(Decision.Kind.FLOW, line);
    }

    public static Linear bid(String market) {
        return decision(Decision.Kind.BID, market);
    }

    public static Linear upBid(String market) {
        return decision(Decision.Kind.UP_BID, market);
    }

    public static Linear downBid(String market) {
        return decision(Decision.Kind.DOWN_BID, market);
    }

    public static Linear decision(Decision.Kind kind, String path) {
        return new Linear(Map.of(new Decision(kind, path), Signal.of(1)), ZERO);
    }

    public static Linear choose(Signal condition, Linear then, Linear otherwise) {
        return then.map(values -> condition.choose(values, ZERO))
                .plus(otherwise.map(values -> condition.choose(ZERO, values)));
    }

    public Linear plus(Linear other) {
        Map<Decision, Signal> sum = new LinkedHashMap<>(terms);
        other.terms.forEach((decision, factor) -> sum.merge(decision, factor, Signal::plus));
        return new Linear(sum, constant.plus(other.constant));
    }

    public Linear minus(Linear other) {
        return plus(other.negated());
    }

    public Linear negated() {
        return map(Signal::negated);
    }

    public Linear times(double factor) {
        return times(Signal.of(factor));
    }

    public Linear times(Signal factor) {
        return map(values -> values.times(factor));
    }

    public Linear over(double divisor) {
        return over(Signal.of(divisor));
    }

    public Linear over(Signal divisor) {
        return map(values -> values.over(divisor));
    }

    public Requirement atMost(Linear other) {
        return Requirement.eachStep(minus(other), false);
    }

    public Requirement atLeast(Linear other) {
        return other.atMost(this);
    }

    public Requirement equalTo(Linear other) {
        return Requirement.eachStep(minus(other), true);
    }

    /** The sum over steps of the value times the step's hours. */
    public Total total() {
        return new Total(this, 0);
    }

    /** Each decision's factor. */
    public Map<Decision, Signal> terms() {
        return terms;
    }

    public Signal constant() {
        return constant;
    }

    Linear map(UnaryOperator<Signal> change) {
        Map<Decision, Signal> changed = new LinkedHashMap<>();
        terms.forEach((decision, factor) -> changed.put(decision, change.apply(factor)));
        return new Linear(changed, change.apply(constant));
    }
}
