package org.flexfolio.dsl.resolve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.VariationKind;
import org.flexfolio.dsl.folio.Scenario;
import org.flexfolio.dsl.folio.Sweep;
import org.flexfolio.dsl.scoping.Bindings;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.scoping.Declarations;
import org.flexfolio.dsl.scoping.Slot;

/** The constants of a scenario that a run can replace without new code, and the names under which it asks for them. */
public final class Numbers {
    /** The scenario's settings that make its steps and name its markets. */
    public static final Set<String> FRAME = Set.of("markets", "from", "until", "timezone", "step");

    private static final Set<Operator> BRANCHING = Set.of(
            Operator.LESS_THAN,
            Operator.AT_MOST,
            Operator.GREATER_THAN,
            Operator.AT_LEAST,
            Operator.EQUAL_TO,
            Operator.NOT_EQUAL_TO,
            Operator.MIN,
            Operator.MAX,
            Operator.ABS);

    private final Bindings bindings;
    private final Map<Slot, String> fixed = new HashMap<>();
    private final List<Term> used;

    public Numbers(ResolvedScenario scenario) {
        bindings = scenario.evaluator().bindings();
        used = Terms.within(scenario.terms());
        scenario.evaluator().fixed().forEach(this::fix);
        scenario.settings().term("step").ifPresent(step -> fix(step, "the scenario's step"));
        scenario.variations().stream()
                .filter(variation -> variation.kind() == VariationKind.SWEEP)
                .forEach(sweep -> sweep.values().forEach(value -> fix(value, "the values of a sweep")));
    }

    private void fix(Term term, String use) {
        Terms.within(term).forEach(part -> {
            if (part.form() instanceof Form.Named named) {
                fixed.putIfAbsent(replaced(named.slot(), bindings), use);
            }
        });
    }

    /** A {@code let}'s name, or the whole path of a property. */
    public static String name(Slot slot) {
        if (!(slot instanceof Slot.OfBlock owned) || owned.block() instanceof Scenario) {
            return slot.label();
        }
        String path = Blocks.path(owned.block());
        boolean taken = Declarations.at(owned.block())
                .topBlock(path)
                .filter(top -> !top.equals(owned.block()))
                .isPresent();
        return (taken ? String.join(".", Blocks.names(owned.block())) : path) + "." + owned.member();
    }

    /** A sweep of a base's property is one number for all its heirs. */
    static Slot replaced(Slot slot, Bindings bindings) {
        return bindings.statement(slot).orElse(null) instanceof Sweep sweep
                ? (Slot) Objects.requireNonNull(bindings.targets().get(sweep))
                : slot;
    }

    /** Empty unless the term is the stated number of a {@code let} or a property that a path can reach. */
    public Optional<String> nameOf(Term term) {
        return slotOf(term).filter(slot -> !fixed.containsKey(slot)).map(Numbers::name);
    }

    private Optional<Slot> slotOf(Term term) {
        if (!(term.form() instanceof Form.Named named)
                || !term.isConstant()
                || term.isCondition()
                || bindings.statement(named.slot()).isEmpty()) {
            return Optional.empty();
        }
        boolean hidden = named.slot() instanceof Slot.OfBlock owned
                && List.of(BlockKind.SCENARIO, BlockKind.UNCERTAINTY, BlockKind.ERROR)
                        .contains(owned.kind());
        return hidden ? Optional.empty() : Optional.of(replaced(named.slot(), bindings));
    }

    /** Whether any result of the scenario is computed from this number. */
    public boolean isUsed(Slot slot) {
        return used.stream().anyMatch(term -> slotOf(term).equals(Optional.of(slot)));
    }

    /** What a number settles before any run, if anything. It cannot then be varied. */
    public Optional<String> fixedFor(Slot slot) {
        return Optional.ofNullable(fixed.get(slot));
    }

    /** Those of its sizes that are to be chosen. */
    public List<Size> sizes() {
        return used.stream()
                .flatMap(term ->
                        term.form() instanceof Form.Named named && named.term().form() instanceof Form.Sized range
                                ? Stream.of(new Size(named.slot(), term, range))
                                : Stream.empty())
                .toList();
    }

    /** Whether something takes one course or another, depending on an open size. */
    public boolean hasCasesBySize() {
        return used.stream()
                .anyMatch(term -> term.form() instanceof Form.Applied applied
                        && BRANCHING.contains(applied.operator())
                        && Terms.followsSize(term));
    }

    /** An open size. Its {@code term} is the value that all else refers to. */
    public record Size(Slot slot, Term term, Form.Sized range) {}
}
