package org.flexfolio.dsl.resolve;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Definition;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.source.Places;
import org.flexfolio.dsl.source.SourceFile;

/** A block with {@code extends} and {@code set} applied. */
public final class Instance {
    private final Block block;
    private final Evaluator evaluator;
    private final List<Instance> children;

    /** Works out all that is set in the block and in those inside it. */
    public Instance(Block block, Evaluator evaluator) {
        this.block = block;
        this.evaluator = evaluator;
        stated().forEach(property -> value(property.name()));
        this.children = Blocks.children(block).stream()
                .map(child -> new Instance(child, evaluator))
                .toList();
    }

    public Block block() {
        return block;
    }

    public BlockKind kind() {
        return BlockKind.of(block);
    }

    public String name() {
        return block.getName();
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
        return kind().properties().stream()
                .filter(property -> statement(property.name()).isPresent())
                .toList();
    }

    public Optional<Definition> statement(String property) {
        return Optional.ofNullable(evaluator.bindings().settings(block).get(property));
    }

    /** Stated or default. */
    public Value value(String property) {
        return evaluator.value(block, property);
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
        return term(property).map(Term::unnamed).map(Term::form).orElse(null) instanceof Form.Listed list
                ? list.values().stream().map(Term::constant).toList()
                : List.of();
    }

    /** Whether the property has this bare word for its value, such as {@code optimise}. */
    public boolean is(String property, String word) {
        return value(property).equals(new Value.Word(word));
    }

    /** Where the property's value is written; the block's name if it keeps its default or that of a preset. */
    public Place place(String property) {
        return statement(property)
                .filter(stated -> !SourceFile.of(stated).isStandard())
                .map(stated -> Places.of(stated.getValue()))
                .orElseGet(() -> Places.ofName(block));
    }
}
