package org.flexfolio.dsl.ide.diagram.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.flexfolio.dsl.analysis.Analyser;
import org.flexfolio.dsl.analysis.DeepStack;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Definition;
import org.flexfolio.dsl.folio.Market;
import org.flexfolio.dsl.folio.Replacement;
import org.flexfolio.dsl.folio.Setting;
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
            return Optional.of("this is a preset; extend it with a market of your own, and change that");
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
                .flatMap(block -> BlockKind.of(block).properties().stream().map(property -> field(block, property)))
                .toList();
    }

    /**
     * Changes the value that the diagram shows: in the scenario's {@code set} if one replaces it, else in the element
     * itself. A blank value removes that statement.
     */
    public Outcome set(Handle element, String property, String value) {
        return unlessHindered(
                element,
                () -> handles.block(element)
                        .filter(block -> BlockKind.of(block).property(property).isPresent())
                        .map(block -> change(block, property, value.strip()))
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
                                .orElseGet(() -> List.of(splicer.addSetting(block, property + " = " + value)))));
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
        Definition inForce = bindings.settings(block).get(property);
        if (inForce instanceof Replacement replacement
                && bindings.targets().get(replacement) instanceof Slot.OfBlock slot
                && slot.block().equals(block)) {
            return Optional.of(replacement);
        }
        return Blocks.members(block, Setting.class).stream()
                .filter(setting -> setting.getName().equals(property))
                .findFirst()
                .map(Definition.class::cast);
    }

    private Field field(Block block, Property property) {
        Optional<Definition> own = statement(block, property.name());
        Definition inForce = bindings.settings(block).get(property.name());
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
        return new Field(property.name(), text, note, additions.example(property), property.meaning());
    }

    private static String holder(Definition statement) {
        return Blocks.parent(statement).map(Block::getName).orElse("");
    }
}
