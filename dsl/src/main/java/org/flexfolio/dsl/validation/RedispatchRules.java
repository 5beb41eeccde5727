package org.flexfolio.dsl.validation;

import java.util.List;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.catalogue.RedispatchProperties;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.resolve.Value;
import org.flexfolio.dsl.source.Places;

/** What only an ancillary market reads stands in a scenario that has one, and nothing there is what it would ignore. */
final class RedispatchRules {
    private static final String LIST_ONE =
            "declare 'market ancillary Services { }' and give a system's scenario 'markets = [Services]'";

    private final Report report;

    RedispatchRules(Report report) {
        this.report = report;
    }

    /** Of any block, whether or not a scenario uses it. */
    void check(Instance instance) {
        if (instance.kind() != BlockKind.RESERVE) {
            return;
        }
        if (instance.statement("up").isEmpty() && instance.statement("down").isEmpty()) {
            refuse(
                    Places.ofName(instance.block()),
                    "reserve " + instance.name() + " asks for nothing",
                    "give it an amount, as in up = 100 MW");
        }
        if (instance.value("zones") instanceof Value.ZoneList listed
                && listed.zones().isEmpty()) {
            refuse(instance.place("zones"), "this names no zone", "name one, or remove it to pool all zones");
        }
        if (instance.constant("over_lines").orElse(0.0) != 0) {
            if (instance.is("kind", "secondary")) {
                refuse(
                        instance.place("over_lines"),
                        "secondary reserve cannot come over lines",
                        "to pool it, list more zones");
            } else if (instance.statement("zones").isEmpty()) {
                refuse(
                        instance.place("over_lines"),
                        instance.name() + " pools all zones, so no line leads to it",
                        "say where it is needed, as in zones = [North]");
            }
        }
    }

    void check(ResolvedScenario scenario) {
        if (!(scenario.settings().value("markets") instanceof Value.Markets)
                && scenario.settings().statement("markets").isPresent()) {
            return;
        }
        List<Instance> markets = scenario.markets(BlockKind.ANCILLARY);
        List<Instance> blocks =
                scenario.portfolio().stream().flatMap(Instance::tree).toList();
        if (markets.isEmpty()) {
            blocks.stream()
                    .filter(block -> block.kind() == BlockKind.HYDRO || block.kind() == BlockKind.RESERVE)
                    .findFirst()
                    .ifPresentOrElse(
                            block -> unread(
                                    Places.ofName(block.block()), block.kind().keyword() + " " + block.name()),
                            () -> blocks.forEach(this::checkUnread));
        } else if (!SystemRules.isSystem(scenario)) {
            scenario.portfolio()
                    .ifPresent(portfolio -> refuse(
                            scenario.settings().place("markets"),
                            markets.get(0).name() + " redispatches a system, but " + portfolio.name()
                                    + " is a portfolio",
                            "a portfolio sells reserve on an fcr, afrr or mfrr market"));
        } else {
            checkSettings(scenario, blocks);
        }
    }

    private void checkUnread(Instance block) {
        for (Property property : RedispatchProperties.addedTo(block.kind())) {
            if (block.statement(property.name()).isPresent()) {
                unread(block.place(property.name()), block.name() + "." + property.name());
            }
        }
    }

    private void unread(Place place, String what) {
        refuse(place, what + " needs an ancillary market", LIST_ONE);
    }

    private void checkSettings(ResolvedScenario scenario, List<Instance> blocks) {
        if (scenario.markets().size() > 1) {
            refuse(
                    scenario.settings().place("markets"),
                    "an ancillary market is its scenario's only market",
                    "give the others scenarios of their own");
        }
        Instance system = scenario.portfolio().orElseThrow();
        if (system.is("pricing", "dearest_running")) {
            refuse(
                    system.place("pricing"),
                    "an ancillary market pays each unit its own price, and reports shadow prices",
                    "remove the pricing");
        }
        blocks.stream()
                .filter(block -> block.kind() == BlockKind.STORAGE
                        && block.statement("slices").isPresent())
                .forEach(store -> refuse(
                        store.place("slices"),
                        "an ancillary market dispatches " + store.name() + " whole, at the system's lowest cost",
                        "remove the slices"));
        scenario.finance().ifPresent(finance -> checkFinance(finance, blocks));
    }

    private void checkFinance(Instance finance, List<Instance> blocks) {
        if (finance.is("years", "simulated")) {
            refuse(
                    finance.place("years"),
                    "an ancillary market's later years are not simulated",
                    "remove it; the market's price_index can lower later savings");
        }
        for (Instance block : blocks) {
            for (String cost : List.of("capex", "opex")) {
                if (block.kind() != BlockKind.STORAGE && block.statement(cost).isPresent()) {
                    refuse(
                            block.place(cost),
                            "with an ancillary market, finance values the storage alone, so " + block.name()
                                    + " has no " + cost,
                            "remove it, or count it as a cash_flow");
                }
            }
        }
    }

    private void refuse(Place place, String message, String hint) {
        report.add(Code.INVALID_SYSTEM, place, message, hint);
    }
}
