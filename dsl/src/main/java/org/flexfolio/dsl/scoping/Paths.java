package org.flexfolio.dsl.scoping;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Decision;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Diagnostic;
import org.flexfolio.dsl.diagnostics.Spelling;
import org.flexfolio.dsl.folio.Asset;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Market;
import org.flexfolio.dsl.folio.Reference;
import org.flexfolio.dsl.folio.Scenario;
import org.flexfolio.dsl.source.Places;

/** Follows a dotted path such as {@code North.Bess.capacity}. Levels may be left out as long as one block fits. */
public final class Paths {
    private Paths() {}

    /** The property or decision that a path of two or more names ends in. */
    static Target member(Reference reference, Optional<Block> from, Optional<Scenario> scenario) {
        int last = reference.getPath().size() - 1;
        Optional<BlockKind> part = part(reference);
        if (part.isPresent()) {
            return ofPart(reference, part.get(), from, scenario);
        }
        Target owner = block(reference, last, from);
        if (!(owner instanceof Target.Whole whole)) {
            return owner;
        }
        String name = reference.getPath().get(last);
        return memberOf(whole.block(), name).orElseGet(() -> unknownMember(reference, whole.block()));
    }

    /** The part that a path names before its last dot, unless it means a block of the user's with that name. */
    public static Optional<BlockKind> part(Reference reference) {
        List<String> path = reference.getPath();
        return path.size() < 2
                ? Optional.empty()
                : BlockKind.withKeyword(path.get(path.size() - 2))
                        .filter(BlockKind::isPart)
                        .filter(part -> part.property(path.get(path.size() - 1)).isPresent()
                                || Declarations.at(reference)
                                        .blocksNamed(part.keyword())
                                        .isEmpty());
    }

    private static Target ofPart(
            Reference reference, BlockKind part, Optional<Block> from, Optional<Scenario> scenario) {
        int last = reference.getPath().size() - 1;
        String name = reference.getPath().get(last);
        Optional<Property> property = part.property(name);
        if (property.isEmpty()) {
            String hint = "it has " + String.join(", ", part.propertyNames());
            return unknown(
                    Code.UNKNOWN_PROPERTY,
                    reference,
                    last,
                    part.keyword() + " has no property '" + name + "'",
                    part.propertyNames(),
                    hint);
        }
        Optional<Block> owner = part == BlockKind.FINANCE ? scenario.map(Block.class::cast) : from.map(Blocks::owner);
        if (last > 1) {
            Target named = block(reference, last - 1, from);
            if (!(named instanceof Target.Whole whole)) {
                return named;
            }
            owner = Optional.of(whole.block());
        } else if (part == BlockKind.FINANCE && scenario.isEmpty()) {
            // Each scenario has its own, so as written there is none.
            return new Target.Unknown(Optional.empty());
        }
        String hint = "write " + (part == BlockKind.AGEING ? "a storage's name first, as in Bess." : "")
                + part.keyword() + "." + name;
        return owner.filter(block -> BlockKind.of(block).mayHold(part))
                .<Target>map(block -> new Slot.OfBlock(block, property.get()))
                .orElseGet(() -> unknown(
                        Code.UNKNOWN_NAME,
                        reference,
                        last - 1,
                        "there is no " + part.keyword() + " here",
                        List.of(),
                        hint));
    }

    /** The block that the first {@code length} names of a path mean, seen from a block or from the top of the file. */
    public static Target block(Reference reference, int length, Optional<Block> from) {
        List<String> path = reference.getPath().subList(0, length);
        List<Block> fitting = fitting(reference, path, from);
        if (fitting.size() > 1 && length < reference.getPath().size()) {
            String member = reference.getPath().get(length);
            fitting = narrowed(
                    fitting,
                    block -> memberOf(block, member).isPresent()
                            || BlockKind.of(block)
                                    .part()
                                    .filter(part -> part.keyword().equals(member))
                                    .isPresent());
        }
        if (fitting.size() == 1) {
            return new Target.Whole(fitting.get(0));
        }
        return fitting.isEmpty() ? unknownBlock(reference, path, from) : ambiguous(reference, path, fitting);
    }

    /** The nearest blocks that a path may mean. */
    public static List<Block> fitting(EObject written, List<String> path, Optional<Block> from) {
        List<Block> fitting = reach(written, from).stream()
                .flatMap(declarations -> declarations.blocksNamed(path.get(path.size() - 1)).stream())
                .distinct()
                .filter(block -> !(block instanceof Scenario) && isSubsequence(path, Blocks.names(block)))
                .toList();
        for (Predicate<Block> ring : rings(from)) {
            if (fitting.stream().anyMatch(ring)) {
                fitting = narrowed(fitting, ring);
                break;
            }
        }
        return path.size() == 1 ? fitting : narrowed(fitting, block -> endsWith(Blocks.names(block), path));
    }

    /** An inherited setting also sees the blocks around its heir, which its own file may not import. */
    private static List<Declarations> reach(EObject written, Optional<Block> from) {
        return Stream.concat(Stream.of(written), from.stream())
                .map(Declarations::at)
                .distinct()
                .toList();
    }

