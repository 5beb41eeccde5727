package org.flexfolio.runtime.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** What can stand in one scenario with homes. Validation says the same at its place in the model. */
final class HomeMix {
    private static final List<String> NEEDS_A_PLAN =
            List.of("daily_cycles", "weekly_cycles", "yearly_cycles", "ramp", "min_lifespan", "soc_final", "forecast");

    private final Scenario scenario;

    HomeMix(Scenario scenario) {
        this.scenario = scenario;
    }

    void check() {
        Portfolio portfolio = scenario.portfolio();
        if (!portfolio.hasHomes()) {
            require(scenario.compensating().isEmpty(), "compensate needs a storage with control = self_consumption");
            return;
        }
        require(
                scenario.uncertainty().isEmpty()
                        && scenario.reactive().isEmpty()
                        && scenario.system().isEmpty(),
                "homes work neither in a system, nor with uncertainty or a reactive market");
        List<Home> homes = new ArrayList<>(Home.in(portfolio));
        Set<String> driven = homes.stream()
                .flatMap(home -> home.assets().stream())
                .map(Placed::path)
                .collect(Collectors.toSet());
        require(
                scenario.requirements().stream()
                        .noneMatch(rule -> rule.value().terms().keySet().stream()
                                .anyMatch(decision -> !decision.isBid() && driven.contains(decision.path()))),
                "a require cannot steer the assets of a home");
        for (Home home : homes) {
            checkShared(home.own().isPresent() ? "" : home.connection());
        }
        for (Placed<HomeGroup> group : portfolio.homeGroups()) {
            checkShared(group.path().substring(0, Math.max(0, group.path().indexOf('.'))));
            Home first = group.member().home(0, 0, 1);
            homes.add(first);
            first.assets(Storage.class).forEach(store -> checkInGroup(store.member()));
        }
        homes.forEach(this::check);
    }

    private void check(Home home) {
        for (Placed<Asset> placed : home.assets()) {
            Asset asset = placed.member();
            require(
                    asset instanceof Storage store
                            ? store.isRuleDriven() && store.ageing().fade() == Ageing.Fade.REPORTED
                            : !(asset instanceof Generator),
                    placed.path() + " needs a plan, but stands in a home");
            NEEDS_A_PLAN.forEach(property -> require(
                    asset.settings.find(property).isEmpty()
                            || (property.equals("soc_final") && asset.settings.number("free", 0) != 0),
                    "the rule of a home cannot keep " + property));
        }
        require(
                home.assets(Storage.class).size() == 1
                        || home.own().filter(Cluster::hasLimit).isEmpty(),
                "a home with a limited connection can have one storage");
    }

    private void checkInGroup(Storage store) {
        require(
                store.ageing().depthCost(1).isEmpty()
                        && !(store.ageing().isStated() && scenario.finance().isPresent()),
                "a large group of homes has no depth_cost, and no ageing under finance");
    }

    private void checkShared(String connection) {
        require(
                scenario.compensating().isEmpty()
                        || scenario.portfolio().members().stream()
                                .noneMatch(member -> member instanceof Cluster cluster
                                        && cluster.name().equals(connection)
                                        && cluster.hasLimit()),
                "homes that compensate cannot share the limits of " + connection);
    }

    private void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new InvalidModelException("in " + scenario.name() + ", " + otherwise);
        }
    }
}
