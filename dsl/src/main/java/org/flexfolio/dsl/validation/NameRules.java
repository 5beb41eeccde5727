package org.flexfolio.dsl.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EReference;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.FolioPackage.Literals;
import org.flexfolio.dsl.folio.Let;
import org.flexfolio.dsl.folio.Member;
import org.flexfolio.dsl.folio.Scenario;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.scoping.Declarations;
import org.flexfolio.dsl.source.Places;
import org.flexfolio.dsl.source.SourceFile;

/** Names are unique where they are declared, and {@code extends} and {@code for} name the right kind of block. */
public final class NameRules {
    private static final int LONGEST_SCENARIO_NAME = 80;

    private final Report report;

    public NameRules(Report report) {
        this.report = report;
    }

    /** Checks a file together with all that it imports. */
    public void check(SourceFile root) {
        Map<String, Member> declared = new HashMap<>();
        for (SourceFile file : root.visible()) {
            for (Member member : file.model().getMembers()) {
                if (member instanceof Let let) {
                    unique("let " + let.getName(), let, declared);
                } else if (member instanceof Block block) {
                    if (unique(block.getName(), block, declared) && block instanceof Scenario) {
                        checkFolderName(block, declared);
                    }
                    Blocks.tree(block).forEach(this::checkBlock);
                }
            }
        }
    }

    /** A scenario names a folder of results, and many file systems ignore letter case. */
    private void checkFolderName(Block scenario, Map<String, Member> declared) {
        unique("folder " + scenario.getName().toLowerCase(Locale.ROOT), scenario, declared);
        if (scenario.getName().length() > LONGEST_SCENARIO_NAME) {
            String message = "a scenario's name has at most " + LONGEST_SCENARIO_NAME + " characters";
            report.add(Code.TOO_LARGE, Places.ofName(scenario), message, "it names a folder, so shorten it");
        }
    }

    private void checkBlock(Block block) {
        Map<String, Member> declared = new HashMap<>();
        Blocks.children(block).forEach(child -> unique(child.getName(), child, declared));
        Blocks.baseFeature(block).filter(block::eIsSet).ifPresent(feature -> checkBase(block, feature));
        if (block instanceof Scenario scenario && scenario.eIsSet(Literals.SCENARIO__PORTFOLIO)) {
            if (scenario.getPortfolio().eIsProxy()) {
                unresolved(block, Literals.SCENARIO__PORTFOLIO, BlockKind.PORTFOLIO);
            }
        }
    }

    private void checkBase(Block block, EReference feature) {
        Optional<Block> base = Blocks.declaredBase(block);
        List<Block> lineage = Blocks.lineage(block);
        if (base.isEmpty() || base.get().eClass() != block.eClass()) {
            unresolved(block, feature, BlockKind.of(block));
        } else if (Blocks.declaredBase(lineage.get(lineage.size() - 1)).equals(Optional.of(block))) {
            String circle = lineage.stream().limit(20).map(Block::getName).collect(Collectors.joining(" extends "));
            report.add(
                    Code.CIRCULAR,
                    Places.of(block, feature),
                    circle + " extends " + block.getName(),
                    "remove one 'extends'");
        }
    }

    private void unresolved(Block block, EReference feature, BlockKind wanted) {
        String name = Places.written(block, feature);
        Place place = Places.of(block, feature);
        Declarations declarations = Declarations.at(block);
        List<String> known = declarations.topBlocks(Block.class).stream()
                .filter(other -> wanted.eClass().isInstance(other) && !other.equals(block))
                .map(Block::getName)
                .toList();
        String hint = known.isEmpty()
                ? "declare " + wanted.opening() + " " + name + " at the top of a file"
                : "name one of " + String.join(", ", known);
        Optional<Block> other = declarations.topBlock(name);
        if (other.isPresent()) {
            String message =
                    name + " is declared as " + BlockKind.of(other.get()).opening() + ", not as " + wanted.opening();
            report.add(Code.WRONG_BASE, place, message, hint);
        } else if (!declarations.mayHide(name)) {
            String message = "there is no " + wanted.opening() + " '" + name + "' at the top of a file";
            report.unknown(Code.UNKNOWN_NAME, place, message, name, known, hint);
        }
    }

    private boolean unique(String key, Member member, Map<String, Member> declared) {
        Member first = declared.putIfAbsent(key, member);
        if (first != null) {
            Place place = Places.ofName(member);
            Place earlier = Places.ofName(first);
            Origin origin = earlier.origin();
            String where = earlier.file().equals(place.file()) ? "on line " + origin.line() : "at " + origin;
            boolean joinable =
                    member instanceof Block block && !BlockKind.of(block).declaresName();
            String hint = member instanceof Let
                    ? "rename one; a scenario changes a value with 'set'"
                    : joinable ? "join the two" : "rename one";
            report.add(Code.DUPLICATE_NAME, place, "'" + Places.text(earlier) + "' is already declared " + where, hint);
        }
        return first == null;
    }
}
