package org.flexfolio.dsl.ide.navigation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Builtin;
import org.flexfolio.dsl.catalogue.Measure;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.folio.Argument;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Call;
import org.flexfolio.dsl.folio.CashFlow;
import org.flexfolio.dsl.folio.Definition;
import org.flexfolio.dsl.folio.ForecastError;
import org.flexfolio.dsl.folio.Let;
import org.flexfolio.dsl.folio.Market;
import org.flexfolio.dsl.folio.Member;
import org.flexfolio.dsl.folio.Reference;
import org.flexfolio.dsl.folio.Replacement;
import org.flexfolio.dsl.folio.Scenario;
import org.flexfolio.dsl.folio.Setting;
import org.flexfolio.dsl.ide.structure.Tokens;
import org.flexfolio.dsl.resolve.ForecastErrors;
import org.flexfolio.dsl.resolve.ZoneLists;
import org.flexfolio.dsl.scoping.Bindings;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.scoping.Declarations;
import org.flexfolio.dsl.scoping.Names;
import org.flexfolio.dsl.scoping.Paths;
import org.flexfolio.dsl.scoping.Slot;
import org.flexfolio.dsl.scoping.Target;
import org.flexfolio.dsl.scoping.Viewpoint;
import org.flexfolio.dsl.source.Places;
import org.flexfolio.dsl.source.SourceFile;
import org.flexfolio.dsl.syntax.Token;

/** Finds out what the names in a file and its imports mean, by the rules of validation. */
public final class Occurrences {
    private static final Set<String> PROPERTY_NAMES = Stream.of(BlockKind.values())
            .flatMap(kind -> kind.propertyNames().stream())
            .collect(Collectors.toUnmodifiableSet());

    private final SourceFile root;
    private final Map<Block, List<Block>> heirs = new HashMap<>();
    private final Map<Scenario, Bindings> scenarios = new LinkedHashMap<>();
    private final Bindings asWritten = Bindings.asWritten();

    public Occurrences(SourceFile root) {
        this.root = root;
        for (SourceFile file : root.visible()) {
            for (Block block : EcoreUtil2.getAllContentsOfType(file.model(), Block.class)) {
                Blocks.lineage(block)
                        .forEach(level -> heirs.computeIfAbsent(level, key -> new ArrayList<>())
                                .add(block));
                if (block instanceof Scenario scenario) {
                    scenarios.put(scenario, Bindings.in(scenario));
                }
            }
        }
    }

    /** The name at an offset of the file itself. */
    public Optional<Occurrence> at(int offset) {
        return Tokens.wordAt(root, offset)
                .filter(token -> token.kind() == Token.Kind.NAME)
                .flatMap(token -> Tokens.element(root, token).stream()
                        .flatMap(element -> in(element).stream())
                        .filter(found -> found.place().offset() == token.offset())
                        .findFirst());
    }

    /** In an order that does not depend on the names. */
    List<Occurrence> all() {
        List<Occurrence> all = new ArrayList<>();
        root.visible()
                .forEach(file -> file.model().eAllContents().forEachRemaining(element -> all.addAll(in(element))));
        return all;
    }

    private List<Occurrence> in(EObject element) {
        if (element instanceof Let let) {
            return List.of(new Occurrence(Places.ofName(let), List.of(new Slot.OfLet(let)), true));
        } else if (element instanceof Setting setting) {
            Stream<Target> slots = Blocks.parent(setting).stream().flatMap(owner -> slot(owner, setting).stream());
            return List.of(new Occurrence(Places.ofName(setting), slots.toList(), true));
        } else if (element instanceof ForecastError error) {
            List<Target> let = ForecastErrors.disturbed(error).<Target>map(Slot.OfLet::new).stream()
                    .toList();
            return List.of(new Occurrence(Places.ofName(error), let, false));
        } else if (element instanceof Block block && BlockKind.of(block).declaresName()) {
            return inHeading(block);
        }
        return element instanceof Reference reference ? inPath(reference) : List.of();
    }

    private List<Occurrence> inHeading(Block block) {
        List<Occurrence> names = new ArrayList<>();
        names.add(new Occurrence(Places.ofName(block), namesakes(block), true));
        for (EReference link : block.eClass().getEAllReferences()) {
            if (!link.isContainment() && block.eIsSet(link)) {
                Block named = (Block) block.eGet(link);
                names.add(new Occurrence(
                        Places.of(block, link),
                        named.eIsProxy() ? List.of() : List.of(new Target.Whole(named)),
                        false));
            }
        }
        return names;
    }

    /** A cash flow takes the place of an inherited one by its name, so the two must keep one name. */
    private List<Target> namesakes(Block block) {
        Stream<Block> others = block instanceof CashFlow
                ? Blocks.lineage(Blocks.outermost(block)).stream()
                        .filter(level ->
                                ownFlows(level, block.getName()).findAny().isPresent())
                        .flatMap(level -> heirs.getOrDefault(level, List.of()).stream())
                        .flatMap(heir -> ownFlows(heir, block.getName()))
                : Stream.empty();
        return Stream.concat(Stream.of(block), others)
                .distinct()
                .<Target>map(Target.Whole::new)
                .toList();
    }

