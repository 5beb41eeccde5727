package org.flexfolio.dsl.ide.diagram.model;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Limits;
import org.flexfolio.dsl.catalogue.Measure;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.catalogue.VariationKind;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.folio.Ageing;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Definition;
import org.flexfolio.dsl.folio.Replacement;
import org.flexfolio.dsl.folio.Unreadable;
import org.flexfolio.dsl.ide.diagram.scene.Source;
import org.flexfolio.dsl.resolve.Evaluator;
import org.flexfolio.dsl.resolve.Form;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.Sampler;
import org.flexfolio.dsl.resolve.Term;
import org.flexfolio.dsl.resolve.Terms;
import org.flexfolio.dsl.resolve.Value;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.scoping.Slot;
import org.flexfolio.dsl.source.Places;
import org.flexfolio.dsl.source.SourceFile;
import org.flexfolio.dsl.validation.Analysis;

/** Describes blocks with the values that they have in one scenario, or as written. */
final class Nodes {
    private final Evaluator evaluator;
    private final Handles handles;
    private final Blame blame;
    private final Values values;

    Nodes(Analysis analysis, Handles handles, Evaluator evaluator, Optional<Sampler> sampler) {
        this.evaluator = evaluator;
        this.handles = handles;
        this.blame = new Blame(analysis.diagnostics(), evaluator);
        this.values = new Values(sampler);
    }

    static Source source(Place place) {
        return new Source(place.file(), place.offset(), place.length());
    }

    /** With all inside it. */
    Node of(Outline outline) {
        if (outline.size() > Limits.BLOCKS_PER_PORTFOLIO + 1) {
            return of(new Outline(outline.heading(), outline.kind(), List.of())).captioned("too large to draw");
        }
        List<Node> children = outline.children().stream()
                .filter(child -> !(child.heading() instanceof Ageing
                        && outline.is(BlockKind.STORAGE::equals)
                        && outline.heading() instanceof Block))
                .map(this::of)
                .toList();
        return outline.heading() instanceof Block block ? of(block, children) : unfinished(outline, children);
    }

    /** A storage also shows its ageing, which may be inherited or made by a {@code set}. */
    Node of(Block block, List<Node> children) {
        BlockKind kind = BlockKind.of(block);
        Stream<Property> ageing = kind == BlockKind.STORAGE ? BlockKind.AGEING.properties().stream() : Stream.empty();
        List<Row> rows = Stream.concat(
                        kind.properties().stream().flatMap(property -> row(block, property, property.name()).stream()),
                        ageing.flatMap(
                                property -> row(block, property, new Slot.OfBlock(block, property).member()).stream()))
                .toList();
        return of(block, kind, rows, children);
    }

    /** With the values that it has in the scenario, from whichever {@code finance} they come. */
    Node ofFinance(Instance finance) {
        List<Row> rows = finance.stated().stream()
                .flatMap(property -> row(finance.slot(property.name()).block(), property, property.name()).stream())
                .toList();
        return of(finance.block(), finance.kind(), rows, List.of()).named(finance.name());
    }

    /** A scenario's sweeps, sensitivities and break-even searches, if it has any. */
    Optional<Node> ofVariations(Block scenario) {
        Stream<Replacement> faulty = Blocks.members(scenario, Replacement.class).stream()
                .filter(statement -> VariationKind.of(statement).isPresent()
                        && !blame.own(statement).isEmpty());
        List<Row> rows = Stream.concat(evaluator.bindings().variations().keySet().stream(), faulty)
                .distinct()
                .map(statement -> {
                    VariationKind kind = VariationKind.of(statement).orElseThrow();
                    String label = kind.keyword() + " "
                            + String.join(".", statement.getTarget().getPath());
                    String written = Written.value(statement).replaceAll("\\s+", " ");
                    return new Row(
                            label,
                            written,
                            Row.Standing.REPLACED,
                            false,
                            kind.meaning() + "\n= " + written,
                            source(Places.of(statement.getValue())),
                            blame.own(statement));
                })
                .toList();
        List<Problem> problems =
                rows.stream().flatMap(row -> row.problems().stream()).toList();
        return rows.stream()
                .findFirst()
                .map(first -> new Node(
                        Optional.of(BlockKind.SCENARIO),
                        "variations",
                        "further runs of " + scenario.getName(),
                        "The numbers for which it tries several values.",
                        first.source(),
                        Optional.empty(),
                        rows,
                        problems,
                        List.of()));
    }

