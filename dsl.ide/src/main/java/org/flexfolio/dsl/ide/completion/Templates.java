package org.flexfolio.dsl.ide.completion;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Measure;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Let;
import org.flexfolio.dsl.folio.Portfolio;
import org.flexfolio.dsl.folio.PowerSystem;
import org.flexfolio.dsl.ide.structure.DocComments;
import org.flexfolio.dsl.ide.text.Lines;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.source.SourceFile;
import org.flexfolio.dsl.syntax.Token;

/** Whole blocks that are valid as they are inserted, and the words of a heading. */
final class Templates {
    private static final String INDENT = "  ";
    private static final Map<BlockKind, String> USUAL_NAMES = Map.of(
            BlockKind.PORTFOLIO,
            "Park",
            BlockKind.SYSTEM,
            "Country",
            BlockKind.CLUSTER,
            "Grid",
            BlockKind.STORAGE,
            "Bess",
            BlockKind.DAY_AHEAD,
            "Spot",
            BlockKind.FIXED_PRICE,
            "Contract",
            BlockKind.SCENARIO,
            "Base",
            BlockKind.CASH_FLOW,
            "Payment");

    private final Cursor cursor;
    private final Scope scope;
    private final Offers offers;
    private final String newLine;

    Templates(Cursor cursor, Scope scope, Offers offers) {
        this.cursor = cursor;
        this.scope = scope;
        this.offers = offers;
        Lines lines = cursor.lines();
        this.newLine = lines.lineBreak() + lines.indentation(cursor.start());
    }

    void offerBlocks() {
        if (cursor.section().isEmpty()
                && scope.declarations().topBlocks(Block.class).stream()
                        .allMatch(block -> SourceFile.of(block).isStandard())) {
            offerModel();
        }
        List<BlockKind> kinds = Stream.of(BlockKind.values())
                .filter(kind -> cursor.section().isEmpty()
                        ? kind.mayStandAtTop()
                        : cursor.kind().filter(outer -> outer.mayHold(kind)).isPresent())
                .filter(kind -> scope.block()
                        .filter(outer -> Blocks.hasItsOne(outer, kind))
                        .isEmpty())
                .sorted(Comparator.comparing(kind -> cursor.section().isEmpty() && kind.isAsset()))
                .toList();
        kinds.forEach(kind -> offer(kind, kind.opening()));
    }

    void offerInHeading() {
        List<Token> before = cursor.before();
        boolean market = cursor.isIn("market");
        int name = market ? 2 : 1;
        Optional<BlockKind> kind = before.size() < name
                ? Optional.empty()
                : BlockKind.withKeyword(before.get(name - 1).text());
        if (kind.isEmpty()) {
            BlockKind.markets().stream().filter(any -> before.size() == 1).forEach(each -> offer(each, each.keyword()));
        } else if (kind.get() == BlockKind.ERROR && before.size() == name) {
            scope.undisturbed()
                    .forEach(let -> offers.add(Proposal.Kind.VARIABLE, let.getName(), "a series", DocComments.of(let)));
        } else if (before.size() > name + 1 && cursor.follows("for")) {
            scope.declarations().topBlocks(Portfolio.class).forEach(this::offerName);
        } else if (before.size() > name + 1 && cursor.follows("extends")) {
            bases(kind.get()).filter(base -> !leadsHere(base, before.get(name))).forEach(this::offerName);
        } else if (before.size() > name) {
            Stream.of("for", "extends")
                    .filter(word -> word.equals("for") ? kind.get() == BlockKind.SCENARIO : mayExtend(kind.get()))
                    .filter(word -> before.stream().noneMatch(token -> token.is(word)))
                    .forEach(offers::keyword);
        }
    }

    private boolean leadsHere(Block base, Token name) {
        return cursor.section().isEmpty() && Blocks.lineage(base).stream().anyMatch(level -> name.is(level.getName()));
    }

    private void offerName(Block block) {
        offers.add(Proposal.Kind.BLOCK, block.getName(), BlockKind.of(block).opening(), DocComments.of(block));
    }

    private void offer(BlockKind kind, String opening) {
        String rest = cursor.rest();
        if (!rest.isEmpty() && Character.isLetter(rest.charAt(0))) {
            offers.add(Proposal.Kind.KEYWORD, opening, "", kind.meaning());
            return;
        }
        if (offers.fits(opening)) {
            offers.add(Proposal.Kind.TEMPLATE, opening, "block", kind.meaning(), block(kind, opening));
        }
        bases(kind)
                .min(Comparator.comparing(base -> SourceFile.of(base).isStandard()))
                .ifPresent(base -> {
                    Snippet text = Snippet.of(opening + " ")
                            .placeholder(name(kind))
                            .text(" extends ")
                            .placeholder(base.getName());
                    List<String> missing = SourceFile.of(base).isStandard()
                            ? scope.evaluator().bindings().missing(base)
                            : List.of();
                    close(
                            text,
                            missing.stream()
                                    .flatMap(name -> kind.property(name).stream())
                                    .toList());
                    offers.add(
                            Proposal.Kind.TEMPLATE,
                            opening + " extends",
                            "block like " + base.getName(),
                            kind.meaning(),
                            text);
                });
    }

