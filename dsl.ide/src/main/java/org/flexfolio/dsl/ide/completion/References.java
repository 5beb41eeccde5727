package org.flexfolio.dsl.ide.completion;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.CalendarValue;
import org.flexfolio.dsl.catalogue.Decision;
import org.flexfolio.dsl.catalogue.Measure;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Let;
import org.flexfolio.dsl.folio.Market;
import org.flexfolio.dsl.folio.Scenario;
import org.flexfolio.dsl.ide.hover.Values;
import org.flexfolio.dsl.ide.structure.DocComments;
import org.flexfolio.dsl.resolve.Quantities;
import org.flexfolio.dsl.resolve.Shape;
import org.flexfolio.dsl.resolve.Term;
import org.flexfolio.dsl.resolve.Value;
import org.flexfolio.dsl.resolve.ZoneLists;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.scoping.Slot;

/** Proposals that name something in the model. */
final class References {
    private final Cursor cursor;
    private final Scope scope;
    private final Offers offers;

    References(Cursor cursor, Scope scope, Offers offers) {
        this.cursor = cursor;
        this.scope = scope;
        this.offers = offers;
    }

    /** Decisions belong in a rule, before its {@code when}, and in a {@code let} that a rule uses. */
    boolean takesDecisions() {
        return cursor.isIn("let")
                || (cursor.isIn("require") && cursor.before().stream().noneMatch(token -> token.is("when")));
    }

    /** The values that fit the property come first. The others may be a factor. */
    void offerValues(Optional<Property> property, boolean varies) {
        if (takesDecisions() && cursor.isIn("require")) {
            scope.blocks().stream()
                    .filter(block -> (Blocks.parent(block).isPresent() || isTraded(block))
                            && !BlockKind.of(block).decisions().isEmpty())
                    .forEach(block -> offerDecisions(block, scope.pathTo(block) + "."));
        }
        scope.values().entrySet().stream()
                .filter(named -> offers.fits(named.getKey())
                        && isOperand(scope.evaluator().value(named.getValue())))
                .sorted(Comparator.comparing(named -> !fits(scope.evaluator().value(named.getValue()), property)))
                .forEach(named -> offer(named.getKey(), named.getValue(), Snippet.of(named.getKey())));
        for (CalendarValue value : varies ? List.of(CalendarValue.values()) : List.<CalendarValue>of()) {
            offers.add(Proposal.Kind.VARIABLE, value.word(), "calendar", value.meaning());
        }
        offerBlocks();
    }

    void offerLets(Predicate<Value> fitting) {
        scope.values().forEach((name, slot) -> {
            if (slot instanceof Slot.OfLet
                    && offers.fits(name)
                    && fitting.test(scope.evaluator().value(slot))) {
                offer(name, slot, Snippet.of(name));
            }
        });
    }

    void offerReplaceable() {
        for (Let let : scope.declarations().lets()) {
            offer(let.getName(), new Slot.OfLet(let), assigned(let.getName()));
        }
        scope.scenario()
                .filter(scenario -> !Blocks.parts(scenario).isEmpty())
                .ifPresent(scenario -> offerPart(BlockKind.FINANCE));
        offerBlocks();
    }

    void offerMarkets() {
        offerListed(scope.declarations().ownMarkets());
    }

    void offerZones() {
        offerListed(scope.block().map(ZoneLists::inReach).orElse(List.of()));
    }

    private void offerListed(List<? extends Block> blocks) {
        boolean inList = cursor.before().stream().anyMatch(token -> token.is("["));
        for (Block block : blocks) {
            String name = block.getName();
            if (cursor.before().stream().noneMatch(token -> token.is(name))) {
                offer(name, block, Snippet.of(inList ? name : "[" + name + "]"));
            }
        }
    }

    /** What follows a dot. Outside a {@code set}'s target, a property without a value is left out. */
    void offerMembers(List<String> path) {
        boolean target = cursor.isInReplacement() && scope.assignment() < 0;
        for (Block block : scope.fitting(path)) {
            if (takesDecisions()) {
                offerDecisions(block, "");
            }
            for (Property property : BlockKind.of(block).properties()) {
                offerMember(new Slot.OfBlock(block, property), target);
            }
            BlockKind.of(block)
                    .part()
                    .filter(part -> target || !Blocks.parts(block).isEmpty())
                    .ifPresent(this::offerPart);
            Blocks.tree(block)
                    .skip(1)
                    .filter(inner -> BlockKind.of(inner).declaresName())
                    .forEach(inner -> offer(inner.getName(), inner, dotted(inner.getName())));
        }
        scope.ofPart(path).forEach(slot -> offerMember(slot, target));
    }

    /** Only a single number can be varied. */
    private void offerMember(Slot.OfBlock slot, boolean target) {
        String name = slot.property().name();
        if (target
                ? cursor.isIn("set") || slot.property().takesNumber()
                : scope.evaluator().value(slot) != Value.Missing.UNSET) {
            offer(name, slot, target ? assigned(name) : Snippet.of(name));
        }
    }

    private void offerPart(BlockKind part) {
        offers.add(Proposal.Kind.BLOCK, part.keyword(), "block", part.meaning(), dotted(part.keyword()));
    }

    private boolean isTraded(Block block) {
        return scope.block()
                                .filter(Scenario.class::isInstance)
                                .map(scenario -> scope.evaluator().value(scenario, "markets"))
                                .orElse(null)
                        instanceof Value.Markets listed
                && block instanceof Market market
                && listed.markets().contains(market);
    }

    private void offerBlocks() {
        for (Block block : scope.blocks()) {
            String path = scope.pathTo(block);
            offer(path, block, dotted(path));
        }
    }

    private void offerDecisions(Block block, String path) {
        for (Decision decision : BlockKind.of(block).decisions()) {
            offers.add(Proposal.Kind.PROPERTY, path + decision.word(), "decision", decision.meaning());
        }
    }

    private void offer(String label, Block block, Snippet text) {
        if (offers.fits(label)) {
            offers.add(Proposal.Kind.BLOCK, label, BlockKind.of(block).opening(), DocComments.of(block), text);
        }
    }

    private void offer(String label, Slot slot, Snippet text) {
        if (!offers.fits(label)) {
            return;
        }
        String detail = Values.brief(scope.evaluator().value(slot), Values.measure(slot));
        if (slot instanceof Slot.OfBlock owned) {
            offers.add(Proposal.Kind.PROPERTY, label, detail, Statements.documentation(owned.property(), scope), text);
        } else {
            offers.add(Proposal.Kind.VARIABLE, label, detail, DocComments.of(((Slot.OfLet) slot).let()), text);
        }
    }

    private Snippet dotted(String name) {
        return cursor.rest().startsWith(".")
                ? Snippet.of(name)
                : Snippet.of(name + ".").more();
    }

    private Snippet assigned(String name) {
        return cursor.rest().startsWith("=")
                ? Snippet.of(name)
                : Snippet.of(name + " = ").more();
    }

    private boolean isOperand(Value value) {
        boolean anyType = scope.property().isEmpty() && !cursor.isIn("require");
        return anyType
                || value instanceof Term
                || value == Value.Missing.FAULTY
                || (value instanceof Value.Table
                        && scope.property().flatMap(Property::tableKey).isPresent());
    }

    private static boolean fits(Value value, Optional<Property> property) {
        return property.isPresent()
                && value instanceof Term term
                && (term.isConstant()
                        || term.shape() == Shape.ROW
                        || property.get().varies())
                && term.isCondition() == (property.get().measure() == Measure.TRUTH)
                && term.dimension().equals(property.get().measure().dimension(Quantities.currency(term.dimension())));
    }
}
