package org.flexfolio.dsl.ide.completion;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.catalogue.SystemProperties;
import org.flexfolio.dsl.catalogue.VariationKind;
import org.flexfolio.dsl.ide.hover.Glossary;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.syntax.Token;

/** Proposals at the start of a statement: the properties that the block lacks, the blocks it may hold, and keywords. */
final class Statements {
    private final Cursor cursor;
    private final Scope scope;
    private final Offers offers;

    Statements(Cursor cursor, Scope scope, Offers offers) {
        this.cursor = cursor;
        this.scope = scope;
        this.offers = offers;
    }

    void offer() {
        cursor.kind().ifPresent(this::offerProperties);
        if (cursor.rest().startsWith("=")) {
            return;
        }
        new Templates(cursor, scope, offers).offerBlocks();
        if (cursor.section().isEmpty()) {
            String name = Templates.unused(
                    "value", taken -> scope.declarations().let(taken).isPresent());
            offers.keyword(
                    "let", Snippet.of("let ").placeholder(name).text(" = ").placeholder("1 MW"));
            offers.keyword("import", Snippet.of("import \"").more().text("\""));
        } else if (cursor.kind().equals(Optional.of(BlockKind.SCENARIO))) {
            offers.keyword("set");
            offers.keyword("require");
            Stream.of(VariationKind.values()).map(VariationKind::keyword).forEach(offers::keyword);
        }
    }

    /** Those that must still be set come first. */
    private void offerProperties(BlockKind kind) {
        Set<String> own = cursor.section().orElseThrow().children().stream()
                .filter(child -> !child.isBlock() && child.statement().offset() != cursor.start())
                .flatMap(child -> child.name().stream())
                .map(Token::text)
                .collect(Collectors.toSet());
        List<String> missing = scope.block()
                .map(scope.evaluator().bindings()::missing)
                .orElseGet(() -> kind.properties().stream()
                        .filter(Property::isRequired)
                        .map(Property::name)
                        .toList());
        boolean inPortfolio =
                scope.block().map(Blocks::outermost).map(BlockKind::of).equals(Optional.of(BlockKind.PORTFOLIO));
        kind.properties().stream()
                .filter(property -> !(inPortfolio && SystemProperties.needsSystem(property)))
                .filter(property -> !own.contains(property.name()) && !conflicts(property, kind, own))
                .filter(property -> offers.fits(property.name()))
                .sorted(Comparator.comparing(property -> !missing.contains(property.name())))
                .forEach(property -> offer(property, missing.contains(property.name())));
    }

    private static boolean conflicts(Property property, BlockKind kind, Set<String> own) {
        return !Collections.disjoint(property.standsFor(), own)
                || kind.properties().stream()
                        .anyMatch(other ->
                                own.contains(other.name()) && other.standsFor().contains(property.name()));
    }

    private void offer(Property property, boolean missing) {
        Snippet text = Snippet.of(property.name());
        if (!cursor.rest().startsWith("=")) {
            text.text(" = ").value(scope.examples().of(property, scope.block()));
        }
        String detail = scope.examples().inCurrency(property.measure().description()) + (missing ? ", required" : "");
        offers.add(Proposal.Kind.PROPERTY, property.name(), detail, documentation(property, scope), text);
    }

    static String documentation(Property property, Scope scope) {
        return Glossary.facts(property, scope.examples().currency()).stream()
                .map(fact -> "\n" + fact.label() + ": " + fact.value())
                .collect(Collectors.joining("", property.meaning() + "\n", ""));
    }
}
