package org.flexfolio.dsl.validation;

import java.util.List;
import java.util.stream.Collectors;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.diagnostics.Spelling;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Setting;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.Value;
import org.flexfolio.dsl.scoping.Bindings;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.source.Places;

/** A block that is used has all its required properties. */
final class CompletenessRules {
    private CompletenessRules() {}

    static void check(Block block, Bindings bindings, Code code, Report report) {
        BlockKind kind = BlockKind.of(block);
        List<String> missing = bindings.missing(block).stream()
                .filter(name -> !isMisspelt(name, block, kind))
                .toList();
        if (Blocks.isWhole(block)) {
            refuse(block, kind, missing, code, report);
        }
    }

    /** A part is made of those of all that its owner extends. */
    static void checkPart(Instance part, Block owner, Report report) {
        List<Block> written = Blocks.parts(owner);
        List<String> missing = part.kind().properties().stream()
                .filter(Property::isRequired)
                .map(Property::name)
                .filter(name -> part.statement(name).isEmpty()
                        && written.stream().noneMatch(block -> isMisspelt(name, block, part.kind())))
                .toList();
        if (Blocks.isWhole(owner) && written.stream().allMatch(Blocks::isWhole)) {
            refuse(part.block(), part.kind(), missing, Code.MISSING_PROPERTY, report);
        }
    }

    private static void refuse(Block block, BlockKind kind, List<String> missing, Code code, Report report) {
        if (!missing.isEmpty()) {
            String examples = missing.stream()
                    .map(name -> kind.property(name).orElseThrow())
                    .map(CompletenessRules::example)
                    .collect(Collectors.joining("; "));
            boolean written = BlockKind.of(block) == kind;
            String message = (written ? "" : "the " + kind.keyword() + " of ") + Blocks.title(block) + " needs "
                    + String.join(" and ", missing);
            report.add(
                    code,
                    Places.ofName(block),
                    message,
                    "add, for example: " + (written ? examples : kind.keyword() + " { " + examples + " }"),
                    written ? missing : List.of());
        }
    }

    /** The word that {@code choice} has works only with another property. */
    static void checkNeeded(Instance instance, String choice, String needed, Report report) {
        if (instance.statement(needed).isEmpty()
                && instance.value(choice) instanceof Value.Word chosen
                && Blocks.isWhole(instance.block())
                && !isMisspelt(needed, instance.block(), instance.kind())) {
            String message = instance.name() + " needs " + needed + " for " + choice + " = " + chosen.word();
            report.add(
                    Code.MISSING_PROPERTY,
                    instance.place(choice),
                    message,
                    "add the measured series: " + needed + " = read(...)");
        }
    }

    private static String example(Property property) {
        return property.name() + " = " + property.example();
    }

    /** An unknown property that was meant to be this one has its own fault. */
    private static boolean isMisspelt(String name, Block block, BlockKind kind) {
        return Blocks.lineage(block).stream()
                .flatMap(level -> Blocks.members(level, Setting.class).stream())
                .filter(setting -> kind.property(setting.getName()).isEmpty())
                .flatMap(setting -> Spelling.nearest(setting.getName(), kind.propertyNames()).stream())
                .anyMatch(name::equals);
    }
}
