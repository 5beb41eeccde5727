package org.flexfolio.dsl.resolve;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.units.Dimension;
import org.flexfolio.dsl.folio.Sweep;
import org.flexfolio.dsl.scoping.Bindings;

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

    /** The constants of a plain list, which may be multiplied or divided by a constant; empty for any other term. */
    public static Optional<List<Term>> listed(Term term) {
        Form form = term.unnamed().form();
        if (form instanceof Form.Listed list) {
            return list.each().isEmpty() ? Optional.of(list.values()) : Optional.empty();
        } else if (form instanceof Form.Applied applied
                && applied.parts().stream().filter(part -> !part.isConstant()).count() == 1
                && List.of(Operator.TIMES, Operator.OVER, Operator.NEGATED).contains(applied.operator())) {
            Term list = applied.parts().stream()
                    .filter(part -> !part.isConstant())
                    .findFirst()
                    .orElseThrow();
            return listed(list)
                    .map(values -> values.stream()
                            .map(value -> applied(
                                    applied.operator(),
                                    applied.parts().stream()
                                            .map(part -> part.isConstant() ? part : value)
                                            .toList(),
                                    term.dimension()))
                            .toList());
        }
        return Optional.empty();
    }

    /** An operation on constants, or numbers from a row, whose types are known to fit. */
    static Term applied(Operator operator, List<Term> parts, Dimension dimension) {
        if (parts.stream().anyMatch(part -> part.shape() == Shape.ROW)) {
            return Term.varying(new Form.Applied(operator, parts), Shape.ROW, dimension);
        }
        double value = operator.apply(
                        parts.stream().map(part -> Signal.of(part.constant())).toList())
                .at(0);
        return new Term(new Form.Applied(operator, parts), Shape.CONSTANT, dimension, false, value);
    }

    /** The first that a term which differs from row to row is made of. */
    public static Form.Column column(Term term) {
        return within(term).stream()
                .map(Term::form)
                .filter(Form.Column.class::isInstance)
                .map(Form.Column.class::cast)
                .findFirst()
                .orElseThrow();
    }

    /** Whether a term is, or is computed from, a size that is to be chosen. */
    public static boolean followsSize(Term term) {
        return within(term).stream().anyMatch(part -> part.form() instanceof Form.Sized);
    }

    /** Whether a term is, or is computed from, a number that a sweep replaces. */
    public static boolean followsSweep(Term term, Bindings bindings) {
        return within(term).stream()
                .anyMatch(part -> part.form() instanceof Form.Named named
                        && bindings.statement(named.slot()).orElse(null) instanceof Sweep);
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
