package org.flexfolio.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flexfolio.dsl.resolve.Form;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.Numbers;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.resolve.Rule;
import org.flexfolio.dsl.resolve.Shape;
import org.flexfolio.dsl.resolve.Term;
import org.flexfolio.dsl.resolve.Terms;
import org.flexfolio.dsl.scoping.Slot;

/**
 * Decides which values of a scenario become variables. A {@code let} or a property that something else refers to is
 * one: a local variable if only its own block does, else a field.
 */
final class Variables {
    private final Identifiers identifiers;
    private final List<Term> fields;
    private final Set<Instance> inGroups;
    private final Map<Term, String> names = new HashMap<>();
    private final Map<Instance, List<Term>> locals = new HashMap<>();

    Variables(ResolvedScenario scenario, List<Numbers.Size> sizes, Identifiers identifiers) {
        this.identifiers = identifiers;
        List<Term> foreign = new ArrayList<>();
        for (Instance instance : scenario.built()) {
            referred(instance).stream()
                    .filter(term -> !(slot(term) instanceof Slot.OfBlock own
                            && own.kind() == instance.kind()
                            && own.equals(instance.slot(own.property().name()))))
                    .forEach(foreign::add);
        }
        for (Rule rule : scenario.rules()) {
            foreign.addAll(List.of(rule.left(), rule.right()));
            rule.when().ifPresent(foreign::add);
        }
        sizes.forEach(size -> foreign.addAll(size.range().parts()));
        List<Instance> grouped = scenario.instances().stream()
                .filter(instance -> instance.rows().isPresent())
                .flatMap(Instance::withParts)
                .toList();
        inGroups = Set.copyOf(grouped);
        Set<Term> shared = sharedSeries(grouped);
        foreign.addAll(shared);
        if (!grouped.isEmpty()) {
            identifiers.reserve("row");
        }
        fields = Terms.within(foreign).stream()
                .filter(term -> isNamed(term) || shared.contains(term))
                .toList();
        fields.forEach(this::christen);
        for (Instance instance : scenario.built()) {
            List<Term> own = referred(instance).stream()
                    .filter(term -> !names.containsKey(term))
                    .toList();
            own.forEach(this::christen);
            locals.put(instance, own);
        }
    }

    /** The largest parts of these blocks' values that vary in time and not by row. They are worked out once for all rows. */
    private static Set<Term> sharedSeries(List<Instance> grouped) {
        List<Term> values =
                grouped.stream().flatMap(instance -> instance.terms().stream()).toList();
        return Stream.concat(
                        values.stream(),
                        Terms.within(values).stream()
                                .filter(term -> term.group().isPresent())
                                .flatMap(term -> term.form().parts().stream()))
                .filter(term -> term.shape() == Shape.SERIES && term.group().isEmpty())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Whether it is built for each row of a table. */
    boolean isInGroup(Instance instance) {
        return inGroups.contains(instance);
    }

    /** Whether it is a field that differs from row to row, and so has to be a method. */
    boolean isMethod(Term term) {
        return term.group().isPresent() && fields.contains(term);
    }

    /** Each after those that it is made of. */
    List<Term> fields() {
        return fields;
    }

    List<Term> locals(Instance instance) {
        return locals.getOrDefault(instance, List.of());
    }

    boolean has(Term term) {
        return names.containsKey(term);
    }

    String name(Term term) {
        return Objects.requireNonNull(names.get(term));
    }

    private void christen(Term term) {
        names.put(term, identifiers.member(isNamed(term) ? slot(term).label() : "series"));
    }

    /** The named terms that are part of any of its values, its lists or its step tables. */
    private static List<Term> referred(Instance instance) {
        List<Term> all = Terms.within(instance.terms());
        Set<Term> parts = new HashSet<>(instance.terms());
        instance.stated().forEach(property -> instance.term(property.name()).ifPresent(parts::remove));
        all.forEach(term -> parts.addAll(term.form().parts()));
        return all.stream()
                .filter(term -> isNamed(term) && parts.contains(term))
                .toList();
    }

    private static boolean isNamed(Term term) {
        return term.form() instanceof Form.Named;
    }

    private static Slot slot(Term term) {
        return ((Form.Named) term.form()).slot();
    }
}
