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
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Unreadable;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.resolve.Sampler;
import org.flexfolio.dsl.scoping.Blocks;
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
        List<Instance> listed = scenario.map(ResolvedScenario::markets).orElse(List.of());
        List<Node> markets = listed.stream()
                .map(market -> inScenario.of(market.block(), List.of()))
                .toList();
        List<Node> others = outlines.stream()
                .filter(outline -> isMarket(outline)
                        && listed.stream().noneMatch(market -> market.block().equals(outline.heading())))
                .map(asWritten::of)
                .toList();
        return new Trade(
                scenario.map(this::heading),
                scenario.flatMap(ResolvedScenario::portfolio)
                        .map(portfolio -> fleets(portfolio, listed))
                        .orElse(List.of()),
                markets,
                others,
                sampler.map(on -> new Timelines(on).of(listed, markets))
                        .filter(timeline -> !timeline.bars().isEmpty()));
    }

    private static boolean isMarket(Outline outline) {
        return outline.is(BlockKind::isMarket)
                || (outline.heading() instanceof Unreadable statement
                        && statement.getText().startsWith("market "));
    }

    private Node heading(ResolvedScenario shown) {
        Node node = inScenario.of(shown.scenario(), List.of());
        return node.captioned(node.caption()
                + shown.portfolio().map(portfolio -> " for " + portfolio.name()).orElse(""));
    }

    private List<Trade.Fleet> fleets(Instance portfolio, List<Instance> markets) {
        List<Instance> assets =
                portfolio.tree().filter(instance -> instance.kind().isAsset()).toList();
        Map<String, Long> uses = assets.stream().collect(Collectors.groupingBy(Instance::name, Collectors.counting()));
        Trading trading = new Trading(sampler);
        List<Set<Instance>> servers = markets.stream()
                .map(market -> Set.copyOf(trading.servers(portfolio)))
                .toList();
        Map<List<Object>, Trade.Fleet> fleets = new LinkedHashMap<>();
        for (Instance asset : assets) {
            List<Integer> serves = IntStream.range(0, markets.size())
                    .filter(market -> servers.get(market).contains(asset))
                    .boxed()
                    .toList();
            Node node = inScenario.of(asset.block(), List.of());
            fleets.computeIfAbsent(
                            assets.size() > MOST_SINGLE_ASSETS ? List.of(asset.kind(), serves) : List.of(asset),
                            key -> new Trade.Fleet(asset.kind(), new ArrayList<>(), serves))
                    .assets()
                    .add(uses.getOrDefault(asset.name(), 0L) > 1 ? node.named(Blocks.path(asset.block())) : node);
        }
        return List.copyOf(fleets.values());
    }
}