    private Node of(Block block, BlockKind kind, List<Row> rows, List<Node> children) {
        Set<Problem> problems = new LinkedHashSet<>();
        for (Block written : Stream.concat(
                        Stream.of(block), Blocks.ownPart(block).filter(Ageing.class::isInstance).stream())
                .toList()) {
            problems.addAll(blame.own(written));
            written.getMembers().stream()
                    .filter(member -> !Outline.isHeading(member))
                    .forEach(member -> problems.addAll(blame.own(member)));
        }
        rows.forEach(row -> problems.addAll(row.problems()));
        String base = Blocks.baseFeature(block)
                .map(feature -> Places.written(block, feature))
                .orElse("");
        String caption = kind == BlockKind.UNCERTAINTY
                ? "bids on forecasts"
                : kind == BlockKind.FINANCE
                        ? "the business case"
                        : kind.opening() + (base.isEmpty() ? "" : " extends " + base);
        if (evaluator.groupAround(block).equals(Optional.of(block))
                && evaluator.value(block, Property.ROWS) instanceof Value.Rows table) {
            caption = String.format(Locale.ROOT, "%,d × %s", table.table().size(), caption);
        }
        String tooltip = Stream.concat(
                        Stream.of(
                                kind.declaresName() ? kind.opening() + " " + Blocks.path(block) : Blocks.title(block),
                                kind.meaning()),
                        rows.stream().map(row -> row.property() + ": " + row.value()))
                .collect(Collectors.joining("\n"));
        return new Node(
                Optional.of(kind),
                block.getName(),
                caption,
                tooltip,
                source(Places.ofName(block), block),
                handles.of(block),
                rows,
                List.copyOf(problems),
                children);
    }

    private Node unfinished(Outline outline, List<Node> children) {
        Unreadable statement = (Unreadable) outline.heading();
        String opening = outline.kind().map(BlockKind::opening).orElse("");
        String name = String.join(" ", Outline.words(statement))
                .substring(opening.length())
                .strip();
        Place place = Places.of(statement);
        return new Node(
                outline.kind(),
                name.isEmpty() ? "?" : name,
                opening.isEmpty() ? "not understood" : opening + ", unfinished",
                "This heading does not parse.",
                new Source(place.file(), place.offset(), statement.getText().length()),
                Optional.empty(),
                List.of(),
                blame.own(statement),
                children);
    }

    private Optional<Row> row(Block block, Property property, String label) {
        Definition statement = evaluator.bindings().settings(block).get(property.name());
        boolean isSize = (property.measure() == Measure.POWER || property.measure() == Measure.ENERGY)
                && !property.name().equals("forecast");
        String meaning = label + ": " + property.meaning();
        if (statement == null) {
            return Defaults.shown(block, property, evaluator)
                    .map(value -> new Row(
                            property.name(),
                            value,
                            Row.Standing.DEFAULT,
                            isSize,
                            meaning + "\nThis is the default.",
                            source(Places.ofName(block), block),
                            List.of()));
        }
        Slot slot = new Slot.OfBlock(block, property);
        Value value = evaluator.value(slot);
        return Optional.of(new Row(
                label,
                values.show(value, property, statement, evaluator.bindings()),
                VariationKind.probes(statement)
                        ? Row.Standing.DEFAULT
                        : statement instanceof Replacement ? Row.Standing.REPLACED : Row.Standing.WRITTEN,
                isSize,
                meaning + "\n= " + Written.value(statement) + provenance(block, statement) + data(value),
                source(Places.of(statement.getValue()), block),
                List.copyOf(blame.behind(slot, statement))));
    }

    /** A preset has no file to go to, so what stands in one leads to the nearest text of the user's. */
    private Source source(Place place, Block block) {
        if (!SourceFile.of(place.element()).isStandard()) {
            return source(place);
        }
        return source(Places.ofName(
                SourceFile.of(block).isStandard()
                        ? evaluator.bindings().scenario().map(Block.class::cast).orElse(block)
                        : block));
    }

    private static String provenance(Block block, Definition statement) {
        return Blocks.parent(statement)
                .map(Blocks::owner)
                .filter(holder -> !holder.equals(Blocks.owner(block)))
                .map(holder ->
                        (statement instanceof Replacement ? "\nSet in scenario " : "\nFrom ") + holder.getName() + ".")
                .orElse("");
    }

    private static String data(Value value) {
        if (!(value instanceof Term term) || term.isConstant()) {
            return "";
        }
        return Terms.within(term).stream()
                .map(Term::form)
                .flatMap(form -> form instanceof Form.Read read
                        ? Stream.of("\n" + read.reading().describe())
                        : Stream.empty())
                .limit(2)
                .collect(Collectors.joining());
    }
}
