package org.flexfolio.dsl.ide.completion;

import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.CalendarValue;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Let;
import org.flexfolio.dsl.folio.Portfolio;
import org.flexfolio.dsl.folio.Scenario;
import org.flexfolio.dsl.resolve.Evaluator;
import org.flexfolio.dsl.resolve.ForecastErrors;
import org.flexfolio.dsl.resolve.Value;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.scoping.Declarations;
import org.flexfolio.dsl.scoping.Paths;
import org.flexfolio.dsl.scoping.Slot;
import org.flexfolio.dsl.scoping.Target;
import org.flexfolio.dsl.source.SourceFile;
import org.flexfolio.dsl.syntax.Token;

/** The names that are in reach at the caret. It works from tokens, because the statement there seldom parses. */
final class Scope {
    private final Cursor cursor;
    private final Declarations declarations;
    private final Evaluator evaluator;
    private final Examples examples;
    private final Optional<Block> block;

    Scope(Cursor cursor, DataFiles data) {
        this.cursor = cursor;
        this.declarations = Declarations.at(cursor.file().model());
        // Validation reads data files in the first scenario's zone, and what it read is kept by zone.
        ZoneId zone = cursor.file().model().getMembers().stream()
                .filter(Scenario.class::isInstance)
                .flatMap(scenario -> Evaluator.in((Scenario) scenario, data, new Report()).zone().stream())
                .findFirst()
                .orElse(ZoneId.of("UTC"));
        this.evaluator = Evaluator.asWritten(zone, data, new Report());
        this.examples = new Examples(cursor.file(), evaluator);
        this.block = cursor.block();
    }

    Declarations declarations() {
        return declarations;
    }

    Evaluator evaluator() {
        return evaluator;
    }

    Examples examples() {
        return examples;
    }

    Optional<Block> block() {
        return block;
    }

    /** The properties that the blocks around set or inherit, then the lets, as a single name finds them. */
    Map<String, Slot> values() {
        Map<String, Slot> values = new LinkedHashMap<>();
        Optional<Slot> defined = defined();
        for (Block around : block.map(Blocks::outward).orElse(List.of())) {
            stated(around).forEach(slot -> values.putIfAbsent(slot.property().name(), slot));
        }
        defined.ifPresent(values.values()::remove);
        declarations.lets().forEach(let -> values.putIfAbsent(let.getName(), new Slot.OfLet(let)));
        if (defined.orElse(null) instanceof Slot.OfBlock slot) {
            stated(slot.block())
                    .forEach(other -> values.putIfAbsent(other.property().name(), other));
        }
        defined.ifPresent(values.values()::remove);
        return values;
    }

    private Stream<Slot.OfBlock> stated(Block owner) {
        Set<String> names = evaluator.bindings().settings(owner).keySet();
        return BlockKind.of(owner).properties().stream()
                .filter(property -> names.contains(property.name()))
                .map(property -> new Slot.OfBlock(owner, property));
    }

    /** The blocks that a path may name. In a scenario these are its portfolio's, the markets and the bases. */
    List<Block> blocks() {
        Optional<Portfolio> portfolio = block.map(Blocks::outermost)
                .filter(Scenario.class::isInstance)
                .flatMap(scenario -> Blocks.portfolio((Scenario) scenario));
        Stream<Block> named = declarations.topBlocks(Block.class).stream()
                .filter(top -> !(top instanceof Scenario)
                        && BlockKind.of(top).declaresName()
                        && !SourceFile.of(top).isStandard())
                .filter(top -> !(top instanceof Portfolio)
                        || portfolio.isEmpty()
                        || portfolio.get().equals(top))
                .flatMap(Blocks::tree)
                .filter(each -> BlockKind.of(each).declaresName());
        return Stream.concat(named, scenario().stream().flatMap(around -> Blocks.cashFlows(around).stream()))
                .toList();
    }

    Optional<Block> scenario() {
        return block.map(Blocks::outermost).filter(Scenario.class::isInstance);
    }

