package org.flexfolio.dsl.ide.hover;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Builtin;
import org.flexfolio.dsl.catalogue.Decision;
import org.flexfolio.dsl.catalogue.Measure;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.folio.Argument;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Call;
import org.flexfolio.dsl.folio.Definition;
import org.flexfolio.dsl.folio.Market;
import org.flexfolio.dsl.folio.Quantity;
import org.flexfolio.dsl.folio.Reference;
import org.flexfolio.dsl.folio.Replacement;
import org.flexfolio.dsl.folio.Scenario;
import org.flexfolio.dsl.folio.Setting;
import org.flexfolio.dsl.ide.navigation.Occurrence;
import org.flexfolio.dsl.ide.navigation.Occurrences;
import org.flexfolio.dsl.ide.structure.Section;
import org.flexfolio.dsl.ide.structure.Tokens;
import org.flexfolio.dsl.resolve.Evaluator;
import org.flexfolio.dsl.resolve.Quantities;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.resolve.Term;
import org.flexfolio.dsl.resolve.Value;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.scoping.Names;
import org.flexfolio.dsl.scoping.Paths;
import org.flexfolio.dsl.scoping.Slot;
import org.flexfolio.dsl.scoping.Target;
import org.flexfolio.dsl.scoping.Viewpoint;
import org.flexfolio.dsl.source.SourceFile;
import org.flexfolio.dsl.syntax.Token;
import org.flexfolio.dsl.validation.Analysis;

/** Explains the word at an offset. */
public final class Hovers {
    private final Analysis analysis;
    private final SourceFile file;
    private final Values values;

    private Hovers(Analysis analysis, DataFiles data) {
        this.analysis = analysis;
        this.file = analysis.file();
        this.values = new Values(analysis, data);
    }

    public static Optional<Explanation> at(Analysis analysis, int offset, DataFiles data) {
        Hovers hovers = new Hovers(analysis, data);
        return Tokens.wordAt(analysis.file(), offset)
                .flatMap(token -> hovers.explain(token).map(draft -> draft.at(token)));
    }

    private Optional<Draft> explain(Token token) {
        Optional<EObject> element = Tokens.element(file, token);
        return switch (token.kind()) {
            case NAME ->
                new Occurrences(file)
                        .at(token.offset())
                        .filter(name -> !name.targets().isEmpty())
                        .flatMap(this::name)
                        .or(() -> element.flatMap(this::inCall))
                        .or(() -> element.flatMap(each -> choice(each, token)))
                        .or(() -> element.flatMap(each -> part(each, token)))
                        .or(() -> unparsed(token));
            case KEYWORD ->
                element.filter(Block.class::isInstance)
                        .filter(block -> !token.is("for") && !token.is("extends"))
                        .map(block -> block((Block) block))
                        .or(() -> keyword(token.text()));
            case STRING -> element.flatMap(this::inCall);
            case UNIT, NUMBER -> element.filter(Quantity.class::isInstance).flatMap(each -> quantity((Quantity) each));
            default -> Optional.empty();
        };
    }

    private Optional<Draft> name(Occurrence name) {
        Target target = name.targets().get(0);
        if (target instanceof Slot.OfLet slot) {
            return Optional.of(
                    new Draft("let " + slot.label()).documentation(slot.let()).facts(values.of(slot)));
        } else if (target instanceof Slot.OfBlock slot) {
            return Optional.of(property(slot));
        } else if (target instanceof Target.Chosen chosen) {
            Decision decision = chosen.decision();
            return Optional.of(new Draft(chosen.block().getName() + "." + decision.word())
                    .meaning(decision.meaning()
                            + (chosen.block() instanceof Market
                                    ? " The optimiser chooses it, unless it is fixed."
                                    : " The optimiser chooses it at each step."))
                    .fact(
                            "Unit",
                            decision.dimension().isNone()
                                    ? "%"
                                    : decision.dimension().symbol()));
        } else if (target instanceof Target.Calendar calendar) {
            return Optional.of(
                    new Draft(calendar.value().word()).meaning(calendar.value().meaning()));
        }
        return target instanceof Target.Whole whole ? Optional.of(block(whole.block())) : Optional.empty();
    }

    private Draft property(Slot.OfBlock slot) {
        Draft draft = new Draft(slot.label());
        Optional<Definition> statement = analysis.asWritten().bindings().statement(slot);
        statement.ifPresent(draft::documentation);
        draft.meaning(slot.property().meaning()).facts(Glossary.facts(slot.property(), currency()));
        statement
                .flatMap(Blocks::parent)
                .map(Blocks::owner)
                .filter(owner -> !owner.equals(slot.block()))
                .ifPresent(owner -> draft.fact("Inherited from", owner.getName()));
        return draft.facts(values.of(slot));
    }

