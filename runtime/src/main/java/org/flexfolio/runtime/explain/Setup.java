package org.flexfolio.runtime.explain;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.formulation.Stage;
import org.flexfolio.runtime.market.Leg;
import org.flexfolio.runtime.market.Past;
import org.flexfolio.runtime.market.Products;
import org.flexfolio.runtime.market.Reserve;
import org.flexfolio.runtime.market.Situation;
import org.flexfolio.runtime.model.Decision;
import org.flexfolio.runtime.model.Requirement;
import org.flexfolio.runtime.model.Revision;
import org.flexfolio.runtime.model.Scenario;

/** All that decides whether a stage has a schedule. Each rule carries the key of what it stands for. */
record Setup(Scenario scenario, List<Reserve> reserves, Past past, Products steady, boolean elastic) {
    private static final List<String> MONEY = List.of(
            "import_fee",
            "export_fee",
            "monthly_peak_fee",
            "subsidy",
            "cost",
            "start_cost",
            "wear_cost",
            "replacement_cost",
            "depth_cost",
            "depth_cost_per_mwh");

    /**
     * With no money but a token wear cost, which keeps the relaxation from charging and discharging at once for nothing.
     * As nothing earns, the first schedule found is within a gap of 100 %.
     */
    static Setup of(Stage stage, Situation situation) {
        Scenario scenario = situation.scenario();
        Signal nothing = Signal.of(0);
        UnaryOperator<Leg> unpaid = leg -> new Leg(leg.power(), leg.hours(), leg.call(), nothing);
        return new Setup(
                keyed(scenario.portfolio(Revision.without(scenario.portfolio(), MONEY)
                                .mapStores(store -> store.member().wearCost(1)))
                        .objectiveProfit()
                        .gap(1)),
                situation.reserves().stream()
                        .map(each -> new Reserve(
                                each.bid(),
                                nothing,
                                each.fixed(),
                                each.rules(),
                                unpaid.apply(each.up()),
                                unpaid.apply(each.down()),
                                each.alerts()))
                        .toList(),
                situation.past(),
                stage.steady(),
                stage.elastic());
    }

    /** Only to carry a scenario through a change. */
    static Setup bare(Scenario scenario) {
        return new Setup(keyed(scenario), List.of(), Past.NONE, Products.STEPS, false);
    }

    private static Scenario keyed(Scenario scenario) {
        List<Requirement> rules = scenario.requirements();
        return scenario.requirements(IntStream.range(0, rules.size())
                .mapToObj(r -> rules.get(r).standingFor(rules.get(r).basis().orElse(Requirement.key(r))))
                .toList());
    }

    int steps() {
        return scenario.grid().steps();
    }

    Setup map(UnaryOperator<Scenario> change) {
        return new Setup(change.apply(scenario), reserves, past, steady, elastic);
    }

    Setup mapReserves(Predicate<Decision> which, UnaryOperator<Reserve> change) {
        List<Reserve> changed = reserves.stream()
                .map(reserve -> which.test(reserve.bid()) ? change.apply(reserve) : reserve)
                .toList();
        return new Setup(scenario, changed, past, steady, elastic);
    }

    Setup withoutRules(Predicate<Requirement> which) {
        return map(whole -> whole.requirements(
                whole.requirements().stream().filter(which.negate()).toList()));
    }

    Setup withoutRules(String key) {
        return withoutRules(rule -> standsFor(rule, key));
    }

    static boolean standsFor(Requirement rule, String key) {
        return rule.basis().filter(key::equals).isPresent();
    }

    Setup unsteady() {
        return new Setup(scenario, reserves, past, Products.STEPS, elastic);
    }

    /** With any state before the first step. */
    Setup opened() {
        return new Setup(
                scenario.portfolio(Revision.opened(scenario.portfolio())), reserves, Past.NONE, steady, elastic);
    }

    /** With any state after the last. */
    Setup unfinished() {
        return map(whole -> whole.portfolio(
                whole.portfolio().mapStores(store -> store.member().socFinalFree())));
    }

    Situation situation() {
        return new Situation(scenario, List.of(), reserves, past);
    }

    Stage stage() {
        Stage stage = Stage.of(situation(), Optional.empty(), steady);
        return elastic ? stage.madeElastic() : stage;
    }
}
