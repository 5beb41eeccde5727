package org.flexfolio.runtime.formulation;

import java.util.List;
import java.util.stream.Stream;

/** A linear expression in the variables of an {@link OpenSheet}, at whichever step it is used. */
public final class Amount {
    public static final Amount NONE = new Amount(List.of());

    private final List<Term> terms;

    Amount(List<Term> terms) {
        this.terms = terms;
    }

    public static Amount of(double number) {
        return new Amount(List.of(Term.of(number)));
    }

    public Amount plus(Amount other) {
        return new Amount(Stream.concat(terms.stream(), other.terms.stream()).toList());
    }

    public Amount minus(Amount other) {
        return plus(other.times(-1));
    }

    public Amount times(double factor) {
        return new Amount(terms.stream().map(term -> term.times(factor)).toList());
    }

    List<Term> terms() {
        return terms;
    }
}
