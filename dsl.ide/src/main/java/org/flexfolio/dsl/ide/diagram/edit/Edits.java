package org.flexfolio.dsl.ide.diagram.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.flexfolio.dsl.analysis.Analyser;
import org.flexfolio.dsl.analysis.DeepStack;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.catalogue.VariationKind;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Definition;
import org.flexfolio.dsl.folio.Market;
import org.flexfolio.dsl.folio.Replacement;
import org.flexfolio.dsl.folio.Setting;
import org.flexfolio.dsl.folio.Storage;
import org.flexfolio.dsl.ide.diagram.model.Handles;
import org.flexfolio.dsl.ide.diagram.model.Scenarios;
import org.flexfolio.dsl.ide.diagram.model.Written;
import org.flexfolio.dsl.ide.diagram.scene.Handle;
import org.flexfolio.dsl.ide.text.TextEdit;
import org.flexfolio.dsl.resolve.Evaluator;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.scoping.Bindings;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.scoping.Slot;
import org.flexfolio.dsl.source.SourceFile;
import org.flexfolio.dsl.source.StandardLibrary;
import org.flexfolio.dsl.syntax.Layout;
import org.flexfolio.dsl.syntax.Statement;
import org.flexfolio.dsl.validation.Analysis;

/**
 * The edits that a diagram offers on its own file. What is imported is changed in the diagram of that file. Like its
 * {@link Analysis}, it is for one thread at a time.
 */
public final class Edits {
    private final SourceFile file;
    private final Handles handles;
    private final Splicer splicer;
    private final Additions additions;
    private final Bindings bindings;

    private Edits(Analysis analysis, Optional<ResolvedScenario> shown) {
        file = analysis.file();
        handles = new Handles(file);
        splicer = new Splicer(file);
        Evaluator evaluator = shown.map(ResolvedScenario::evaluator).orElse(analysis.asWritten());
        additions = new Additions(file, splicer, shown, evaluator);
        bindings = evaluator.bindings();
    }

    /** For the diagram of this scenario; of the file's first if there is none of that name. */
    public static Edits on(Analysis analysis, Optional<String> scenario) {
        return DeepStack.call(() -> new Edits(analysis, Scenarios.shown(analysis, scenario)));
    }

    /** The text that all offsets refer to. */
    public String text() {
        return file.text();
    }

    /** Why this element cannot be edited now; empty if it can. */
    public Optional<String> obstacle(Handle element) {
        if (StandardLibrary.at(element.file()).isPresent()) {
            return Optional.of("this is a preset; extend it with a block of your own, and change that");
        } else if (!element.file().equals(file.path())) {
            return Optional.of("this is written in " + element.file().getFileName() + "; change it there");
        } else if (!file.syntax().hasSoundStructure()) {
            return Optional.of("the braces of " + file.path().getFileName() + " do not pair up; mend that first");
        }
        return element.path().isEmpty() || handles.block(element).isPresent()
                ? Optional.empty()
                : Optional.of("this is no longer in the model");
    }

    /** What may be added to an element. A market that is added to a scenario is also listed in it. */
    public List<Addition> additions(Handle parent) {
        return kinds(parent).stream()
                .map(kind ->
                        new Addition(kind.opening(), kind.meaning(), additions.freeName(handles.block(parent), kind)))
                .toList();
    }

    /** {@code kind} is that of an {@link Addition}. */
    public Outcome add(Handle parent, String kind, String name) {
        return unlessHindered(
                parent,
                () -> kinds(parent).stream()
                        .filter(each -> each.opening().equals(kind))
                        .findFirst()
                        .map(each -> additions.add(handles.block(parent), each, name.strip()))
                        .orElseGet(() -> new Outcome.Refusal("'" + kind + "' cannot be added here")));
    }

    /** All that the element's kind has, in the catalogue's order. */
    public List<Field> fields(Handle element) {
        return handles.block(element).stream()
                .flatMap(block -> properties(block).map(property -> field(block, property)))
                .toList();
    }

    /** A storage's ageing has no figure of its own, so the storage's form holds it. */
    private static Stream<Property> properties(Block block) {
        return Stream.concat(
                BlockKind.of(block).properties().stream(),
                block instanceof Storage ? BlockKind.AGEING.properties().stream() : Stream.empty());
    }

    private static String label(Block block, Property property) {
        return block instanceof Storage ? new Slot.OfBlock(block, property).member() : property.name();
    }

    /**
     * Changes the value that the diagram shows: in the scenario's {@code set} if one replaces it, else in the element
     * itself. A blank value removes that statement.
     */
    public Outcome set(Handle element, String property, String value) {
        return unlessHindered(
                element,
                () -> handles.block(element)
                        .flatMap(block -> properties(block)
                                .filter(known -> label(block, known).equals(property))
                                .findFirst()
                                .map(known -> change(block, known.name(), value.strip())))
                        .orElseGet(() -> new Outcome.Refusal("there is no property '" + property + "' here")));
    }

