package org.flexfolio.dsl.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Limits;
import org.flexfolio.dsl.catalogue.VariationKind;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Definition;
import org.flexfolio.dsl.folio.Import;
import org.flexfolio.dsl.folio.Let;
import org.flexfolio.dsl.folio.Member;
import org.flexfolio.dsl.folio.PowerSystem;
import org.flexfolio.dsl.folio.Replacement;
import org.flexfolio.dsl.folio.Requirement;
import org.flexfolio.dsl.folio.Scenario;
import org.flexfolio.dsl.folio.Setting;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.source.Places;
import org.flexfolio.dsl.source.SourceFile;

/** What may stand in which block, and which properties a block has. */
final class StructureRules {
    private final Report report;

    StructureRules(Report report) {
        this.report = report;
    }

    void check(SourceFile file) {
        for (Member member : file.model().getMembers()) {
            if (member instanceof Block block && BlockKind.of(block).mayStandAtTop()) {
                checkSize(block);
                Blocks.tree(block).forEach(this::checkMembers);
            } else if (!(member instanceof Let || member instanceof Import)) {
                misplaced(member, "at the top of a file");
            }
        }
    }

    private void checkSize(Block block) {
        long size = Blocks.tree(block).count() - 1;
        if (size > Limits.BLOCKS_PER_PORTFOLIO) {
            String message =
                    block.getName() + " holds " + size + " blocks; the limit is " + Limits.BLOCKS_PER_PORTFOLIO;
            report.add(Code.TOO_LARGE, Places.ofName(block), message, "merge like assets, or split the portfolio");
        }
    }

    private void checkMembers(Block block) {
        BlockKind kind = BlockKind.of(block);
        Map<String, Definition> stated = new HashMap<>();
        for (Member member : block.getMembers()) {
            if (member instanceof Setting setting) {
                checkSetting(setting, kind, stated);
            } else if (member instanceof Block inner
                    ? !kind.mayHold(BlockKind.of(inner))
                    : !(block instanceof Scenario
                            && (member instanceof Replacement || member instanceof Requirement))) {
                misplaced(member, "in " + Blocks.title(block));
            }
        }
        checkConflicts(kind, stated, report);
    }

    private void checkSetting(Setting setting, BlockKind kind, Map<String, Definition> stated) {
        String name = setting.getName();
        if (kind.property(name).isEmpty()) {
            Optional<String> owners = Stream.of(BlockKind.values())
                    .filter(other -> other.property(name).isPresent())
                    .map(BlockKind::opening)
                    .reduce((some, next) -> some + ", " + next);
            String hint = owners.map(others -> "it is a property of " + others)
                    .orElse(
                            kind.properties().isEmpty()
                                    ? "it holds blocks only"
                                    : "it has " + String.join(", ", kind.propertyNames()));
            String message = kind.opening() + " has no property '" + name + "'";
            report.unknown(Code.UNKNOWN_PROPERTY, Places.ofName(setting), message, name, kind.propertyNames(), hint);
            return;
        }
        Definition first = stated.putIfAbsent(name, setting);
        if (first != null) {
            repeated(name, first, setting, report);
        }
    }

    static void repeated(String name, Definition first, Definition again, Report report) {
        String message = name + " is already set on line "
                + Places.ofName(first).origin().line();
        report.add(Code.REPEATED_PROPERTY, Places.ofName(again), message, "remove one of the two");
    }

    /** {@code stated} is what one block sets, or what one scenario sets in one block. */
    static void checkConflicts(BlockKind kind, Map<String, Definition> stated, Report report) {
        stated.forEach((name, statement) -> {
            List<String> parts = kind.propertyWithPart(name).orElseThrow().standsFor();
            for (String part : parts) {
                Definition other = stated.get(part);
                if (other != null) {
                    String hint = "set either " + name + ", or " + String.join(" and ", parts);
                    report.add(
                            Code.CONFLICTING_PROPERTIES,
                            Places.ofName(other),
                            part + " is set beside " + name + ", which already gives it",
                            hint);
                }
            }
        });
    }

    private void misplaced(Member member, String where) {
        String what;
        String hint;
        if (member instanceof Block block) {
            BlockKind kind = BlockKind.of(block);
            what = Blocks.title(block);
            boolean ofSystem = kind == BlockKind.ZONE
                    || kind == BlockKind.LINE
                    || kind == BlockKind.RESERVE
                    || kind == BlockKind.HYDRO
                    || (Blocks.outermost(block) instanceof PowerSystem
                            && (kind.isAsset() || BlockKind.PORTFOLIO.mayHold(kind)));
            hint = ofSystem
                    ? "a system holds lines, reserves and zones, and a zone holds assets"
                    : kind == BlockKind.AGEING
                            ? "move it into a storage"
                            : kind == BlockKind.FINANCE || kind == BlockKind.CASH_FLOW
                                    ? "a scenario holds a finance, which holds cash flows"
                                    : !kind.declaresName()
                                            ? "a scenario holds an uncertainty, which holds errors"
                                            : kind.mayStandAtTop() && !kind.isAsset()
                                                    ? "move it to the top of the file"
                                                    : "a portfolio holds clusters, which hold sites, which hold assets; a level may be left out";
        } else if (member instanceof Setting setting) {
            what = "the setting '" + setting.getName() + "'";
            hint = "to name a value, write 'let " + setting.getName() + " = ...'";
        } else if (member instanceof Let || member instanceof Import) {
            what = member instanceof Let ? "'let'" : "'import'";
            hint = "move it to the top of the file";
        } else if (member instanceof Replacement || member instanceof Requirement) {
            what = member instanceof Replacement replacement
                    ? "'" + VariationKind.keywordOf(replacement) + "'"
                    : "'require'";
            hint = "move it into a scenario";
        } else {
            return;
        }
        Place place = Places.ofName(member);
        report.add(Code.MISPLACED, place, what + " cannot stand " + where, hint);
    }
}
