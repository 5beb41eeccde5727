package org.flexfolio.dsl.resolve;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Walks terms, visiting a shared part once. */
public final class Terms {
    private Terms() {}

    /** The term and all that it is made of, each part before what uses it. */
    public static List<Term> within(Term term) {
        return within(List.of(term));
    }

    public static List<Term> within(Collection<Term> terms) {
        List<Term> order = new ArrayList<>();
        Set<Term> seen = new HashSet<>();
        terms.forEach(term -> visit(term, seen, order));
        return order;
    }

    private static void visit(Term term, Set<Term> seen, List<Term> order) {
        if (seen.add(term)) {
            for (Term part : term.form().parts()) {
                visit(part, seen, order);
            }
            order.add(term);
        }
    }
}
