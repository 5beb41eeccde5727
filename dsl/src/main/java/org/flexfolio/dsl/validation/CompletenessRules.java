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
        if (!missing.isEmpty() && Blocks.isWhole(block)) {
            String examples = missing.stream()
                    .map(name -> kind.property(name).orElseThrow())
                    .map(CompletenessRules::example)
                    .collect(Collectors.joining("; "));
            String message = kind.keyword() + " " + block.getName() + " needs " + String.join(" and ", missing);
            report.add(code, Places.ofName(block), message, "add, for example: " + examples, missing);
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
