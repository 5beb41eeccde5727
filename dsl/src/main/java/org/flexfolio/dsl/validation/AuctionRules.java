package org.flexfolio.dsl.validation;

import java.util.List;
import java.util.Optional;
import org.flexfolio.data.time.Period;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.catalogue.Property;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.resolve.Shape;
import org.flexfolio.dsl.resolve.Value;
import org.flexfolio.dsl.source.Places;

/** An auction runs a system of one zone by rules of its own, and its scenario states nothing that those would ignore. */
final class AuctionRules {
    private static final int HOURS_A_DAY = 24;
    private static final int MOST_DAYS = 31;
    private static final List<String> CONSTANT =
            List.of("power", "charge_power", "discharge_power", "soc_min", "soc_max");
    private static final List<String> NOT_KEPT =
            List.of("daily_cycles", "weekly_cycles", "yearly_cycles", "ramp", "min_lifespan");

    private final ResolvedScenario scenario;
    private final Samples samples;
    private final Report report;

    AuctionRules(ResolvedScenario scenario, Samples samples, Report report) {
        this.scenario = scenario;
        this.samples = samples;
        this.report = report;
    }

    /** Whether a unit offers reserve in an auction. */
    static boolean bids(Instance unit) {
        return unit.kind() == BlockKind.GENERATOR
                || (unit.kind() == BlockKind.STORAGE
                        && !unit.is("service", "arbitrage")
                        && !unit.is("service", "peak_shaving"));
    }

    void check() {
        List<Instance> auctions = scenario.markets(BlockKind.AUCTION);
        List<Instance> blocks =
                scenario.portfolio().stream().flatMap(Instance::withParts).toList();
        if (auctions.isEmpty()) {
            blocks.forEach(this::checkWithout);
        } else if (SystemRules.isSystem(scenario)) {
            auctions.forEach(this::checkMarket);
            checkScenario(auctions, blocks);
            blocks.forEach(this::checkUnit);
        } else if (scenario.portfolio().isPresent()) {
            refuse(
                    scenario.settings().place("markets"),
                    "needs a system, whose units bid against each other",
                    "a portfolio takes its prices from a 'market afrr'");
        }
    }

    /** A system's generator may keep its standby output, so that one system serves scenarios with and without. */
    private void checkWithout(Instance unit) {
        boolean isSystem = SystemRules.isSystem(scenario);
        String hint = isSystem
                ? "list a 'market auction' in markets, or remove it"
                : "it belongs to a system with a 'market auction'";
        if (unit.kind() == BlockKind.STORAGE
                && (unit.is("service", "afrr")
                        || unit.is("service", "peak_shaving")
                        || (!isSystem && unit.statement("service").isPresent()))) {
            report.add(Code.INVALID_AUCTION, unit.place("service"), "this service needs an auction", hint);
        }
        if (unit.kind() == BlockKind.GENERATOR
                && !isSystem
                && unit.statement("standby_output").isPresent()) {
            report.add(Code.INVALID_AUCTION, unit.place("standby_output"), "standby_output needs an auction", hint);
        }
    }

    private void checkMarket(Instance market) {
        market.constant("block")
                .filter(hours -> hours > HOURS_A_DAY)
                .ifPresent(hours -> refuse(
                        market.place("block"),
                        "is held each day, so no block is longer",
                        "take a day, or a part of one"));
        market.constant("horizon")
                .map(hours -> hours / HOURS_A_DAY)
                .filter(days -> days > MOST_DAYS || Math.abs(days - Math.rint(days)) > 1e-9 * days)
                .ifPresent(days -> refuse(
                        market.place("horizon"),
                        "plans whole days ahead, and " + MOST_DAYS + " at most",
                        "write it as in horizon = 4 day"));
        checkOrder(market, "up_cutoff", "up_full_bid");
        checkOrder(market, "down_full_bid", "down_cutoff");
    }