    private Draft block(Block block) {
        BlockKind kind = BlockKind.of(block);
        Draft draft = new Draft((kind.isMarket() ? "market " : "") + Blocks.title(block))
                .documentation(block)
                .meaning(kind.meaning());
        Blocks.declaredBase(block).ifPresent(base -> draft.fact("Extends", base.getName()));
        Map<String, Definition> stated = analysis.asWritten().bindings().settings(block);
        Optional<ResolvedScenario> run = analysis.scenarios().stream()
                .filter(each -> block.equals(each.scenario()))
                .findFirst();
        run.flatMap(ResolvedScenario::portfolio)
                .ifPresent(portfolio ->
                        draft.fact(portfolio.kind() == BlockKind.SYSTEM ? "System" : "Portfolio", portfolio.name()));
        Evaluator evaluator = run.map(ResolvedScenario::evaluator).orElse(analysis.asWritten());
        for (Property property : kind.properties()) {
            if (stated.containsKey(property.name())) {
                draft.fact(property.name(), Values.brief(evaluator.value(block, property.name()), property.measure()));
            }
        }
        run.flatMap(ResolvedScenario::timing)
                .ifPresent(timing ->
                        draft.fact("Steps", String.valueOf(timing.grid().steps())));
        Map<BlockKind, Long> held = Blocks.tree(block)
                .skip(1)
                .collect(Collectors.groupingBy(BlockKind::of, TreeMap::new, Collectors.counting()));
        return draft.fact(
                "Holds",
                held.entrySet().stream()
                        .map(count -> count.getValue() + " " + count.getKey().keyword())
                        .collect(Collectors.joining(", ")));
    }

    /** A function's name, the name or value of one of its arguments, or a file name. */
    private Optional<Draft> inCall(EObject element) {
        Call call = EcoreUtil2.getContainerOfType(element, Call.class);
        Optional<Builtin> function = Optional.ofNullable(call).flatMap(each -> Builtin.named(each.getFunction()));
        if (call == null || function.isEmpty()) {
            return Optional.empty();
        }
        Optional<String> argument = Optional.of(element)
                .filter(part -> !(part instanceof Call))
                .map(part -> EcoreUtil2.getContainerOfType(part, Argument.class))
                .map(Argument::getName);
        if (argument.isPresent()) {
            return function.get()
                    .parameter(argument.get())
                    .map(parameter -> new Draft(parameter.name())
                            .meaning(parameter.meaning())
                            .fact("One of", String.join(", ", parameter.words()))
                            .fact("Example", parameter.name() + " = " + parameter.example()));
        }
        return function.filter(known -> !(element instanceof Reference))
                .map(known -> new Draft(known.word())
                        .meaning(known.meaning())
                        .facts(values.ofCall(call))
                        .fact("Example", known.example()));
    }

    /** A word such as {@code free} is explained by the property that offers it. */
    private Optional<Draft> choice(EObject element, Token token) {
        if (element.eContainer() instanceof Replacement replacement
                && replacement.eContainer() instanceof Scenario scenario) {
            return Names.replaced(replacement, scenario) instanceof Slot.OfBlock slot
                            && slot.property().words().contains(token.text())
                    ? Optional.of(property(slot))
                    : Optional.empty();
        }
        if (!(element.eContainer() instanceof Setting setting)) {
            return Optional.empty();
        }
        return Blocks.parent(setting)
                .flatMap(block -> BlockKind.of(block)
                        .property(setting.getName())
                        .filter(property -> property.words().contains(token.text()))
                        .map(property -> property(new Slot.OfBlock(block, property))));
    }

    /** The {@code ageing} or {@code finance} of a path. */
    private static Optional<Draft> part(EObject element, Token token) {
        return element instanceof Reference path
                ? Paths.part(path).map(BlockKind::keyword).filter(token::is).flatMap(Hovers::keyword)
                : Optional.empty();
    }

    /** A property's name in a block whose heading, or in a line that, does not parse yet. */
    private Optional<Draft> unparsed(Token token) {
        List<Section> around = Section.around(Section.of(file.syntax().layout(), file.text()), token.offset());
        return around.stream()
                .skip(Math.max(0, around.size() - 1))
                .filter(block -> block.children().stream()
                        .anyMatch(child -> child.statement().first().equals(token)))
                .findFirst()
                .flatMap(Section::kind)
                .flatMap(kind -> kind.property(token.text()))
                .map(property -> new Draft(property.name())
                        .meaning(property.meaning())
                        .facts(Glossary.facts(property, currency())));
    }

    private static Optional<Draft> keyword(String word) {
        return Glossary.keyword(word)
                .or(() -> BlockKind.withKeyword(word).map(BlockKind::meaning))
                .map(meaning -> new Draft(word).meaning(meaning));
    }

    private Optional<Draft> quantity(Quantity quantity) {
        Value value = analysis.asWritten().evaluate(quantity, new Viewpoint(Optional.empty(), Optional.empty()));
        if (quantity.getUnit() == null || !(value instanceof Term term)) {
            return Optional.empty();
        }
        String base =
                (Quantities.number(term.constant()) + " " + term.dimension().symbol()).strip();
        return Optional.of(new Draft(quantity.getNumber() + " " + quantity.getUnit())
                .fact("Is", term.dimension().describe())
                .fact("In base units", base));
    }

    private String currency() {
        return analysis.scenarios().stream()
                .map(ResolvedScenario::currency)
                .findFirst()
                .orElse(Measure.ANY_CURRENCY);
    }
}
