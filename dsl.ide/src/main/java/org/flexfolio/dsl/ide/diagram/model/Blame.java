package org.flexfolio.dsl.ide.diagram.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.xtext.EcoreUtil2;
import org.flexfolio.dsl.diagnostics.Diagnostic;
import org.flexfolio.dsl.folio.Definition;
import org.flexfolio.dsl.folio.Member;
import org.flexfolio.dsl.folio.Reference;
import org.flexfolio.dsl.resolve.Evaluator;
import org.flexfolio.dsl.scoping.Names;
import org.flexfolio.dsl.scoping.Slot;

/** Says which faults belong to a statement, and which to the statements that its value is computed from. */
final class Blame {
    private final Map<Member, List<Problem>> byMember = new HashMap<>();
    private final Evaluator evaluator;
    private final Map<Slot, Set<Problem>> ofLets = new HashMap<>();

    Blame(List<Diagnostic> diagnostics, Evaluator evaluator) {
        this.evaluator = evaluator;
        for (Diagnostic diagnostic : diagnostics) {
            Member member = EcoreUtil2.getContainerOfType(diagnostic.place().element(), Member.class);
            if (member != null) {
                byMember.computeIfAbsent(member, key -> new ArrayList<>()).add(Problem.of(diagnostic));
            }
        }
    }

    List<Problem> own(Member member) {
        return byMember.getOrDefault(member, List.of());
    }

    /** A {@code let} has no figure, so its faults show on all that use it. */
    Set<Problem> behind(Slot slot, Definition statement) {
        Set<Problem> problems = new LinkedHashSet<>(own(statement));
        if (byMember.isEmpty()) {
            return problems;
        }
        for (Reference reference : EcoreUtil2.eAllOfType(statement.getValue(), Reference.class)) {
            if (Names.resolve(reference, evaluator.viewpoint(slot, statement), evaluator.bindings())
                    instanceof Slot.OfLet let) {
                problems.addAll(ofLet(let));
            }
        }
        return problems;
    }

    private Set<Problem> ofLet(Slot let) {
        Set<Problem> known = ofLets.get(let);
        if (known == null) {
            // A let may be defined by itself.
            ofLets.put(let, Set.of());
            known = evaluator
                    .bindings()
                    .statement(let)
                    .map(statement -> behind(let, statement))
                    .orElse(Set.of());
            ofLets.put(let, known);
        }
        return known;
    }
}