    /** Where to look, nearest first. */
    private static List<Predicate<Block>> rings(Optional<Block> from) {
        List<Predicate<Block>> rings = new ArrayList<>();
        if (from.map(Blocks::outermost).orElse(null) instanceof Scenario scenario) {
            Optional<Block> portfolio = Blocks.portfolio(scenario).map(Block.class::cast);
            List<Block> cashFlows = Blocks.cashFlows(scenario);
            rings.add(block -> block instanceof Market
                    || cashFlows.contains(block)
                    || portfolio.equals(Optional.of(Blocks.outermost(block))));
            rings.add(block -> block instanceof Asset && Blocks.parent(block).isEmpty());
        } else {
            for (Block around : from.map(Blocks::outward).orElse(List.of())) {
                rings.add(block -> Blocks.outward(block).contains(around));
            }
        }
        return rings;
    }

    private static List<Block> narrowed(List<Block> blocks, Predicate<Block> preferred) {
        List<Block> kept = blocks.stream().filter(preferred).toList();
        return kept.isEmpty() ? blocks : kept;
    }

    private static boolean isSubsequence(List<String> path, List<String> names) {
        int matched = 0;
        for (String name : names) {
            matched += matched < path.size() && path.get(matched).equals(name) ? 1 : 0;
        }
        return matched == path.size();
    }

    private static boolean endsWith(List<String> names, List<String> path) {
        return names.subList(names.size() - path.size(), names.size()).equals(path);
    }

    private static Optional<Target> memberOf(Block block, String name) {
        BlockKind kind = BlockKind.of(block);
        return kind.property(name)
                .<Target>map(property -> new Slot.OfBlock(block, property))
                .or(() -> kind.decision(name).map(decision -> new Target.Chosen(block, decision)));
    }

    private static Target unknownMember(Reference reference, Block block) {
        int last = reference.getPath().size() - 1;
        String name = reference.getPath().get(last);
        BlockKind kind = BlockKind.of(block);
        List<String> known = Stream.concat(kind.decisions().stream().map(Decision::word), kind.propertyNames().stream())
                .distinct()
                .toList();
        String message = kind.keyword() + " " + block.getName() + " has no property '" + name + "'";
        Optional<BlockKind> part =
                kind.part().filter(inner -> inner.property(name).isPresent());
        if (part.isPresent()) {
            String meant = part.get().keyword() + "." + name;
            return new Target.Unknown(Optional.of(Diagnostic.of(
                    Code.UNKNOWN_PROPERTY,
                    Places.of(reference, last),
                    message,
                    "write " + block.getName() + "." + meant,
                    List.of(meant))));
        }
        String hint = known.isEmpty() ? "name an asset in it" : "it has " + String.join(", ", known);
        return unknown(Code.UNKNOWN_PROPERTY, reference, last, message, known, hint);
    }

    private static Target unknownBlock(Reference reference, List<String> path, Optional<Block> from) {
        Declarations declarations = Declarations.at(reference);
        if (path.stream().anyMatch(declarations::mayHide)) {
            return new Target.Unknown(Optional.empty());
        }
        int wrong = path.size() > 1 && path.get(0).equals(BlockKind.FINANCE.keyword()) ? 1 : 0;
        while (!fitting(reference, path.subList(0, wrong + 1), from).isEmpty()) {
            wrong++;
        }
        String name = path.get(wrong);
        if (declarations.topBlock(name).orElse(null) instanceof Scenario) {
            String message = "the settings of scenario " + name + " cannot be reached from elsewhere";
            return unknown(Code.UNKNOWN_NAME, reference, wrong, message, List.of(), "share the value with a 'let'");
        }
        if (name.equals(BlockKind.UNCERTAINTY.keyword())
                || (wrong == 0 && declarations.let(name).isPresent())) {
            String hint = "to vary an uncertainty or an error, give the value a 'let', and 'set' that";
            return unknown(
                    Code.UNKNOWN_NAME,
                    reference,
                    wrong,
                    "'" + name + "' has no properties that a path can reach",
                    declarations.blockNames(),
                    hint);
        }
        String message = "there is no block '" + name + "'" + (wrong == 0 ? "" : " in " + path.get(wrong - 1));
        String hint = "a path names blocks from the outside in, as in Grid.Bess.capacity";
        return unknown(Code.UNKNOWN_NAME, reference, wrong, message, declarations.blockNames(), hint);
    }

    private static Target ambiguous(Reference reference, List<String> path, List<Block> fitting) {
        if (fitting.stream().map(Blocks::names).distinct().count() == 1) {
            return new Target.Unknown(Optional.empty());
        }
        String rest = reference.getPath().stream()
                .skip(path.size())
                .map(name -> "." + name)
                .collect(Collectors.joining());
        List<String> choices = fitting.stream()
                .limit(5)
                .map(block -> String.join(".", Blocks.names(block)) + rest)
                .toList();
        return new Target.Unknown(Optional.of(Diagnostic.of(
                Code.AMBIGUOUS_NAME,
                Places.of(reference),
                fitting.size() + " blocks are called '" + String.join(".", path) + "'",
                "write " + String.join(" or ", choices),
                choices)));
    }

    static Target unknown(
            Code code, Reference reference, int segment, String message, Collection<String> known, String hint) {
        Optional<String> nearest = Spelling.nearest(reference.getPath().get(segment), known);
        return new Target.Unknown(Optional.of(Diagnostic.of(
                code,
                Places.of(reference, segment),
                message,
                nearest.map(Spelling::question).orElse(hint),
                nearest.stream().toList())));
    }
}
