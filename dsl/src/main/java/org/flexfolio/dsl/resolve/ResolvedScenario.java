package org.flexfolio.dsl.resolve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Measure;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.folio.Let;
import org.flexfolio.dsl.folio.Requirement;
import org.flexfolio.dsl.folio.Scenario;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.scoping.Slot;

/** All that one scenario runs on. In a model with errors, it holds what could be worked out. */
public record ResolvedScenario(
        Instance settings,
        Optional<Timing> timing,
        Optional<Instance> portfolio,
        List<Instance> markets,
        List<Rule> rules,
        Optional<Instance> uncertainty,
        List<Variation> variations,
        Evaluator evaluator) {

    public static ResolvedScenario of(Scenario scenario, DataFiles files, Report report) {
        return of(scenario, Map.of(), files, report);
    }

    /** With some of its numbers replaced, as at one point of a sweep. */
    public static ResolvedScenario of(Scenario scenario, Map<Slot, Double> trial, DataFiles files, Report report) {
        Evaluator evaluator = Evaluator.in(scenario, trial, files, report);
        Instance settings = new Instance(scenario, evaluator);
        List<Instance> markets = settings.value("markets") instanceof Value.Markets listed
                ? listed.markets().stream()
                        .map(market -> new Instance(market, evaluator))
                        .toList()
                : List.of();
        List<Rule> rules = new ArrayList<>();
        List<Block> lineage = Blocks.lineage(scenario);
        for (int i = lineage.size() - 1; i >= 0; i--) {
            for (Requirement statement : Blocks.members(lineage.get(i), Requirement.class)) {
                rules.addAll(Rule.of(statement, scenario, evaluator, report));
            }
        }
        return new ResolvedScenario(
                settings,
                Timing.of(settings, evaluator.zone(), report),
                Blocks.portfolio(scenario).map(portfolio -> new Instance(portfolio, evaluator)),
                markets,
                List.copyOf(rules),
                Blocks.uncertainty(scenario).map(block -> new Instance(block, evaluator)),
                evaluator.variations(),
                evaluator);
    }

    public String name() {
        return settings.name();
    }

    public Scenario scenario() {
        return (Scenario) settings.block();
    }

    /** The markets, then the portfolio and all in it. */
    public List<Instance> instances() {
        return Stream.concat(markets.stream(), portfolio.stream().flatMap(Instance::tree))
                .toList();
    }

    public Optional<Instance> finance() {
        return settings.part();
    }

    /** The markets, the portfolio with all its ageing, then the finance and its cash flows. */
    public List<Instance> valued() {
        return Stream.of(markets.stream(), portfolio.stream(), finance().stream())
                .flatMap(each -> each)
                .flatMap(Instance::withParts)
                .toList();
    }

    /** The errors of those {@code let}s that it uses. */
    public List<Instance> errors() {
        Set<Let> used = uncertainty.isPresent() ? usedLets() : Set.of();
        return uncertainty.stream()
                .flatMap(each -> each.children().stream())
                .filter(error -> ForecastErrors.disturbed(error.block())
                        .filter(used::contains)
                        .isPresent())
                .toList();
    }

    /** Every block that generated code builds. */
    public List<Instance> built() {
        return Stream.of(List.of(settings), valued(), uncertainty.stream().toList(), errors())
                .flatMap(List::stream)
                .toList();
    }

    /** Every term that generated code holds. */
    public List<Term> terms() {
        return Stream.concat(built().stream().flatMap(instance -> instance.terms().stream()), sides())
                .toList();
    }

    private Stream<Term> sides() {
        return rules.stream()
                .flatMap(rule -> Stream.concat(Stream.of(rule.left(), rule.right()), rule.when().stream()));
    }

    public List<Instance> markets(BlockKind... kinds) {
        return markets.stream()
                .filter(market -> List.of(kinds).contains(market.kind()))
                .toList();
    }

    /** The {@code let}s that its markets, its portfolio and its rules are made of. */
    public Set<Let> usedLets() {
        Stream<Term> properties = instances().stream().flatMap(instance -> instance.terms().stream());
        return Terms.within(Stream.concat(properties, sides()).toList()).stream()
                .flatMap(term -> term.form() instanceof Form.Named named && named.slot() instanceof Slot.OfLet slot
                        ? Stream.of(slot.let())
                        : Stream.empty())
                .collect(Collectors.toSet());
    }

    /** That of the first amount of money, markets first; EUR where there is none. */
    public String currency() {
        return valued().stream()
                .flatMap(instance -> instance.terms().stream())
                .flatMap(term -> term.dimension().currencies().stream())
                .findFirst()
                .orElse(Measure.ANY_CURRENCY);
    }
}