    /** The properties of the part that a path ends in, such as {@code Bess.ageing}. */
    List<Slot.OfBlock> ofPart(List<String> path) {
        Stream<Block> owners = path.size() > 1
                ? fitting(path.subList(0, path.size() - 1)).stream()
                : Stream.concat(block.map(Blocks::owner).stream(), scenario().stream())
                        .distinct();
        return owners.flatMap(owner -> BlockKind.of(owner)
                        .part()
                        .filter(part -> !path.isEmpty() && part.keyword().equals(path.get(path.size() - 1)))
                        .stream()
                        .flatMap(part -> part.properties().stream())
                        .map(property -> new Slot.OfBlock(owner, property)))
                .toList();
    }

    /** The {@code let}s that a new {@code error} at the caret may name. */
    List<Let> undisturbed() {
        return block.map(uncertainty -> ForecastErrors.undisturbed(uncertainty, evaluator))
                .orElse(List.of());
    }

    List<Block> fitting(List<String> path) {
        return path.isEmpty() ? List.of() : Paths.fitting(cursor.file().model(), path, block);
    }

    /** The fewest names that mean this block and no other. */
    String pathTo(Block target) {
        List<String> names = Blocks.names(target);
        int first = names.size() - 1;
        while (first > 0 && !fitting(names.subList(first, names.size())).equals(List.of(target))) {
            first--;
        }
        return String.join(".", names.subList(first, names.size()));
    }

    /** The names of the dotted path whose last name is the token before {@code end}. */
    List<String> pathBefore(int end) {
        List<Token> tokens = cursor.before();
        Deque<String> path = new ArrayDeque<>();
        for (int i = end - 1; i >= 0 && tokens.get(i).kind() == Token.Kind.NAME; i -= 2) {
            path.push(tokens.get(i).text());
            if (i == 0 || !tokens.get(i - 1).is(".")) {
                break;
            }
        }
        return List.copyOf(path);
    }

    Optional<Target> resolve(List<String> path) {
        if (path.size() < 2) {
            return path.stream()
                    .findFirst()
                    .flatMap(name -> Optional.<Target>ofNullable(values().get(name))
                            .or(() -> CalendarValue.named(name).map(Target.Calendar::new)));
        }
        String name = path.get(path.size() - 1);
        return fitting(path.subList(0, path.size() - 1)).stream()
                .flatMap(owner -> BlockKind.of(owner)
                        .property(name)
                        .<Target>map(property -> new Slot.OfBlock(owner, property))
                        .or(() ->
                                BlockKind.of(owner).decision(name).map(decision -> new Target.Chosen(owner, decision)))
                        .stream())
                .findFirst()
                .or(() -> ofPart(path.subList(0, path.size() - 1)).stream()
                        .filter(slot -> slot.property().name().equals(name))
                        .findFirst());
    }

    /** The index of the statement's own {@code =}; -1 if the caret is before it, or there is none. */
    int assignment() {
        List<Token> tokens = cursor.before();
        for (int i = 0; i < tokens.size() && !tokens.get(i).opensBracket(); i++) {
            if (tokens.get(i).is("=")) {
                return i;
            }
        }
        return -1;
    }

    /** What the statement at the caret gives a value. */
    Optional<Slot> defined() {
        List<String> path = pathBefore(assignment());
        if (path.size() != 1) {
            return resolve(path).filter(Slot.class::isInstance).map(Slot.class::cast);
        } else if (assignment() > 1) {
            return declarations.let(path.get(0)).map(Slot.OfLet::new);
        }
        return block.flatMap(
                owner -> BlockKind.of(owner).property(path.get(0)).map(property -> new Slot.OfBlock(owner, property)));
    }

    /** The property that the statement sets, also under a heading that does not parse. */
    Optional<Property> property() {
        if (assignment() == 1) {
            return cursor.kind()
                    .flatMap(kind -> kind.property(cursor.before().get(0).text()));
        }
        return defined().filter(Slot.OfBlock.class::isInstance).map(slot -> ((Slot.OfBlock) slot).property());
    }

    /** The table from which {@code column} takes its numbers here. */
    Optional<Value.Rows> rows() {
        return defined()
                .filter(Slot.OfBlock.class::isInstance)
                .flatMap(slot -> evaluator().groupAround(((Slot.OfBlock) slot).block()))
                .map(group -> evaluator().value(group, Property.ROWS))
                .filter(Value.Rows.class::isInstance)
                .map(Value.Rows.class::cast);
    }
}
