package org.flexfolio.runtime.formulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flexfolio.data.time.Span;
import org.flexfolio.runtime.market.Situation;
import org.flexfolio.runtime.market.Venue;
import org.flexfolio.runtime.model.Connection;
import org.flexfolio.runtime.model.Decision;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.schedule.Schedule;

/** Some connections with their rules, as they fare in one outlook. */
final class OutcomePart {
    private final Situation situation;
    private final List<ConnectionPart> connections = new ArrayList<>();
    private final List<RequirementPart> rules = new ArrayList<>();
    private final List<SettlementPart> settlements = new ArrayList<>();
    private final Optional<NetworkPart> network;
    private final Calendar steady;

    OutcomePart(
            Stage stage, Situation situation, Grouping.Group group, Style style, List<BidPart> bids, SizePart sizes) {
        this.situation = situation;
        Scenario scenario = situation.scenario();
        List<Connection> all = scenario.portfolio().connections();
        Map<Decision, List<Term>> decisions = new HashMap<>();
        for (int place : group.connections()) {
            ConnectionPart part = new ConnectionPart(
                    all.get(place), new Surroundings(stage, situation, all.get(place), style, sizes), bids);
            connections.add(part);
            decisions.putAll(part.decisions());
        }
        network = scenario.system().map(system -> new NetworkPart(system, connections, stage.elastic()));
        network.ifPresent(part -> decisions.putAll(part.decisions()));
        bids.forEach(bid -> decisions.put(bid.reserve().bid(), List.of(bid.bid())));
        for (int index : group.rules()) {
            rules.add(new RequirementPart(scenario.requirements().get(index), index + 1, scenario.grid(), decisions));
        }
        steady = new Calendar(
                stage.steady().areSteps(scenario.grid()) || stores().isEmpty()
                        ? List.of()
                        : stage.steady().on(scenario.grid()));
    }

    /** Completes it with the MW that earlier markets have bought. */
    void settleAgainst(Term sold) {
        if (SettlementPart.isNeeded(situation)) {
            Venue venue = situation.lastVenue().orElseThrow();
            if (venue.isImbalance()) {
                settlements.add(new SettlementPart(venue, venue.name(), connections, sold));
            } else {
                connections.forEach(connection -> settlements.add(
                        new SettlementPart(venue, venue.name() + "." + connection.path(), List.of(connection), sold)));
            }
        }
    }

    Situation situation() {
        return situation;
    }

    List<ConnectionPart> connections() {
        return connections;
    }

    List<StoragePart> stores() {
        return connections.stream()
                .flatMap(connection -> connection.stores().stream())
                .toList();
    }

    void shape(Timeline timeline) {
        situation.lastVenue().ifPresent(venue -> {
            timeline.follow(List.of(venue.prices().buy(), venue.prices().sell()));
            venue.leeway().ifPresent(leeway -> timeline.follow(List.of(leeway.up(), leeway.down())));
        });
        connections.forEach(connection -> connection.shape(timeline));
        network.ifPresent(part -> part.shape(timeline));
        rules.forEach(rule -> rule.shape(timeline));
        settlements.forEach(settlement -> settlement.shape(timeline));
        steady.tie(timeline);
    }

    boolean choosesDirection(Slot run) {
        return connections.stream().anyMatch(connection -> connection.choosesDirection(run));
    }

    boolean isCountable(int t) {
        return connections.stream().allMatch(connection -> connection.isCountable(t))
                && rules.stream().allMatch(rule -> rule.isCountable(t));
    }

    void write(Sheet sheet) {
        network.filter(NetworkPart::isElastic).ifPresent(part -> sheet.weighMoney(0));
        connections.forEach(connection -> connection.write(sheet));
        network.ifPresent(part -> part.write(sheet));
        rules.forEach(rule -> rule.write(sheet));
        situation
                .lastVenue()
                .filter(venue -> situation.hasCalls())
                .ifPresent(venue -> leaveOutReserveEnergy(sheet, venue));
        settlements.forEach(settlement -> settlement.write(sheet));
        for (Span product : steady.on(sheet)) {
            sheet.slots(product).stream().skip(1).forEach(slot -> stores().forEach(store -> store.steady(sheet, slot)));
        }
    }

    /** The connections were paid for all that crossed them. */
    private void leaveOutReserveEnergy(Sheet sheet, Venue venue) {
        for (Slot slot : sheet.slots()) {
            int t = slot.last();
            connections.forEach(connection -> sheet.earn(
                    SettlementPart.unpaid(venue, connection, t),
                    slot,
                    -venue.prices().buy().at(t) * slot.hours()));
        }
    }

    void record(Point point, List<Slot> slots, Schedule schedule) {
        connections.forEach(connection -> connection.record(point, slots, schedule));
        network.ifPresent(part -> part.record(point, slots, schedule));
    }
}
