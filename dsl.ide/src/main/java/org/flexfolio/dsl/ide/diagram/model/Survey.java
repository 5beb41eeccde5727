package org.flexfolio.dsl.ide.diagram.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.data.series.Signal;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Decision;
import org.flexfolio.dsl.catalogue.Measure;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Diagnostic;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Market;
import org.flexfolio.dsl.folio.Reference;
import org.flexfolio.dsl.folio.Unreadable;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.resolve.Sampler;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.scoping.Declarations;
import org.flexfolio.dsl.source.SourceFile;
import org.flexfolio.dsl.validation.Analysis;
import org.flexfolio.dsl.validation.Trading;

/** Builds the diagrams' model from an analysis. */
public final class Survey {
    /** Up to this many assets each have a line of their own to a market; more are grouped by kind. */
    private static final int MOST_SINGLE_ASSETS = 6;

    private final Analysis analysis;
    private final Optional<ResolvedScenario> scenario;
    private final Optional<Sampler> sampler;
    private final List<Outline> outlines;
    private final Nodes asWritten;
    private final Nodes inScenario;

    public Survey(Analysis analysis, DataFiles files, Optional<ResolvedScenario> scenario) {
        this.analysis = analysis;
        this.scenario = scenario;
        // Validation has reported all that sampling finds.
        this.sampler = scenario.flatMap(ResolvedScenario::timing)
                .map(timing -> new Sampler(timing.grid(), files, new Report()));
        this.outlines = Outline.of(analysis.file().model());
        Handles handles = new Handles(analysis.file());
        this.asWritten = new Nodes(analysis, handles, analysis.asWritten(), Optional.empty());
        this.inScenario = scenario.isEmpty()
                ? asWritten
                : new Nodes(analysis, handles, scenario.get().evaluator(), sampler);
    }

    /** Errors first. */
    public List<Problem> problems() {
        return analysis.diagnostics().stream()
                .map(Problem::of)
                .sorted(Comparator.comparing(problem -> !problem.isError()))
                .toList();
    }

    /** The scenario's portfolio comes first, even if it is imported, and has that scenario's values. */
    public Topology topology() {
        Optional<Block> chosen = scenario.flatMap(ResolvedScenario::portfolio).map(Instance::block);
        List<Node> roots = new ArrayList<>();
        chosen.ifPresent(portfolio -> Outline.of(SourceFile.of(portfolio).model()).stream()
                .filter(outline -> outline.heading().equals(portfolio))
                .map(inScenario::of)
                .forEach(node -> roots.add(node.captioned(node.caption() + " in scenario "
                        + scenario.orElseThrow().name()))));
        List<Node> templates = new ArrayList<>();
        for (Outline outline : outlines) {
            if (outline.is(BlockKind::isAsset)) {
                templates.add(asWritten.of(outline));
            } else if (!isMarket(outline)
                    && !outline.is(BlockKind.SCENARIO::equals)
                    && !chosen.equals(Optional.of(outline.heading()))) {
                roots.add(asWritten.of(outline));
            }
        }
        return new Topology(roots, templates);
    }

    public Trade trade() {
        List<Instance> listed = scenario.map(Survey::listedMarkets).orElse(List.of());
        List<Node> markets = listed.stream()
                .map(market -> inScenario.of(market.block(), List.of()))
                .toList();
        List<Node> others = outlines.stream()
                .filter(outline -> isMarket(outline)
                        && listed.stream().noneMatch(market -> market.block().equals(outline.heading())))
                .map(asWritten::of)
                .toList();
        return new Trade(
                scenario.map(this::heading).or(this::unresolvedScenario),
                scenario.flatMap(ResolvedScenario::portfolio)
                        .filter(portfolio -> portfolio.kind() != BlockKind.SYSTEM || !listed.isEmpty())
                        .map(portfolio -> fleets(portfolio, listed))
                        .orElse(List.of()),
                markets,
                scenario.map(shown -> undeliverable(shown, listed)).orElse(Set.of()),
                scenario.flatMap(ResolvedScenario::uncertainty).stream()
                        .flatMap(Instance::tree)
                        .map(part -> inScenario.of(part.block(), List.of()))
                        .toList(),
                scenario.map(this::investment).orElse(List.of()),
                others,
                sampler.map(on -> new Timelines(on).of(listed, markets))
                        .filter(timeline -> !timeline.bars().isEmpty()));
    }

    private List<Node> investment(ResolvedScenario shown) {
        return Stream.of(
                        shown.finance().map(inScenario::ofFinance).stream(),
                        shown.finance().stream()
                                .flatMap(finance -> finance.children().stream())
                                .map(flow -> inScenario.of(flow.block(), List.of())),
                        inScenario.ofVariations(shown.scenario()).stream())
                .flatMap(nodes -> nodes)
                .toList();
    }