    private static Stream<Block> ownFlows(Block scenario, String name) {
        return Blocks.ownPart(scenario).stream()
                .flatMap(finance -> Blocks.children(finance).stream())
                .filter(flow -> flow.getName().equals(name));
    }

    private List<Occurrence> inPath(Reference reference) {
        List<Set<Target>> targets = reference.getPath().stream()
                .<Set<Target>>map(name -> new LinkedHashSet<>())
                .toList();
        Set<Target> last = targets.get(targets.size() - 1);
        Member statement = EcoreUtil2.getContainerOfType(reference, Member.class);
        for (Viewpoint viewpoint : isChoiceOfArgument(reference) ? List.<Viewpoint>of() : viewpoints(statement)) {
            Optional<Property> property = viewpoint
                    .defining()
                    .filter(Slot.OfBlock.class::isInstance)
                    .map(slot -> ((Slot.OfBlock) slot).property());
            if (statement instanceof Replacement replacement && reference.equals(replacement.getTarget())) {
                viewpoint.defining().ifPresent(last::add);
            } else if (property.filter(set -> set.measure() == Measure.MARKETS).isPresent()) {
                Declarations.at(reference)
                        .topBlock(String.join(".", reference.getPath()))
                        .filter(Market.class::isInstance)
                        .ifPresent(market -> last.add(new Target.Whole(market)));
            } else if (property.filter(set -> set.measure() == Measure.ZONES).isPresent()) {
                viewpoint.block().map(ZoneLists::inReach).orElse(List.of()).stream()
                        .filter(zone -> reference.getPath().equals(List.of(zone.getName())))
                        .forEach(zone -> last.add(new Target.Whole(zone)));
            } else if (property.filter(set -> isChoiceOf(set, reference)).isEmpty()) {
                bindings(reference, viewpoint).forEach(each -> last.add(Names.resolve(reference, viewpoint, each)));
            }
            addBlocks(reference, viewpoint, targets);
        }
        last.removeIf(Target.Unknown.class::isInstance);
        return IntStream.range(0, targets.size())
                .mapToObj(i -> new Occurrence(Places.of(reference, i), List.copyOf(targets.get(i)), false))
                .toList();
    }

    /** The longest start of the path that means a block, with each name before its last on a block around that one. */
    private void addBlocks(Reference reference, Viewpoint viewpoint, List<Set<Target>> targets) {
        for (int length = targets.size() - 1; length > 0; length--) {
            if (Paths.block(reference, length, viewpoint.block()) instanceof Target.Whole whole) {
                int segment = length - 1;
                for (Block block : Blocks.outward(whole.block())) {
                    if (segment >= 0
                            && BlockKind.of(block).declaresName()
                            && block.getName().equals(reference.getPath().get(segment))) {
                        targets.get(segment--).addAll(namesakes(block));
                    }
                }
                return;
            }
        }
    }

    /** A statement is read once for its own block, and once for each block that inherits it. */
    private List<Viewpoint> viewpoints(Member statement) {
        List<Block> readers = Blocks.parent(statement)
                .map(Blocks::owner)
                .map(owner -> heirs.getOrDefault(owner, List.of()))
                .orElse(List.of());
        if (statement instanceof Let || readers.isEmpty()) {
            return List.of(new Viewpoint(Optional.empty(), Optional.empty()));
        }
        return readers.stream()
                .map(reader -> new Viewpoint(Optional.of(reader), defined(statement, reader)))
                .toList();
    }

    private static Optional<Slot> defined(Member statement, Block reader) {
        if (statement instanceof Replacement replacement && reader instanceof Scenario scenario) {
            return Names.replaced(replacement, scenario) instanceof Slot slot ? Optional.of(slot) : Optional.empty();
        }
        return statement instanceof Setting setting ? slot(reader, setting) : Optional.empty();
    }

    private static Optional<Slot> slot(Block block, Setting setting) {
        return Blocks.parent(setting)
                .flatMap(written -> BlockKind.of(written).property(setting.getName()))
                .map(property -> new Slot.OfBlock(block, property));
    }

    /** A scenario's {@code set} can give a block a property, which then hides a {@code let} of that name. */
    private List<Bindings> bindings(Reference reference, Viewpoint viewpoint) {
        if (viewpoint.block().orElse(null) instanceof Scenario scenario) {
            return List.of(scenarios.getOrDefault(scenario, asWritten));
        }
        boolean mayDiffer = reference.getPath().size() == 1
                && PROPERTY_NAMES.contains(reference.getPath().get(0));
        return Stream.concat(Stream.of(asWritten), mayDiffer ? scenarios.values().stream() : Stream.empty())
                .toList();
    }

    private static boolean isChoiceOf(Property property, Reference reference) {
        String word = String.join(".", reference.getPath());
        return reference.eContainer() instanceof Definition
                && property.words().contains(word)
                && (property.measure() == Measure.CHOICE
                        || Declarations.at(reference).let(word).isEmpty());
    }

    private static boolean isChoiceOfArgument(Reference reference) {
        return reference.eContainer() instanceof Argument argument
                && argument.getName() != null
                && Builtin.named(((Call) argument.eContainer()).getFunction())
                        .flatMap(function -> function.parameter(argument.getName()))
                        .filter(parameter -> !parameter.words().isEmpty())
                        .isPresent();
    }
}
