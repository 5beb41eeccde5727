package org.flexfolio.dsl.validation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flexfolio.data.read.UnitTable;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.folio.Block;
import org.flexfolio.dsl.resolve.Form;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.resolve.Rule;
import org.flexfolio.dsl.resolve.Terms;
import org.flexfolio.dsl.resolve.Value;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.source.Places;

/**
 * A home is the assets that stand in one block with a storage under {@code control = self_consumption}. Its rule looks
 * at the present step alone, so nothing in it may need a plan.
 */
final class HomeRules {
    private static final List<String> NEEDS_A_PLAN =
            List.of("daily_cycles", "weekly_cycles", "yearly_cycles", "ramp", "soc_final", "min_lifespan", "forecast");
    private static final List<String> LIMITS = List.of("import_limit", "export_limit");
    private static final Set<BlockKind> IN_A_HOME = Set.of(BlockKind.LOAD, BlockKind.SOLAR, BlockKind.WIND);
    private static final String OR_OPTIMISE = ", or choose control = optimise";

    private final ResolvedScenario scenario;
    private final Report report;
    private final Optional<Instance> compensating;

    HomeRules(ResolvedScenario scenario, Report report) {
        this.scenario = scenario;
        this.report = report;
        compensating =
                scenario.markets().stream().filter(HomeRules::compensates).findFirst();
    }

    static boolean compensates(Instance market) {
        return market.kind() == BlockKind.IMBALANCE && market.is("strategy", "compensate");
    }

    static boolean isRuleDriven(Instance asset) {
        return asset.kind() == BlockKind.STORAGE && asset.is("control", "self_consumption");
    }

    private static boolean isHome(Instance block) {
        return block.children().stream().anyMatch(HomeRules::isRuleDriven);
    }

    private static List<Instance> assets(Instance home) {
        return home.children().stream().filter(child -> child.kind().isAsset()).toList();
    }

    /** Whether a block, or each row of it, is one home and holds nothing else. */
    static boolean isOneHome(Instance block) {
        return isHome(block)
                ? assets(block).size() == block.children().size()
                : block.children().size() == 1
                        && block.children().get(0).units() == 1
                        && isOneHome(block.children().get(0));
    }

    void check() {
        scenario.markets(BlockKind.IMBALANCE).forEach(this::checkMarket);
        scenario.portfolio().ifPresent(this::check);
    }

    private void checkMarket(Instance market) {
        if (compensates(market)) {
            CompletenessRules.checkNeeded(market, "strategy", "group_imbalance", report);
            market.statement("forecast")
                    .ifPresent(stated -> refuse(
                            market.place("forecast"),
                            "compensate follows the group's imbalance, and looks at no forecast of the price",
                            "leave forecast out"));
        } else if (market.value("strategy") instanceof Value.Word strategy) {
            Stream.of("group_imbalance", "compensation")
                    .filter(property -> market.statement(property).isPresent())
                    .forEach(property -> report.add(
                            Code.NO_EFFECT,
                            market.place(property),
                            property + " has no effect on " + market.name() + ", whose strategy is " + strategy.word(),
                            "it belongs to strategy = compensate"));
        }
    }

    private void check(Instance portfolio) {
        List<Instance> homes = portfolio.tree().filter(HomeRules::isHome).toList();
        if (homes.isEmpty()) {
            compensating
                    .filter(market -> isKnown(portfolio))
                    .ifPresent(
                            market -> refuse(
                                    market.place("strategy"),
                                    market.name() + " compensates with homes, but " + portfolio.name() + " has none",
                                    "give a storage control = self_consumption; an optimised one trades with strategy = perfect or react"));
            return;
        } else if (portfolio.kind() != BlockKind.PORTFOLIO) {
            portfolio
                    .tree()
                    .filter(HomeRules::isRuleDriven)
                    .forEach(store -> refuse(
                            store.place("control"),
                            "a system's storage is cleared with its market, and follows no rule of a home",
                            "run the homes as a portfolio" + OR_OPTIMISE));
            return;
        }
        homes.forEach(this::checkHome);
        portfolio.children().stream()
                .filter(child ->
                        child.kind() == BlockKind.CLUSTER && child.tree().anyMatch(HomeRules::isHome))
                .forEach(this::checkConnection);
        portfolio
                .tree()
                .filter(block -> block.units() > UnitTable.FEW_ROWS && isOneHome(block))
                .forEach(this::checkLargeGroup);
        Set<Block> driven = homes.stream()
                .flatMap(home -> assets(home).stream())
                .map(Instance::block)
                .collect(Collectors.toSet());
        scenario.rules().forEach(rule -> checkRule(rule, driven));
        checkScenario(portfolio
                .tree()
                .anyMatch(asset ->
                        asset.kind().isAsset() && asset.kind() != BlockKind.LOAD && !driven.contains(asset.block())));
    }

    private static boolean isKnown(Instance portfolio) {
        return portfolio
                .tree()
                .allMatch(block -> Blocks.isWhole(block.block())
                        && (block.kind() != BlockKind.STORAGE || block.is("control", "optimise")));
    }

