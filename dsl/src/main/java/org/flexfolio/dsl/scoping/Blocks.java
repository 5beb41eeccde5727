package org.flexfolio.dsl.scoping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.folio.Ageing;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Finance;
import org.flexfolio.dsl.folio.FolioPackage.Literals;
import org.flexfolio.dsl.folio.Member;
import org.flexfolio.dsl.folio.Portfolio;
import org.flexfolio.dsl.folio.Scenario;
import org.flexfolio.dsl.folio.Uncertainty;
import org.flexfolio.dsl.folio.Unreadable;

/** How blocks nest and inherit. Every answer is finite, also for a model with faults. */
public final class Blocks {
    private Blocks() {}

    public static <T extends Member> List<T> members(Block block, Class<T> type) {
        List<T> members = new ArrayList<>();
        for (Member member : block.getMembers()) {
            if (type.isInstance(member)) {
                members.add(type.cast(member));
            }
        }
        return Collections.unmodifiableList(members);
    }

    /** The blocks inside that may stand there. */
    public static List<Block> children(Block block) {
        BlockKind kind = BlockKind.of(block);
        return members(block, Block.class).stream()
                .filter(child -> kind.mayHold(BlockKind.of(child)))
                .toList();
    }

    /** The block and all inside it, in the order written. */
    public static Stream<Block> tree(Block block) {
        return Stream.concat(Stream.of(block), children(block).stream().flatMap(Blocks::tree));
    }

    public static Optional<Block> parent(EObject element) {
        return element.eContainer() instanceof Block parent ? Optional.of(parent) : Optional.empty();
    }

    /** The block, then those around it. */
    public static List<Block> outward(Block block) {
        return Stream.iterate(Optional.of(block), Optional::isPresent, inner -> parent(inner.orElseThrow()))
                .map(Optional::orElseThrow)
                .toList();
    }

    public static Block outermost(Block block) {
        List<Block> outward = outward(block);
        return outward.get(outward.size() - 1);
    }

    /** The names from the outermost block to this one. */
    public static List<String> names(Block block) {
        List<String> names =
                new ArrayList<>(outward(block).stream().map(Block::getName).toList());
        Collections.reverse(names);
        return names;
    }

    /** For messages: its keyword and its name, such as {@code storage Bess}. */
    public static String title(Block block) {
        return BlockKind.of(block).isNameless()
                ? block.getName()
                : BlockKind.of(block).keyword() + " " + block.getName();
    }

    /** The dotted path below the portfolio, such as {@code Grid.North.Bess}; a top-level block's is its name. */
    public static String path(Block block) {
        List<String> names = names(block);
        return names.stream().skip(names.size() > 1 ? 1 : 0).collect(Collectors.joining("."));
    }

    /** The feature that {@code extends} sets, for the kinds of block that have one. */
    public static Optional<EReference> baseFeature(Block block) {
        return Optional.ofNullable((EReference) block.eClass().getEStructuralFeature("base"));
    }

    /** What the block extends, if that exists, whatever its kind. */
    public static Optional<Block> declaredBase(Block block) {
        return baseFeature(block).map(feature -> (Block) block.eGet(feature)).filter(base -> !base.eIsProxy());
    }

    /** The block, what it extends, and so on. */
    public static List<Block> lineage(Block block) {
        Set<Block> lineage = new LinkedHashSet<>();
        Optional<Block> next = Optional.of(block);
        while (next.isPresent() && next.get().eClass() == block.eClass() && lineage.add(next.get())) {
            next = declaredBase(next.get());
        }
        return List.copyOf(lineage);
    }

    /** Whether all that the block sets or inherits is known: no statement is unreadable, and no base is in doubt. */
    public static boolean isWhole(Block block) {
        List<Block> lineage = lineage(block);
        Block last = lineage.get(lineage.size() - 1);
        return baseFeature(last).filter(last::eIsSet).isEmpty()
                && lineage.stream()
                        .allMatch(each -> members(each, Unreadable.class).isEmpty());
    }

    /** The scenario in the lineage that says {@code for}. */
    public static Optional<Scenario> namingPortfolio(Scenario scenario) {
        return lineage(scenario).stream()
                .map(Scenario.class::cast)
                .filter(each -> each.eIsSet(Literals.SCENARIO__PORTFOLIO))
                .findFirst();
    }

    /** The scenario's own, or else that of the nearest scenario that it extends. */
    public static Optional<Uncertainty> uncertainty(Scenario scenario) {
        return lineage(scenario).stream()
                .flatMap(level -> members(level, Uncertainty.class).stream())
                .findFirst();
    }

    public static Optional<Portfolio> portfolio(Scenario scenario) {
        return namingPortfolio(scenario).map(Scenario::getPortfolio).filter(portfolio -> !portfolio.eIsProxy());
    }

    /** The block whose settings those of a part count as; any other block itself. */
    public static Block owner(Block block) {
        return block instanceof Ageing || block instanceof Finance
                ? parent(block)
                        .filter(parent -> BlockKind.of(parent).mayHold(BlockKind.of(block)))
                        .orElse(block)
                : block;
    }

    /** The {@code ageing} or {@code finance} that is written in the block itself. */
    public static Optional<Block> ownPart(Block block) {
        return children(block).stream()
                .filter(child -> BlockKind.of(child).isPart())
                .findFirst();
    }

    /** Those of the block and of what it extends, nearest first. */
    public static List<Block> parts(Block block) {
        return lineage(block).stream().flatMap(level -> ownPart(level).stream()).toList();
    }

    /** Its own and inherited ones, the oldest first. One with the name of an inherited one takes its place. */
    public static List<Block> cashFlows(Block scenario) {
        Map<String, Block> byName = new LinkedHashMap<>();
        List<Block> parts = parts(scenario);
        for (int i = parts.size() - 1; i >= 0; i--) {
            children(parts.get(i)).forEach(flow -> byName.put(flow.getName(), flow));
        }
        return List.copyOf(byName.values());
    }

    /** Whether the block holds a nameless block of this kind, and so can take no other. */
    public static boolean hasItsOne(Block block, BlockKind kind) {
        return kind.isNameless() && children(block).stream().anyMatch(child -> BlockKind.of(child) == kind);
    }
}