    private Snippet block(BlockKind kind, String opening) {
        Snippet text = kind.isNameless()
                ? Snippet.of(opening)
                : Snippet.of(opening + " ").placeholder(name(kind));
        if (kind == BlockKind.SCENARIO) {
            text.text(" for ")
                    .placeholder(scope.declarations().topBlocks(Portfolio.class).stream()
                            .map(Block::getName)
                            .findFirst()
                            .orElseGet(() -> name(BlockKind.PORTFOLIO)));
        }
        if (kind == BlockKind.SYSTEM) {
            body(text.text(" {" + newLine + INDENT + "zone " + name(BlockKind.ZONE)), BlockKind.ZONE, INDENT);
            return text.text(newLine + "}");
        }
        boolean trades = scope.declarations().topBlocks(Portfolio.class).stream()
                .limit(1)
                .noneMatch(PowerSystem.class::isInstance);
        return close(
                text,
                settings(kind, trades && !scope.declarations().ownMarkets().isEmpty()));
    }

    /** Adds the body to a heading. */
    private Snippet close(Snippet text, List<Property> settings) {
        text.text(" {");
        settings.forEach(property -> setting(
                text,
                property,
                INDENT,
                scope.examples().of(property, scope.block().filter(around -> property.measure() == Measure.ZONES))));
        if (settings.isEmpty()) {
            text.text(newLine + INDENT).caret();
        }
        return text.text(newLine + "}");
    }

    /** The smallest model that runs: a battery, a market and a scenario. */
    private void offerModel() {
        String portfolio = name(BlockKind.PORTFOLIO);
        Snippet text = Snippet.of("portfolio " + portfolio + " {" + newLine + INDENT);
        body(text.text("storage " + name(BlockKind.STORAGE)), BlockKind.STORAGE, INDENT);
        text.text(newLine + "}" + newLine + newLine + BlockKind.DAY_AHEAD.opening() + " " + name(BlockKind.DAY_AHEAD));
        body(text, BlockKind.DAY_AHEAD, "");
        body(
                text.text(newLine + newLine + "scenario " + name(BlockKind.SCENARIO) + " for " + portfolio),
                BlockKind.SCENARIO,
                "");
        offers.add(
                Proposal.Kind.TEMPLATE, "model", "battery, market and scenario", "A whole model to start from.", text);
    }

    private void body(Snippet text, BlockKind kind, String indent) {
        text.text(" {");
        for (Property property : settings(kind, true)) {
            String value = property.measure() == Measure.MARKETS
                    ? "[" + name(BlockKind.DAY_AHEAD) + "]"
                    : scope.examples().of(property, Optional.empty());
            setting(text, property, indent + INDENT, value);
        }
        text.text(newLine + indent + "}");
    }

    private void setting(Snippet text, Property property, String indent, String value) {
        text.text(newLine + indent + property.name() + " = ").value(value);
    }

    private static List<Property> settings(BlockKind kind, boolean hasMarkets) {
        return kind.properties().stream()
                .filter(property -> kind.startsWith(property) || (hasMarkets && property.measure() == Measure.MARKETS))
                .toList();
    }

    private Stream<Block> bases(BlockKind kind) {
        return scope.declarations().topBlocks(Block.class).stream()
                .filter(base -> BlockKind.of(base) == kind && mayExtend(kind));
    }

    private static boolean mayExtend(BlockKind kind) {
        return kind.eClass().getEStructuralFeature("base") != null;
    }

    private String name(BlockKind kind) {
        if (kind == BlockKind.ERROR) {
            return scope.undisturbed().stream().map(Let::getName).findFirst().orElse("series");
        }
        String usual = USUAL_NAMES.getOrDefault(kind, kind.eClass().getName().replaceFirst("Market$", ""));
        return unused(usual, name -> scope.declarations().blockNames().stream().anyMatch(name::equalsIgnoreCase));
    }

    static String unused(String usual, Predicate<String> taken) {
        String name = usual;
        for (int number = 2; taken.test(name); number++) {
            name = usual + number;
        }
        return name;
    }
}