    private void checkHome(Instance home) {
        List<Instance> assets = assets(home);
        for (Instance asset : assets) {
            if (isRuleDriven(asset) || IN_A_HOME.contains(asset.kind())) {
                asset.withParts().forEach(this::checkUnplanned);
            } else if (asset.kind() != BlockKind.STORAGE || asset.is("control", "optimise")) {
                refuse(
                        Places.ofName(asset.block()),
                        asset.name() + " is optimised, but stands in " + home.name()
                                + " beside a storage whose rule cannot know what it will do",
                        "give " + asset.name() + " a site of its own, or the home one");
            }
        }
        if (compensating.isEmpty()
                && Blocks.isWhole(home.block())
                && assets.stream().allMatch(HomeRules::isRuleDriven)) {
            report.add(
                    Code.NO_EFFECT,
                    assets.get(0).place("control"),
                    assets.get(0).name() + " has no surplus to store and no deficit to cover",
                    "the rule sees the loads and plants that stand directly in " + home.name());
        }
    }

    private void checkUnplanned(Instance block) {
        block.stated().stream()
                .map(property -> property.name())
                .filter(property -> (NEEDS_A_PLAN.contains(property) && !block.is(property, "free"))
                        || (property.equals("fade") && block.is(property, "applied")))
                .forEach(property -> refuse(
                        block.place(property),
                        (property.equals("fade") ? "fade = applied" : property)
                                + " needs a plan, and the rule of self_consumption makes none",
                        (property.equals("fade")
                                        ? "let finance simulate the years, each with the capacity that is left"
                                        : "leave " + property + " out")
                                + OR_OPTIMISE));
    }

    private void checkConnection(Instance cluster) {
        boolean own = isOneHome(cluster);
        int stores = cluster.tree()
                .filter(HomeRules::isRuleDriven)
                .mapToInt(Instance::units)
                .sum();
        for (String limit : LIMITS) {
            if (cluster.statement(limit).isPresent() && (own ? stores > 1 : compensating.isPresent())) {
                refuse(
                        cluster.place(limit),
                        own
                                ? "the rule keeps a home's " + limit + " with one storage, not with " + stores
                                : "homes that compensate do not know of each other, so they cannot share " + limit,
                        own
                                ? "join them into one"
                                : "give each home a cluster of its own, or leave the limit out and read the cluster's peaks");
            }
        }
    }

    /** Only sums are kept of its stores, and these two need each store's own history. */
    private void checkLargeGroup(Instance group) {
        String large = " in a group of more than " + UnitTable.FEW_ROWS + " homes";
        group.tree().flatMap(block -> block.part().stream()).forEach(ageing -> {
            if (ageing.statement("depth_cost").isPresent()) {
                refuse(
                        ageing.place("depth_cost"),
                        "depth_cost is not counted" + large,
                        "price the wear with cycle_life or wear_cost");
            }
            if (scenario.finance().isPresent()) {
                refuse(
                        Places.ofName(ageing.block()),
                        "finance cannot follow the ageing of each storage" + large,
                        "appraise a few typical rows, or leave ageing out and enter the renewals as a cash_flow");
            }
        });
    }

    private void checkRule(Rule rule, Set<Block> driven) {
        Terms.within(List.of(rule.left(), rule.right())).stream()
                .flatMap(term -> term.form() instanceof Form.Chosen chosen && driven.contains(chosen.block())
                        ? Stream.of(chosen.block())
                        : Stream.empty())
                .findFirst()
                .ifPresent(asset -> refuse(
                        rule.place(),
                        asset.getName() + " follows the rule of self_consumption, which no require can steer",
                        "soc_min, soc_max and power may vary in time" + OR_OPTIMISE));
    }

    private void checkScenario(boolean plans) {
        scenario.uncertainty()
                .ifPresent(uncertainty -> refuse(
                        Places.ofName(uncertainty.block()),
                        "homes act on what happens and not on forecasts, so their scenario has no uncertainty",
                        "leave uncertainty out" + OR_OPTIMISE));
        scenario.markets(BlockKind.AFRR, BlockKind.MFRR).stream()
                .filter(market -> market.is("dispatch", "reactive"))
                .forEach(market -> refuse(
                        market.place("dispatch"),
                        market.name() + "'s reactive rule runs all storage, but that of homes has a rule of its own",
                        "choose another dispatch"));
        Instance settings = scenario.settings();
        Stream.of("objective", "window")
                .filter(setting -> !plans && settings.statement(setting).isPresent() && !settings.is(setting, "profit"))
                .forEach(setting -> report.add(
                        Code.NO_EFFECT,
                        settings.place(setting),
                        setting + " has no effect: homes follow their rule, and nothing else is left to plan",
                        "leave " + setting + " out" + OR_OPTIMISE));
    }

    private void refuse(Place place, String message, String hint) {
        report.add(Code.HOME_CONFLICT, place, message, hint);
    }
}
