package org.flexfolio.dsl.resolve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Definition;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.scoping.Slot;
import org.flexfolio.dsl.source.Places;
import org.flexfolio.dsl.source.SourceFile;

/** A block with {@code extends} and {@code set} applied. */
public final class Instance {
    private final Block block;
    private final Block owner;
    private final BlockKind kind;
    private final Evaluator evaluator;
    private final Map<String, Definition> settings;
    private final List<Property> stated;
    private final List<Instance> children;
    private final Optional<Instance> part;

    /** Works out all that is set in the block and in those inside it. */
    public Instance(Block block, Evaluator evaluator) {
        this(block, Blocks.owner(block), BlockKind.of(block), evaluator);
    }

    private Instance(Block block, Block owner, BlockKind kind, Evaluator evaluator) {
        this.block = block;
        this.owner = owner;
        this.kind = kind;
        this.evaluator = evaluator;
        this.settings = evaluator.bindings().settings(owner);
        this.stated = kind.properties().stream()
                .filter(property -> settings.containsKey(property.name()))
                .toList();
        stated.forEach(property -> value(property.name()));
        this.children = (kind == BlockKind.FINANCE ? Blocks.cashFlows(owner) : Blocks.children(block))
                .stream()
                        .filter(child -> !BlockKind.of(child).isPart())
                        .map(child -> new Instance(child, evaluator))
                        .toList();
        this.part = kind.part()
                .map(inner ->
                        new Instance(Blocks.parts(block).stream().findFirst().orElse(block), block, inner, evaluator))
                .filter(inner -> !inner.block.equals(block) || !inner.stated().isEmpty());
    }

    /** A storage's ageing or a scenario's finance: written in it, inherited, or made by a {@code set}. */
    public Optional<Instance> part() {
        return part;
    }

    /** What one of its properties is known by. */
    public Slot.OfBlock slot(String property) {
        return new Slot.OfBlock(owner, kind.property(property).orElseThrow());
    }

    /** Itself, and all inside it with their parts. */
    public Stream<Instance> withParts() {
        return Stream.concat(
                Stream.of(this), Stream.concat(part.stream(), children.stream()).flatMap(Instance::withParts));
    }

    /** The terms that generated code holds for a property: its own, or those of its plain list or its step table. */
    public List<Term> terms(Property property) {
        if (value(property.name()) instanceof Value.Table table) {
            return table.pairs();
        }
        Optional<Term> term = term(property.name());
        return property.measure().isList()
                ? term.flatMap(Terms::listed).orElse(List.of())
                : term.stream().toList();
    }

    /** Those of all stated properties but a scenario's frame. */
    public List<Term> terms() {
        return stated().stream()
                .filter(property -> kind != BlockKind.SCENARIO || !Numbers.FRAME.contains(property.name()))
                .flatMap(property -> terms(property).stream())
                .toList();
    }

    /** The table for each row of which it stands. */
    public Optional<Value.Rows> rows() {
        return kind.property(Property.ROWS).isPresent() && value(Property.ROWS) instanceof Value.Rows rows
                ? Optional.of(rows)
                : Optional.empty();
    }

    /** How many units it stands for in each unit of the block around it. */
    public int units() {
        return rows().map(rows -> rows.table().size()).orElse(1);
    }

    public Optional<Value.Table> table(String property) {
        return value(property) instanceof Value.Table table ? Optional.of(table) : Optional.empty();
    }

    /** For a part, the nearest one that is written; its owner if there is none. */
    public Block block() {
        return block;
    }

    public BlockKind kind() {
        return kind;
    }

    public String name() {
        return kind.isPart() ? kind.keyword() : block.getName();
    }

    public List<Instance> children() {
        return children;
    }

    /** Itself and all inside it, in the order written. */
    public Stream<Instance> tree() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Instance::tree));
    }

    /** The properties that do not keep their default, in the catalogue's order. */
    public List<Property> stated() {
        return stated;
    }

    public Optional<Definition> statement(String property) {
        return Optional.ofNullable(settings.get(property));
    }

    /** Stated or default. */
    public Value value(String property) {
        return evaluator.value(owner, property);
    }

    /** Empty unless the property has a number or a condition for its value. */
    public Optional<Term> term(String property) {
        return value(property) instanceof Term term ? Optional.of(term) : Optional.empty();
    }

    /** Empty unless the property has a constant for its value. */
    public Optional<Double> constant(String property) {
        return term(property).filter(Term::isConstant).map(Term::constant);
    }

    /** The numbers of a property that is a plain list; none if it is not set, or at fault. */
    public List<Double> numbers(String property) {
        return term(property).flatMap(Terms::listed).orElse(List.of()).stream()
                .map(Term::constant)
                .toList();
    }

    /** Whether the property has this bare word for its value, such as {@code optimise}. */
    public boolean is(String property, String word) {
        return value(property).equals(new Value.Word(word));
    }

    /** Where the property's value is written; the block's name if it keeps its default or that of a preset. */
    public Place place(String property) {
        return place(statement(property));
    }

    /** Likewise for the scenario's own run, which a sweep of the property need not touch. */
    public Place ownPlace(String property) {
        return place(evaluator.despiteSweep(slot(property)).or(() -> statement(property)));
    }

    private Place place(Optional<Definition> statement) {
        return statement
                .filter(stated -> !SourceFile.of(stated).isStandard())
                .map(stated -> Places.of(stated.getValue()))
                .orElseGet(() -> Places.ofName(SourceFile.of(block).isStandard() ? owner : block));
    }
}
