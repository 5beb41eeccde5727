package org.flexfolio.runtime.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.model.Decision;
import org.flexfolio.runtime.model.Line;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Zone;
import org.flexfolio.runtime.schedule.Schedule;

/** The balance of each zone of a system, with its lines and its unserved load (Siemensma 5.10). */
public final class NetworkPart {
    /** The name of the rows whose duals are the prices. Their owner is the zone. */
    public static final String BALANCE = "zone_balance";

    private static final double SELF_SUFFICIENT = 1.01;

    /** One zone's row. */
    private record Node(Zone zone, ConnectionPart part, List<Term> imports, Variable unserved, Variable surplus) {}

    private final boolean elastic;
    private final List<Line> lines;
    private final Map<String, Variable> flows = new LinkedHashMap<>();
    private final List<Node> nodes = new ArrayList<>();

    /** @param elastic whether any balance may be missed, and nothing counts but the MWh by which they are */
    NetworkPart(PowerSystem system, List<ConnectionPart> zones, boolean elastic) {
        this.elastic = elastic;
        lines = system.lines();
        double unit =
                zones.stream().mapToDouble(zone -> zone.around().unit()).max().orElse(1);
        for (Line line : lines) {
            Signal reverse = line.reverseCapacity();
            flows.put(
                    line.name(),
                    Variable.continuous(
                            new Label("flow", line.name()), unit, t -> -reverse.at(t), line.capacity()::at));
        }
        zones.forEach(part -> nodes.add(node(system.zoneOf(part.path()), part)));
    }

    private Node node(Zone zone, ConnectionPart part) {
        Surroundings around = part.around();
        List<Term> imports = lines.stream()
                .filter(line -> line.to().equals(zone.name()) || line.from().equals(zone.name()))
                .map(line -> new Term(flow(line), line.to().equals(zone.name()) ? 1 : -1))
                .toList();
        Label unserved = new Label("unserved", zone.name());
        Label surplus = new Label("surplus", zone.name());
        return new Node(
                zone,
                part,
                imports,
                elastic || zone.unservedPrice().isPresent()
                        ? Variable.continuous(
                                unserved,
                                around.unit(),
                                t -> 0,
                                t -> Math.max(0, around.demand().at(t)))
                        : Variable.known(unserved, Signal.of(0)),
                elastic
                        ? Variable.continuous(
                                surplus,
                                around.unit(),
                                t -> 0,
                                t -> Math.max(0, part.leastNet(t) + around.chargePower(t)))
                        : Variable.known(surplus, Signal.of(0)));
    }

    private Variable flow(Line line) {
        return Objects.requireNonNull(flows.get(line.name()));
    }

    Map<Decision, List<Term>> decisions() {
        Map<Decision, List<Term>> decisions = new HashMap<>();
        flows.forEach(
                (line, flow) -> decisions.put(new Decision(Decision.Kind.FLOW, line), List.of(new Term(flow, 1))));
        return decisions;
    }

    boolean isElastic() {
        return elastic;
    }

    void shape(Timeline timeline) {
        lines.forEach(line -> timeline.follow(line.series()));
        nodes.forEach(node -> timeline.follow(node.zone().series()));
    }

    void write(Sheet sheet) {
        for (Slot slot : sheet.slots()) {
            lines.forEach(line -> sheet.declare(flow(line), slot, -line.tilt().at(slot.last()) * slot.hours()));
            nodes.forEach(node -> balance(sheet, slot, node));
        }
    }

    private void balance(Sheet sheet, Slot slot, Node node) {
        int t = slot.last();
        Optional<Signal> price = node.zone().unservedPrice();
        sheet.declare(node.unserved(), slot, -price.map(perMwh -> perMwh.at(t)).orElse(0.0) * slot.hours());
        if (elastic) {
            // Across a line with room either zone could be the one that is short; blame one that cannot supply itself.
            double weight = node.part().mostNet(t) >= 0 ? SELF_SUFFICIENT : 1;
            sheet.prefer(node.unserved(), slot, price.isPresent() ? 0 : -weight * slot.hours());
            sheet.prefer(node.surplus(), slot, -slot.hours());
        }
        sheet.row(new Label(BALANCE, node.zone().name()), slot)
                .plus(node.part().injection())
                .plus(node.imports())
                .plus(1, node.unserved())
                .plus(-1, node.surplus())
                .equalTo(node.part().around().demand().at(t));
    }

    /** A surplus that nothing can take is noted as negative unserved load. */
    void record(Point point, List<Slot> slots, Schedule schedule) {
        for (Slot slot : slots) {
            flows.forEach((line, flow) ->
                    Arrays.fill(schedule.flow(line), slot.first(), slot.last() + 1, point.of(flow, slot)));
            for (Node node : nodes) {
                Arrays.fill(
                        schedule.unserved(node.zone().name()),
                        slot.first(),
                        slot.last() + 1,
                        point.of(node.unserved(), slot) - point.of(node.surplus(), slot));
            }
        }
    }
}
