package org.flexfolio.dsl.validation;

import java.util.List;
import org.flexfolio.dsl.catalogue.BlockKind;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.resolve.Value;
import org.flexfolio.dsl.source.Places;

/** A reactive market follows a rule of its own, so nothing else in its scenario asks for a plan. */
final class ReactiveRules {
    private static final List<String> OWN =
            List.of("participation", "soft_min", "soft_max", "hard_min", "hard_max", "look_ahead");
    private static final String OTHERWISE = ", or choose another dispatch";

    private final ResolvedScenario scenario;
    private final Report report;

    ReactiveRules(ResolvedScenario scenario, Report report) {
        this.scenario = scenario;
        this.report = report;
    }

    void check() {
        List<Instance> markets = scenario.markets(BlockKind.AFRR, BlockKind.MFRR);
        markets.stream()
                .filter(market -> market.is("dispatch", "reactive"))
                .findFirst()
                .ifPresent(this::checkAlone);
        for (Instance market : markets) {
            if (market.value("dispatch") instanceof Value.Word dispatch
                    && !dispatch.word().equals("reactive")) {
                OWN.stream()
                        .filter(property -> market.statement(property).isPresent())
                        .forEach(property -> report.add(
                                Code.NO_EFFECT,
                                market.place(property),
                                property + " has no effect on " + market.name() + ", whose dispatch is "
                                        + dispatch.word(),
                                "it belongs to dispatch = reactive"));
            }
        }
    }

    private void checkAlone(Instance market) {
        Instance settings = scenario.settings();
        for (Instance other : scenario.markets()) {
            if (!other.equals(market) && other.kind() != BlockKind.DAY_AHEAD) {
                refuse(
                        market,
                        settings.place("markets"),
                        "works beside a day_ahead market only, not beside " + other.name(),
                        "leave " + other.name() + " out");
            }
        }
        for (String bid : List.of("up_bid", "down_bid")) {
            if (market.term(bid).isPresent()) {
                refuse(
                        market,
                        market.place(bid),
                        "makes its own bids, so " + bid + " cannot be fixed",
                        "steer the bids with participation and max_bid");
            }
        }
        if (settings.statement("window").isPresent()) {
            refuse(
                    market,
                    settings.place("window"),
                    "makes no plan, so it has no window",
                    "limit its foresight with look_ahead");
        }
        if (settings.value("objective") instanceof Value.Word objective
                && !objective.word().equals("profit")) {
            refuse(
                    market,
                    settings.place("objective"),
                    "optimises nothing, so it cannot aim at '" + objective.word() + "'",
                    "leave objective out");
        }
        scenario.uncertainty()
                .ifPresent(uncertainty -> refuse(
                        market,
                        Places.ofName(uncertainty.block()),
                        "bids on no forecast, so it has no uncertainty",
                        "leave uncertainty out"));
    }

    private void refuse(Instance market, Place place, String why, String remedy) {
        report.add(Code.REACTIVE_CONFLICT, place, market.name() + "'s reactive rule " + why, remedy + OTHERWISE);
    }
}
