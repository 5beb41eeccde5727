package org.flexfolio.dsl.scoping;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Builtin;
import org.flexfolio.dsl.catalogue.CalendarValue;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.catalogue.VariationKind;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Diagnostic;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Let;
import org.flexfolio.dsl.folio.Reference;
import org.flexfolio.dsl.folio.Replacement;
import org.flexfolio.dsl.folio.Requirement;
import org.flexfolio.dsl.folio.Scenario;
import org.flexfolio.dsl.source.SourceFile;

/** The rule by which a name in an expression is found. */
public final class Names {
    private Names() {}

    /**
     * A single name is sought among the properties that the block sets or inherits, then outward, then among the
     * {@code let}s, then among defaults, and last in the calendar. A {@code set} also sees the block that it changes.
     */
    public static Target resolve(Reference reference, Viewpoint viewpoint, Bindings bindings) {
        if (reference.getPath().size() > 1) {
            Target target = Paths.member(
                    reference,
                    viewpoint
                            .block()
                            .map(block ->
                                    Blocks.outermost(block) instanceof Scenario own ? heir(own, bindings) : block),
                    bindings.scenario());
            return isInRule(reference) ? decided(target) : target;
        }
        String name = reference.getPath().get(0);
        List<Block> around = viewpoint.block().map(Blocks::outward).orElse(List.of()).stream()
                .filter(block -> !BlockKind.of(block).isPart())
                .map(block -> block instanceof Scenario own ? heir(own, bindings) : block)
                .toList();
        List<Block> changed =
                viewpoint.defining().orElse(null) instanceof Slot.OfBlock slot && !around.contains(slot.block())
                        ? Blocks.outward(slot.block())
                        : List.of();
        boolean inPart = viewpoint.defining().orElse(null) instanceof Slot.OfBlock slot
                && (slot.kind().isPart() || slot.kind() == BlockKind.CASH_FLOW);
        List<Slot> candidates = new ArrayList<>();
        properties(around, name, inPart)
                .filter(slot -> bindings.statement(slot).isPresent())
                .forEach(candidates::add);
        Declarations.at(reference).let(name).map(Slot.OfLet::new).ifPresent(candidates::add);
        properties(changed, name, inPart).forEach(candidates::add);
        properties(around, name, inPart).forEach(candidates::add);
        // In 'price = price' the name cannot mean the property itself, so it means the next in line.
        return candidates.stream()
                .filter(slot ->
                        slot instanceof Slot.OfLet || !viewpoint.defining().equals(Optional.of(slot)))
                .<Target>map(slot -> slot)
                .findFirst()
                .or(() -> candidates.stream().findFirst())
                .or(() -> CalendarValue.named(name).map(Target.Calendar::new))
                .orElseGet(() -> unknown(reference, viewpoint, Stream.concat(around.stream(), changed.stream())));
    }

    /** An inherited {@code uncertainty} sees the scenario that inherits it. */
    private static Block heir(Scenario own, Bindings bindings) {
        return bindings.scenario().orElse(own);
    }

    private static boolean isInRule(Reference reference) {
        Requirement requirement = EcoreUtil2.getContainerOfType(reference, Requirement.class);
        return requirement != null && EcoreUtil.isAncestor(requirement.getRule(), reference);
    }

    /** A bid is a property and a decision. A rule means the decision, so that it holds whether the bid is fixed or not. */
    private static Target decided(Target target) {
        return target instanceof Slot.OfBlock slot
                ? BlockKind.of(slot.block())
                        .decision(slot.property().name())
                        .<Target>map(decision -> new Target.Chosen(slot.block(), decision))
                        .orElse(target)
                : target;
    }

