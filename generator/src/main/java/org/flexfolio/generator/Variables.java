package org.flexfolio.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.flexfolio.dsl.resolve.Form;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.Numbers;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.resolve.Rule;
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
        fields = Terms.within(foreign).stream().filter(Variables::isNamed).toList();
        fields.forEach(this::christen);
        for (Instance instance : scenario.built()) {
            List<Term> own = referred(instance).stream()
                    .filter(term -> !names.containsKey(term))
                    .toList();
            own.forEach(this::christen);
            locals.put(instance, own);
        }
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
        names.put(term, identifiers.member(slot(term).label()));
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