    /** Another scenario may find fault with the same bid, so only this one's faults count. */
    private Set<Integer> undeliverable(ResolvedScenario shown, List<Instance> markets) {
        Set<Place> refused = analysis.inScenario().getOrDefault(shown.scenario(), List.of()).stream()
                .filter(found -> found.is(Code.UNDELIVERABLE_BID))
                .map(Diagnostic::place)
                .collect(Collectors.toSet());
        return IntStream.range(0, markets.size())
                .filter(i -> markets.get(i).kind().decisions().stream()
                        .anyMatch(bid -> refused.contains(markets.get(i).place(bid.word()))))
                .boxed()
                .collect(Collectors.toSet());
    }

    /** One wrong name in the list does not hide the others. */
    private static List<Instance> listedMarkets(ResolvedScenario shown) {
        if (!shown.markets().isEmpty()) {
            return shown.markets();
        }
        return shown.settings().statement("markets").stream()
                .flatMap(statement -> EcoreUtil2.eAllOfType(statement.getValue(), Reference.class).stream())
                .flatMap(name -> Declarations.at(name).topBlock(String.join(".", name.getPath())).stream())
                .filter(Market.class::isInstance)
                .distinct()
                .map(market -> new Instance(market, shown.evaluator()))
                .toList();
    }

    private static boolean isMarket(Outline outline) {
        return outline.is(BlockKind::isMarket)
                || (outline.heading() instanceof Unreadable statement
                        && statement.getText().startsWith("market "));
    }

    /** One whose heading is half typed, or that stands inside another block. */
    private Optional<Node> unresolvedScenario() {
        return outlines.stream()
                .filter(outline -> outline.is(BlockKind.SCENARIO::equals))
                .findFirst()
                .map(asWritten::of);
    }

    private Node heading(ResolvedScenario shown) {
        Node node = inScenario.of(shown.scenario(), List.of());
        return node.captioned(shown.portfolio()
                        .map(portfolio -> "scenario for " + portfolio.name())
                        .orElse("scenario")
                + Blocks.declaredBase(shown.scenario())
                        .map(base -> ", extends " + base.getName())
                        .orElse(""));
    }

    private List<Trade.Fleet> fleets(Instance portfolio, List<Instance> markets) {
        List<Instance> assets =
                portfolio.tree().filter(instance -> instance.kind().isAsset()).toList();
        Map<String, Long> uses = assets.stream().collect(Collectors.groupingBy(Instance::name, Collectors.counting()));
        Trading trading = new Trading(sampler);
        List<Set<Instance>> servers = markets.stream()
                .map(market -> Set.copyOf(trading.servers(portfolio, market.kind())))
                .toList();
        Map<List<Object>, Trade.Fleet> fleets = new LinkedHashMap<>();
        for (Instance asset : assets) {
            List<Integer> serves = IntStream.range(0, markets.size())
                    .filter(market -> servers.get(market).contains(asset))
                    .boxed()
                    .toList();
            Node node = inScenario.of(asset.block(), List.of());
            List<Decision> decisions = asset.kind().decisions();
            boolean buys =
                    decisions.isEmpty() ? draws(asset, 1) || !draws(asset, -1) : decisions.contains(Decision.CHARGE);
            boolean sells = decisions.isEmpty()
                    ? draws(asset, -1)
                    : decisions.contains(Decision.DISCHARGE) || decisions.contains(Decision.OUTPUT);
            fleets.computeIfAbsent(
                            assets.size() > MOST_SINGLE_ASSETS
                                    ? List.of(asset.kind(), serves, buys, sells)
                                    : List.of(asset),
                            key -> new Trade.Fleet(asset.kind(), new ArrayList<>(), serves, buys, sells))
                    .assets()
                    .add(uses.getOrDefault(asset.name(), 0L) > 1 ? node.named(Blocks.path(asset.block())) : node);
        }
        return List.copyOf(fleets.values());
    }

    /** Whether an asset that decides nothing ever draws power of this sign; a negative demand is a supply. */
    private boolean draws(Instance asset, int sign) {
        int steps = sampler.map(on -> on.grid().steps()).orElse(1);
        return asset.stated().stream()
                .filter(property -> property.measure() == Measure.POWER)
                .flatMap(property -> asset.term(property.name()).stream())
                .flatMap(term -> term.isConstant()
                        ? Stream.of(Signal.of(term.constant()))
                        : sampler.flatMap(on -> on.sample(term)).stream())
                .anyMatch(power ->
                        IntStream.range(0, power.isConstant() ? 1 : steps).anyMatch(t -> sign * power.at(t) > 0));
    }
}