    /** What a {@code set} replaces in a scenario that has or inherits it. */
    public static Target replaced(Replacement replacement, Scenario scenario) {
        Reference reference = replacement.getTarget();
        int last = reference.getPath().size() - 1;
        String name = reference.getPath().get(last);
        if (last > 0) {
            Target target = Paths.member(reference, Optional.of(scenario), Optional.of(scenario));
            return target instanceof Target.Chosen
                    ? Paths.unknown(
                            Code.UNKNOWN_PROPERTY,
                            reference,
                            last,
                            "'" + name + "' is chosen by the optimiser, and cannot be set",
                            List.of(),
                            "constrain it with 'require'")
                    : target;
        }
        Declarations declarations = Declarations.at(reference);
        Optional<Let> let = declarations.let(name);
        if (let.isPresent() || declarations.mayHide(name)) {
            return let.<Target>map(Slot.OfLet::new).orElse(new Target.Unknown(Optional.empty()));
        }
        Optional<Property> setting = BlockKind.SCENARIO.property(name);
        if (setting.isPresent() && SourceFile.of(scenario).overrides().contains(replacement)) {
            return new Slot.OfBlock(scenario, setting.get());
        }
        String keyword = VariationKind.keywordOf(replacement);
        String owner = BlockKind.FINANCE.property(name).isPresent()
                ? "finance"
                : BlockKind.AGEING.property(name).isPresent() ? "Bess.ageing" : "Bess";
        String hint = setting.isEmpty()
                ? "a property needs its block, as in '" + keyword + " " + owner + "." + name + " = ...'"
                : keyword.equals("set")
                        ? "a scenario's own settings need no 'set': write '" + name + " = ...'"
                        : "give the scenario's " + name + " a 'let', and vary that";
        String message = "there is no 'let " + name + "' to replace";
        return Paths.unknown(Code.UNKNOWN_NAME, reference, 0, message, letNames(reference), hint);
    }

    /** Only from inside a part are its properties in sight. */
    private static Stream<Slot> properties(List<Block> blocks, String name, boolean inPart) {
        return blocks.stream()
                .flatMap(block -> (inPart
                                ? BlockKind.of(block).propertyWithPart(name)
                                : BlockKind.of(block).property(name))
                        .stream().map(property -> new Slot.OfBlock(block, property)));
    }

    private static List<String> letNames(Reference reference) {
        return Declarations.at(reference).lets().stream().map(Let::getName).toList();
    }

    private static Target unknown(Reference reference, Viewpoint viewpoint, Stream<Block> blocks) {
        String name = reference.getPath().get(0);
        Declarations declarations = Declarations.at(reference);
        if (declarations.mayHide(name)) {
            return new Target.Unknown(Optional.empty());
        }
        if (!declarations.blocksNamed(name).isEmpty()) {
            String hint = "name one of its properties after a dot";
            return Paths.unknown(
                    Code.WRONG_TYPE, reference, 0, "'" + name + "' is a block, not a value", List.of(), hint);
        }
        Optional<Diagnostic> zone = UnquotedZone.around(reference);
        if (zone.isPresent()) {
            return new Target.Unknown(zone);
        }
        List<String> known = new ArrayList<>(letNames(reference));
        blocks.forEach(block -> BlockKind.of(block).properties().stream()
                .filter(property -> !viewpoint.defining().equals(Optional.of(new Slot.OfBlock(block, property))))
                .forEach(property -> known.add(property.name())));
        known.addAll(CalendarValue.words());
        known.addAll(List.of("true", "false"));
        boolean ofSomeBlock = Stream.of(BlockKind.values())
                .anyMatch(kind ->
                        kind.property(name).isPresent() || kind.decision(name).isPresent());
        String hint = name.equals(Builtin.OPTIMISE.word())
                ? "a size needs its bounds, as in " + Builtin.OPTIMISE.example()
                : ofSomeBlock
                        ? "say whose it is, as in Block." + name + ", or declare it with 'let " + name + " = ...'"
                        : "declare it with 'let " + name + " = ...'";
        return Paths.unknown(Code.UNKNOWN_NAME, reference, 0, "unknown name '" + name + "'", known, hint);
    }
}
