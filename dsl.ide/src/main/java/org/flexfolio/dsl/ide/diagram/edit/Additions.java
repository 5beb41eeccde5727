package org.flexfolio.dsl.ide.diagram.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Measure;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Definition;
import org.flexfolio.dsl.folio.Let;
import org.flexfolio.dsl.folio.ListLiteral;
import org.flexfolio.dsl.folio.Market;
import org.flexfolio.dsl.folio.Portfolio;
import org.flexfolio.dsl.folio.PowerSystem;
import org.flexfolio.dsl.folio.Reference;
import org.flexfolio.dsl.folio.Scenario;
import org.flexfolio.dsl.folio.Setting;
import org.flexfolio.dsl.ide.completion.Examples;
import org.flexfolio.dsl.ide.text.TextEdit;
import org.flexfolio.dsl.resolve.Evaluator;
import org.flexfolio.dsl.resolve.ForecastErrors;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.resolve.ZoneLists;
import org.flexfolio.dsl.scoping.Bindings;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.scoping.Declarations;
import org.flexfolio.dsl.source.Places;
import org.flexfolio.dsl.source.SourceFile;
import org.flexfolio.dsl.syntax.Keywords;
import org.flexfolio.dsl.syntax.Layout;
import org.flexfolio.dsl.syntax.Token;

/** Adds blocks, each with a typical value for what it requires. */
final class Additions {
    private static final String MARKETS = "markets";

    private final SourceFile file;
    private final Splicer splicer;
    private final Declarations declarations;
    private final Optional<ResolvedScenario> shown;
    private final Evaluator evaluator;

    Additions(SourceFile file, Splicer splicer, Optional<ResolvedScenario> shown, Evaluator evaluator) {
        this.evaluator = evaluator;
        this.file = file;
        this.splicer = splicer;
        this.declarations = Declarations.at(file.model());
        this.shown = shown;
    }

    /** {@code parent} is empty for the file itself. */
    List<BlockKind> kinds(Optional<Block> parent) {
        return Arrays.stream(BlockKind.values())
                .filter(kind -> parent.map(block -> (block instanceof Scenario && kind.isMarket())
                                || (BlockKind.of(block).mayHold(kind) && !Blocks.hasItsOne(block, kind)))
                        .orElseGet(() -> kind.mayStandAtTop()
                                && !kind.isAsset()
                                && (kind != BlockKind.SCENARIO || portfolio().isPresent())))
                .toList();
    }

