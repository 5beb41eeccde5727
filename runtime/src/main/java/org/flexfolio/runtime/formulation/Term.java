package org.flexfolio.runtime.formulation;

import java.util.List;
import org.flexfolio.data.series.Signal;

/** A variable with a factor. */
record Term(Variable variable, double factor) {
    private static final Variable ONE = Variable.known(new Label("one", ""), Signal.of(1));

    static Term of(double amount) {
        return new Term(ONE, amount);
    }

    Term times(double other) {
        return new Term(variable, factor * other);
    }

    double most(int t) {
        return factor * (factor > 0 ? variable.upper(t) : variable.lower(t));
    }

    double least(int t) {
        return factor * (factor > 0 ? variable.lower(t) : variable.upper(t));
    }

    static double most(List<Term> terms, int t) {
        return terms.stream().mapToDouble(term -> term.most(t)).sum();
    }

    static double least(List<Term> terms, int t) {
        return terms.stream().mapToDouble(term -> term.least(t)).sum();
    }
}
