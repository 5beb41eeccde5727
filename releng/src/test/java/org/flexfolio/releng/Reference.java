package org.flexfolio.releng;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.dsl.analysis.Analyser;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Builtin;
import org.flexfolio.dsl.catalogue.CalendarValue;
import org.flexfolio.dsl.catalogue.Decision;
import org.flexfolio.dsl.catalogue.Limits;
import org.flexfolio.dsl.catalogue.Measure;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.catalogue.Range;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.folio.Market;
import org.flexfolio.dsl.folio.Setting;
import org.flexfolio.dsl.folio.Storage;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.scoping.Declarations;
import org.flexfolio.dsl.source.Places;
import org.flexfolio.dsl.source.SourceFile;
import org.flexfolio.dsl.source.StandardLibrary;
import org.flexfolio.runtime.launch.RunCode;
import org.flexfolio.runtime.results.Caveat;
import org.flexfolio.runtime.sweep.SweepCode;

/** The manual's tables that come from the catalogue and the codes, by the name of their marker. */
final class Reference {
    private Reference() {}

    static Map<String, String> tables() {
        Map<String, String> tables = new LinkedHashMap<>();
        tables.put(
                "properties",
                Stream.of(BlockKind.values()).map(Reference::block).collect(Collectors.joining("\n")));
        tables.put(
                "functions",
                table(
                        "Function|Gives",
                        Stream.of(Builtin.values()).map(each -> code(each.example()) + "|" + each.meaning())));
        tables.put(
                "arguments",
                table(
                        "Argument|Of|Example|Meaning",
                        Stream.of(Builtin.values())
                                .flatMap(function -> function.parameters().stream()
                                        .map(each -> code(each.name()) + "|" + code(function.word()) + "|"
                                                + (each.words().isEmpty()
                                                        ? code(each.example())
                                                        : codes(each.words().stream()))
                                                + "|" + each.meaning()))));
        tables.put(
                "calendar",
                table(
                        "Name|Value",
                        Stream.of(CalendarValue.values()).map(each -> code(each.word()) + "|" + each.meaning())));
        tables.put(
                "decisions",
                table(
                        "Decision|Of|Meaning",
                        Stream.of(Decision.values())
                                .map(each -> code(each.word()) + "|"
                                        + codes(Stream.of(BlockKind.values())
                                                .filter(kind -> kind.decisions().contains(each))
                                                .map(BlockKind::keyword))
                                        + "|" + each.meaning())));
        tables.put("presets", presets());
        tables.put("technologies", technologies());
        tables.put("limits", limits());
        tables.put(
                "model-codes",
                table(
                        "Code|Kind|Meaning",
                        Stream.of(Code.values())
                                .map(each -> code(each.code()) + "|"
                                        + each.severity().name().toLowerCase(Locale.ROOT) + "|" + each.meaning())));
        tables.put(
                "data-codes",
                table(
                        "Code|Meaning",
                        Stream.of(DataCode.values()).map(each -> code(each.code()) + "|" + each.meaning())));
        tables.put(
                "run-codes",
                table(
                        "Code|Meaning",
                        Stream.concat(
                                Stream.of(RunCode.values()).map(each -> code(each.code()) + "|" + each.meaning()),
                                Stream.of(Caveat.values()).map(each -> code(each.code()) + "|" + each.meaning()))));
        tables.put(
                "sweep-codes",
                table(
                        "Code|Meaning",
                        Stream.of(SweepCode.values()).map(each -> code(each.code()) + "|" + each.meaning())));
        return tables;
    }

    private static String block(BlockKind kind) {
        String heading = "### " + code(kind.opening()) + "\n\n" + kind.meaning();
        for (BlockKind earlier : List.of(BlockKind.values()).subList(0, kind.ordinal())) {
            if (!kind.properties().isEmpty() && earlier.properties().equals(kind.properties())) {
                return heading + " It has the properties of " + code(earlier.opening()) + ".\n";
            }
        }
        return kind.properties().isEmpty()
                ? heading + " It has no properties.\n"
                : heading + "\n\n"
                        + table(
                                "Property|Value|Default|Meaning",
                                kind.properties().stream().map(Reference::row));
    }

    private static String row(Property property) {
        boolean choice = property.measure() == Measure.CHOICE;
        List<String> value = new ArrayList<>(List.of(
                choice
                        ? "one of " + codes(property.words().stream())
                        : property.measure().description()));
        if (property.range() != Range.ANY) {
            value.add(property.range().description());
        }
        property.words().stream().filter(word -> !choice).forEach(word -> value.add("or " + code(word)));
        value.addAll(property.alternatives());
        if (property.varies()) {
            value.add("may vary");
        }
        String unless = property.isRequired() && !property.standsFor().isEmpty()
                ? ", unless " + codes(property.standsFor().stream()) + " are set"
                : "";
        return code(property.name()) + "|" + String.join("; ", value) + "|"
                + property.fallback().description() + unless + "|" + property.meaning();
    }

    private static String presets() {
        SourceFile library = Analyser.parse(StandardLibrary.MARKETS.path(), path -> Optional.empty());
        return table(
                "Preset|Kind|Sets",
                Declarations.at(library.model()).topBlocks(Market.class).stream()
                        .map(preset -> code(preset.getName()) + "|"
                                + code(BlockKind.of(preset).keyword()) + "|"
                                + codes(preset.getMembers().stream()
                                        .map(Places::of)
                                        .map(Places::text))));
    }

    private static String technologies() {
        SourceFile library = Analyser.parse(StandardLibrary.TECHNOLOGIES.path(), path -> Optional.empty());
        return table(
                "Preset|Sets",
                Declarations.at(library.model()).topBlocks(Storage.class).stream()
                        .map(preset -> code(preset.getName()) + "|"
                                + Blocks.declaredBase(preset)
                                        .map(base -> "As " + code(base.getName()))
                                        .orElse("")
                                + codes(Blocks.tree(preset)
                                        .flatMap(block -> Blocks.members(block, Setting.class).stream())
                                        .map(Places::of)
                                        .map(Places::text))));
    }

    private static String limits() {
        return table(
                "What|At most",
                Stream.of(
                        "Steps in a scenario|" + count(TimeGrid.MAX_STEPS),
                        "Size of a `.folio` file|" + (Limits.FILE_BYTES >> 20) + " MB",
                        "Files in a model|" + count(Limits.IMPORTED_FILES),
                        "Blocks in a portfolio|" + count(Limits.BLOCKS_PER_PORTFOLIO),
                        "Quantiles of an uncertainty|" + Limits.QUANTILES,
                        "Years of a project|" + Limits.PROJECT_YEARS,
                        "Points of a scenario's sweeps and sensitivities|" + count(Limits.POINTS),
                        "Levels of brackets or braces|" + Limits.NESTING,
                        "Operators in an expression, or in one element of a list|" + Limits.OPERATORS,
                        "Operators and names from a property down to its numbers|" + count(Limits.DEPTH),
                        "A value in MW, MWh or hours|" + count((long) Limits.MAGNITUDE),
                        "An amount of money or a price|" + count((long) Limits.MONEY_MAGNITUDE)));
    }

    private static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    private static String table(String heading, Stream<String> rows) {
        return line(heading) + "|" + "---|".repeat(heading.split("\\|").length) + "\n"
                + rows.map(Reference::line).collect(Collectors.joining());
    }

    private static String line(String cells) {
        return "| " + cells.replace("|", " | ") + " |\n";
    }

    private static String codes(Stream<String> words) {
        return words.map(Reference::code).collect(Collectors.joining(", "));
    }

    private static String code(String text) {
        return "`" + text + "`";
    }
}
