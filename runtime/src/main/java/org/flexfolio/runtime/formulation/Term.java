package org.flexfolio.runtime.formulation;

import java.util.List;

/** A variable with a factor. */
record Term(Variable variable, double factor) {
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