    /** With all inside it. A market also leaves the lists of the file's scenarios; any other use shows as a fault. */
    public Outcome delete(Handle element) {
        return unlessHindered(
                element,
                () -> handles.block(element)
                        .map(this::deletion)
                        .orElseGet(() -> new Outcome.Refusal("choose a block to delete")));
    }

    private Outcome unlessHindered(Handle element, Supplier<Outcome> edit) {
        return obstacle(element).<Outcome>map(Outcome.Refusal::new).orElseGet(() -> DeepStack.call(edit));
    }

    private List<BlockKind> kinds(Handle parent) {
        return obstacle(parent).isPresent() ? List.of() : additions.kinds(handles.block(parent));
    }

    private Outcome deletion(Block block) {
        List<TextEdit> edits = new ArrayList<>(List.of(splicer.remove(block)));
        if (block instanceof Market market) {
            edits.addAll(additions.unlisting(market));
        }
        edits.sort(Comparator.comparingInt(TextEdit::offset));
        return new Outcome.Change("Delete " + block.getName(), List.copyOf(edits));
    }

    private Outcome change(Block block, String property, String value) {
        String slot = block.getName() + "." + property;
        Optional<Definition> statement = statement(block, property);
        if (statement.isPresent() && !SourceFile.of(statement.get()).equals(file)) {
            return new Outcome.Refusal(
                    slot + " is set in " + SourceFile.of(statement.get()).path().getFileName() + "; change it there");
        } else if (value.isEmpty()) {
            return new Outcome.Change(
                    "Remove " + slot, statement.map(splicer::remove).stream().toList());
        }
        return slip(value)
                .<Outcome>map(Outcome.Refusal::new)
                .orElseGet(() -> new Outcome.Change(
                        "Change " + slot,
                        statement
                                .map(old -> splicer.replaceValue(old, value))
                                .orElseGet(() -> added(block, property, property + " = " + value))));
    }

    private List<TextEdit> added(Block block, String property, String setting) {
        return written(block, property)
                .map(holder -> List.of(splicer.addSetting(holder, setting)))
                .orElseGet(() -> splicer.addBlock(block, BlockKind.AGEING.keyword(), List.of(setting)));
    }

    /** Where a property's own setting belongs; empty if that is a part which the block lacks. */
    private static Optional<Block> written(Block block, String property) {
        return BlockKind.of(block).property(property).isPresent() ? Optional.of(block) : Blocks.ownPart(block);
    }

    /** A finance that the shown scenario inherits has that scenario's values. */
    private Block owner(Block block) {
        return bindings.scenario()
                .filter(shown -> Blocks.parts(shown).contains(block))
                .map(Block.class::cast)
                .orElse(Blocks.owner(block));
    }

    private Optional<Definition> inForce(Block block, String property) {
        return Optional.ofNullable(bindings.settings(owner(block)).get(property))
                .filter(statement -> !VariationKind.probes(statement));
    }

    /** Only syntax counts here: a value of the wrong kind is marked on the diagram like any other fault. */
    private Optional<String> slip(String value) {
        String trial = "let value = " + value;
        List<Statement> statements = Layout.of(trial).statements();
        if (statements.size() != 1 || statements.get(0).end() != trial.length()) {
            return Optional.of("give one value, with nothing after it");
        }
        return Analyser.parse(file.path(), path -> Optional.of(trial)).syntax().faults().stream()
                .findFirst()
                .map(fault -> fault.hint().isEmpty() ? fault.message() : fault.message() + "; " + fault.hint());
    }

    /** The statement that an edit changes: a {@code set} of this very block, or else its own setting. */
    private Optional<Definition> statement(Block block, String property) {
        if (inForce(block, property).orElse(null) instanceof Replacement replacement
                && bindings.targets().get(replacement) instanceof Slot.OfBlock slot
                && slot.block().equals(owner(block))) {
            return Optional.of(replacement);
        }
        return written(block, property).stream()
                .flatMap(holder -> Blocks.members(holder, Setting.class).stream())
                .filter(setting -> setting.getName().equals(property))
                .findFirst()
                .map(Definition.class::cast);
    }

    private Field field(Block block, Property property) {
        Optional<Definition> own = statement(block, property.name());
        Definition inForce = inForce(block, property.name()).orElse(null);
        String note;
        if (inForce == null) {
            note = own.isPresent()
                    ? "replaced in this scenario"
                    : (property.isRequired() ? "" : "default: ")
                            + property.fallback().description();
        } else if (own.isEmpty()) {
            note = "from " + holder(inForce) + ": " + Written.value(inForce);
        } else {
            note = inForce instanceof Replacement ? "set in scenario " + holder(inForce) : "";
        }
        String text = own.map(Written::value).orElse("");
        return new Field(label(block, property), text, note, additions.example(property), property.meaning());
    }

    private static String holder(Definition statement) {
        return Blocks.parent(statement).map(Blocks::owner).map(Block::getName).orElse("");
    }
}