    String freeName(Optional<Block> parent, BlockKind kind) {
        if (!kind.declaresName()) {
            return kind == BlockKind.ERROR
                    ? undisturbed(parent).stream().findFirst().orElse("")
                    : kind.keyword();
        }
        String stem = kind.eClass().getName().replaceFirst("Market$", "");
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> number == 1 ? stem : stem + number)
                .filter(name -> declarations.blocksNamed(name).isEmpty()
                        && declarations.let(name).isEmpty())
                .findFirst()
                .orElseThrow();
    }

    /** The example of a property, in the model's own currency. */
    String example(Property property) {
        return property.example()
                .replace(
                        Measure.ANY_CURRENCY,
                        shown.map(ResolvedScenario::currency).orElse(Measure.ANY_CURRENCY));
    }

    Outcome add(Optional<Block> parent, BlockKind kind, String name) {
        if (!kind.declaresName()) {
            return addNameless(parent.orElseThrow(), kind, name);
        }
        List<Token> tokens = Layout.of(name).tokens();
        if (tokens.size() != 1 || tokens.get(0).kind() != Token.Kind.NAME) {
            return new Outcome.Refusal(
                    Keywords.RESERVED.contains(name)
                            ? "'" + name + "' is a word of the language; choose another name"
                            : "a name has letters, digits and underscores, and does not start with a digit");
        }
        Optional<Block> holder = parent.filter(block -> !(block instanceof Scenario));
        boolean taken = holder.map(block -> Blocks.members(block, Block.class).stream()
                        .anyMatch(sibling -> sibling.getName().equals(name)))
                .orElseGet(() -> declarations.topBlock(name).isPresent()
                        || declarations.let(name).isPresent());
        if (taken) {
            return new Outcome.Refusal("the name " + name + " is taken");
        }
        String label = "Add " + kind.opening() + " " + name;
        String heading = kind.opening() + " " + name
                + (kind == BlockKind.SCENARIO
                        ? " for " + portfolio().orElseThrow().getName()
                        : "");
        if (kind == BlockKind.LINE && ZoneLists.inReach(holder.orElseThrow()).size() < 2) {
            return new Outcome.Refusal("a line lies between two zones; add those first");
        } else if (holder.isPresent()) {
            return new Outcome.Change(label, splicer.addBlock(holder.get(), heading, settings(kind, holder)));
        }
        List<TextEdit> edits =
                new ArrayList<>(List.of(splicer.addTopBlock(predecessor(kind), heading, settings(kind, holder))));
        if (parent.isPresent()) {
            Optional<TextEdit> listing = listing((Scenario) parent.get(), name);
            if (listing.isEmpty()) {
                return new Outcome.Refusal(
                        "the markets of " + parent.get().getName() + " are no list; mend that first");
            }
            edits.add(listing.get());
        }
        edits.sort(Comparator.comparingInt(TextEdit::offset));
        return new Outcome.Change(label, List.copyOf(edits));
    }

    private Outcome addNameless(Block parent, BlockKind kind, String name) {
        List<String> series = undisturbed(Optional.of(parent));
        if (kind == BlockKind.ERROR && !series.contains(name)) {
            return new Outcome.Refusal(
                    series.isEmpty()
                            ? "an error is named after a 'let' that is a series and has none yet; declare one first"
                            : "name one of the series " + String.join(", ", series));
        }
        String heading = kind == BlockKind.ERROR ? kind.keyword() + " " + name : kind.keyword();
        // What is inherited is not overwritten with examples.
        boolean inherited = kind.isPart() && !Blocks.parts(parent).isEmpty();
        return new Outcome.Change(
                "Add " + heading,
                splicer.addBlock(parent, heading, inherited ? List.of() : settings(kind, Optional.of(parent))));
    }

    private List<String> undisturbed(Optional<Block> uncertainty) {
        return uncertainty.stream()
                .flatMap(block -> ForecastErrors.undisturbed(block, evaluator).stream())
                .map(Let::getName)
                .toList();
    }

    /** Takes a market out of every list of markets in the file. */
    List<TextEdit> unlisting(Market market) {
        if (!declarations.topBlock(market.getName()).equals(Optional.of(market))) {
            return List.of();
        }
        return EcoreUtil2.typeSelect(file.model().getMembers(), Scenario.class).stream()
                .flatMap(scenario -> Blocks.members(scenario, Setting.class).stream())
                .filter(setting -> setting.getName().equals(MARKETS) && setting.getValue() instanceof ListLiteral)
                .flatMap(setting -> ((ListLiteral) setting.getValue())
                        .getElements().stream()
                                .filter(element -> element instanceof Reference reference
                                        && reference.getPath().equals(List.of(market.getName())))
                                .limit(1))
                .flatMap(element -> splicer.removeElement(element).stream())
                .toList();
    }

    private Optional<TextEdit> listing(Scenario scenario, String market) {
        Definition statement = Bindings.asWritten().settings(scenario).get(MARKETS);
        if (statement == null) {
            return Optional.of(splicer.addSetting(scenario, MARKETS + " = [" + market + "]"));
        }
        if (!(statement.getValue() instanceof ListLiteral list)) {
            return Optional.empty();
        } else if (scenario.equals(statement.eContainer())) {
            return Optional.of(splicer.addElement(list, market));
        }
        String all = Stream.concat(list.getElements().stream().map(Places::of).map(Places::text), Stream.of(market))
                .collect(Collectors.joining(", "));
        return Optional.of(splicer.addSetting(scenario, MARKETS + " = [" + all + "]"));
    }

    private List<String> settings(BlockKind kind, Optional<Block> holder) {
        if (kind == BlockKind.SYSTEM) {
            return List.of("zone " + freeName(holder, BlockKind.ZONE) + " { "
                    + String.join("; ", settings(BlockKind.ZONE, holder)) + " }");
        }
        Stream<String> markets = kind == BlockKind.SCENARIO && !(portfolio().orElseThrow() instanceof PowerSystem)
                ? declarations.ownMarkets().stream().limit(1).map(first -> MARKETS + " = [" + first.getName() + "]")
                : Stream.empty();
        Stream<String> required = kind.properties().stream()
                .filter(kind::startsWith)
                .map(property -> property.name() + " = "
                        + (property.measure() == Measure.ZONES ? Examples.zones(property, holder) : example(property)));
        return Stream.concat(markets, required).toList();
    }

    /** A new block follows the last of its sort; the first market follows the portfolios. */
    private Optional<Block> predecessor(BlockKind kind) {
        Optional<Block> portfolio = last(BlockKind.PORTFOLIO::equals);
        return kind.isMarket() ? last(BlockKind::isMarket).or(() -> portfolio) : last(kind::equals);
    }

    private Optional<Block> last(Predicate<BlockKind> test) {
        return EcoreUtil2.typeSelect(file.model().getMembers(), Block.class).stream()
                .filter(block -> test.test(BlockKind.of(block)))
                .reduce((earlier, later) -> later);
    }

    private Optional<Portfolio> portfolio() {
        return shown.flatMap(scenario -> Blocks.portfolio(scenario.scenario()))
                .or(() -> declarations.topBlocks(Portfolio.class).stream().findFirst());
    }
}
