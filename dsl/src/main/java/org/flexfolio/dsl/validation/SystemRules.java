package org.flexfolio.dsl.validation;

import java.util.List;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.folio.PowerSystem;
import org.flexfolio.dsl.resolve.Form;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.resolve.Rule;
import org.flexfolio.dsl.resolve.Term;
import org.flexfolio.dsl.resolve.Terms;
import org.flexfolio.dsl.resolve.Value;
import org.flexfolio.dsl.scoping.Blocks;
import org.flexfolio.dsl.source.Places;

/** A system has zones, its lines join two, and its scenario asks for nothing that only a portfolio can do. */
final class SystemRules {
    private static final int MOST_SLICES = 1000;

    private final Report report;

    SystemRules(Report report) {
        this.report = report;
    }

    static boolean isSystem(ResolvedScenario scenario) {
        return scenario.portfolio()
                .filter(top -> top.kind() == BlockKind.SYSTEM)
                .isPresent();
    }

    /** Also where its {@code for} names nothing that exists. */
    static boolean mayBeSystem(ResolvedScenario scenario) {
        return isSystem(scenario)
                || (scenario.portfolio().isEmpty()
                        && Blocks.namingPortfolio(scenario.scenario()).isPresent());
    }

    /** Of any block, whether or not a scenario uses it. */
    void check(Instance instance) {
        if (instance.kind() == BlockKind.SYSTEM
                && Blocks.isWhole(instance.block())
                && instance.children().stream().noneMatch(child -> child.kind() == BlockKind.ZONE)) {
            report.add(
                    Code.INVALID_SYSTEM,
                    Places.ofName(instance.block()),
                    "system " + instance.name() + " has no zone",
                    "add one, as in zone North { demand = 100 MW }");
        } else if (instance.kind() == BlockKind.LINE
                && instance.value("between") instanceof Value.ZoneList ends
                && ends.zones().size() != 2) {
            report.add(
                    Code.INVALID_SYSTEM,
                    instance.place("between"),
                    "a line lies between two zones, but " + instance.name() + " names "
                            + ends.zones().size(),
                    "give each pair of zones a line of its own");
        } else if (isSliced(instance)) {
            checkSlices(instance);
        }
    }

    private void checkSlices(Instance store) {
        if (!(Blocks.outermost(store.block()) instanceof PowerSystem)) {
            report.add(
                    Code.INVALID_SYSTEM,
                    store.place("slices"),
                    "slices have no effect in a portfolio, which does not move its prices",
                    "remove them, or put the storage in a system's zone");
        } else if (store.constant("slices")
                .filter(count -> count != Math.rint(count) || count > MOST_SLICES)
                .isPresent()) {
            report.add(
                    Code.OUT_OF_RANGE,
                    store.place("slices"),
                    "slices must be a whole number from 1 to " + MOST_SLICES,
                    "as in slices = 50");
        }
    }

    private static boolean isSliced(Instance unit) {
        return unit.kind() == BlockKind.STORAGE && unit.statement("slices").isPresent();
    }

    private void checkRule(Rule rule, Instance sliced) {
        if (Terms.within(List.of(rule.left(), rule.right())).stream()
                .anyMatch(term -> term.form() instanceof Form.Chosen chosen
                        && chosen.block().equals(sliced.block()))) {
            report.add(
                    Code.INVALID_REQUIREMENT,
                    rule.place(),
                    "the slices of " + sliced.name() + " each decide alone, so no rule can bind them",
                    "use the storage's own limits, such as soc_min, or remove its slices");
        }
    }

    void check(ResolvedScenario scenario) {
        if (!isSystem(scenario)) {
            return;
        }
        Instance settings = scenario.settings();
        for (Instance market : scenario.markets()) {
            if (!market.kind().servesSystem()) {
                refuse(
                        settings.place("markets"),
                        "makes its own prices, so it cannot trade on " + market.name(),
                        "to buy at a given price, give a zone a generator with that cost");
            }
        }
        if (settings.is("objective", "peak") || settings.is("objective", "levelling")) {
            refuse(
                    settings.place("objective"),
                    "is always run at the lowest cost",
                    "remove the objective; a require can cap an output or a flow");
        }
        scenario.uncertainty()
                .ifPresent(doubt -> refuse(
                        Places.ofName(doubt.block()),
                        "makes no bids on forecasts",
                        "limit its foresight with window, or sweep what is uncertain"));
        scenario.portfolio().orElseThrow().tree().forEach(this::checkUnit);
        scenario.instances().stream()
                .filter(SystemRules::isSliced)
                .forEach(store -> scenario.rules().forEach(rule -> checkRule(rule, store)));
    }

    private void checkUnit(Instance unit) {
        for (Property property : unit.stated()) {
            String name = property.name();
            if (unit.term(name).filter(SystemRules::isSized).isPresent()) {
                refuse(
                        unit.place(name),
                        "has no sizes to optimise, as each would move the prices",
                        "try sizes with 'sweep'");
            } else if (name.equals("forecast")) {
                refuse(unit.place(name), "is cleared on what happens, so it has no use for a forecast", "remove it");
            } else if (name.equals("control") && !unit.is(name, "optimise")) {
                refuse(unit.place(name), "dispatches its storage at the lowest cost", "remove the control");
            }
        }
    }

    private static boolean isSized(Term term) {
        return term.form() instanceof Form.Named named && named.term().form() instanceof Form.Sized;
    }

    private void refuse(Place place, String message, String hint) {
        report.add(Code.INVALID_SYSTEM, place, "a system " + message, hint);
    }
}