    private void checkOrder(Instance market, String lower, String higher) {
        Optional<Double> low = market.constant(lower);
        Optional<Double> high = market.constant(higher);
        if (low.isPresent() && high.isPresent() && low.get() > high.get()) {
            refuse(
                    market.place(market.statement(lower).isPresent() ? lower : higher),
                    "needs " + lower + " at or below " + higher,
                    "a bid shrinks from its full size towards its cut-off");
        }
    }

    private void checkScenario(List<Instance> auctions, List<Instance> blocks) {
        Instance settings = scenario.settings();
        if (auctions.size() > 1) {
            refuse(
                    settings.place("markets"),
                    "is the only one of its scenario",
                    "compare " + auctions.get(0).name() + " and "
                            + auctions.get(1).name() + " in two scenarios");
        }
        blocks.stream()
                .filter(block -> block.kind() == BlockKind.ZONE)
                .skip(1)
                .findFirst()
                .ifPresent(zone -> refuse(
                        Places.ofName(zone.block()),
                        "runs a system of one zone, but " + zone.name() + " is a second",
                        "join the zones, or leave the auction out of markets"));
        for (String property : List.of("window", "commit", "gap", "time_limit")) {
            if (settings.statement(property).isPresent()) {
                refuse(
                        settings.place(property),
                        "is simulated day by day, so it has no " + property,
                        "remove it; the auction's horizon says how far storage looks ahead");
            }
        }
        if (samples.grid().filter(grid -> !grid.respects(Period.DAY)).isPresent()) {
            refuse(
                    settings.place("step"),
                    "is held each day, so no step may cross midnight",
                    "take a step that divides a day, and start on one");
        }
        scenario.rules()
                .forEach(rule -> refuse(
                        rule.place(),
                        "follows its own rules, and keeps no require",
                        "limit the units by their properties"));
    }

    private void checkUnit(Instance unit) {
        for (Property property : unit.stated()) {
            if (unit.kind() == BlockKind.GENERATOR) {
                checkGenerator(unit, property.name());
            } else if (unit.kind() == BlockKind.STORAGE || unit.kind() == BlockKind.AGEING) {
                checkStorage(unit, property.name());
            }
        }
    }

    private void checkGenerator(Instance plant, String property) {
        boolean isAboveZero =
                plant.constant(property).filter(value -> value > 0).isPresent();
        if (isAboveZero
                && List.of("min_output", "start_cost", "min_up", "min_down").contains(property)) {
            refuse(
                    plant.place(property),
                    "commits no generators, so it keeps no " + property,
                    property.equals("min_output")
                            ? "write standby_output, which prices the generator's bid for capacity"
                            : "remove it, or set it to 0 in this scenario");
        }
        if (property.equals("standby_output")
                && plant.constant("capacity")
                        .filter(mw -> mw > 0 && mw < plant.constant(property).orElse(0.0))
                        .isPresent()) {
            report.add(
                    Code.INVALID_AUCTION,
                    plant.place(property),
                    plant.name() + "'s standby_output is above its capacity",
                    "at its capacity, it offers no reserve");
        }
    }

    private void checkStorage(Instance store, String property) {
        if (store.value(property) instanceof Value.Table) {
            refuse(
                    store.place(property),
                    "takes no step table for " + property,
                    property.equals("depth_cost") ? "remove it" : "give one value");
        } else if (NOT_KEPT.contains(property)) {
            refuse(
                    store.place(property),
                    "cannot keep a storage's " + property + ", as calls must be met",
                    "remove it; a wear_cost makes the storage bid less eagerly");
        } else if (CONSTANT.contains(property)
                && store.term(property)
                        .filter(term -> term.shape() == Shape.SERIES)
                        .isPresent()) {
            refuse(store.place(property), "takes no series for a storage's " + property, "give one value");
        }
    }

    private void refuse(Place place, String message, String hint) {
        report.add(Code.INVALID_AUCTION, place, "an auction " + message, hint);
    }
}
