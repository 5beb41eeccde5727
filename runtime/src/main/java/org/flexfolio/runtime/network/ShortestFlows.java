package org.flexfolio.runtime.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.flexfolio.runtime.model.Decision;
import org.flexfolio.runtime.model.PowerSystem;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.network.Links.Link;
import org.flexfolio.runtime.schedule.Schedule;

/**
 * Flow costs nothing, so a solver may send it around a ring and fill lines for no reason. This moves it to the fewest
 * lines that carry the same exchanges, by cancelling rings along which the summed flow falls.
 */
public final class ShortestFlows {
    private static final double NEGLIGIBLE_MW = 1e-9;

    /** A way to move more power from one zone to another: for each MW, the line carries {@code cost} MW more. */
    private record Arc(Link link, int sign, int cost, double room) {
        int tail() {
            return sign > 0 ? link.from() : link.to();
        }

        int head() {
            return sign > 0 ? link.to() : link.from();
        }
    }

    private ShortestFlows() {}

    /** Leaves alone the lines that a rule names. */
    public static void tidy(Scenario scenario, Schedule schedule) {
        PowerSystem system = scenario.system().orElseThrow();
        int zones = system.zones().size();
        List<Link> links = Links.of(system, schedule).stream()
                .filter(link -> scenario.requirements().stream()
                        .noneMatch(rule ->
                                rule.value().terms().containsKey(new Decision(Decision.Kind.FLOW, link.name()))))
                .toList();
        boolean meshed = links.size()
                > zones
                        - Arrays.stream(Links.areas(zones, links.stream()))
                                .distinct()
                                .count();
        for (int t = 0; meshed && t < scenario.grid().steps(); t++) {
            for (List<Arc> ring = wastefulRing(zones, arcs(links, t));
                    !ring.isEmpty();
                    ring = wastefulRing(zones, arcs(links, t))) {
                double mw = ring.stream().mapToDouble(Arc::room).min().orElseThrow();
                for (Arc arc : ring) {
                    arc.link().flow()[t] += arc.sign() * mw;
                }
            }
        }
    }

    private static List<Arc> arcs(List<Link> links, int t) {
        List<Arc> arcs = new ArrayList<>();
        for (Link link : links) {
            for (int sign : new int[] {1, -1}) {
                double along = sign * link.flow()[t];
                double room = (sign > 0 ? link.forward() : link.reverse()).at(t) - along;
                if (along < -NEGLIGIBLE_MW) {
                    arcs.add(new Arc(link, sign, -1, -along));
                } else if (room > NEGLIGIBLE_MW) {
                    arcs.add(new Arc(link, sign, 1, room));
                }
            }
        }
        return arcs;
    }

    /** One of negative cost, by Bellman and Ford; empty if there is none. */
    private static List<Arc> wastefulRing(int zones, List<Arc> arcs) {
        int[] distance = new int[zones];
        Arc[] via = new Arc[zones];
        int last = -1;
        for (int round = 0; round < zones; round++) {
            last = -1;
            for (Arc arc : arcs) {
                if (distance[arc.tail()] + arc.cost() < distance[arc.head()]) {
                    distance[arc.head()] = distance[arc.tail()] + arc.cost();
                    via[arc.head()] = arc;
                    last = arc.head();
                }
            }
            if (last < 0) {
                return List.of();
            }
        }
        for (int back = 0; back < zones; back++) {
            last = via[last].tail();
        }
        List<Arc> ring = new ArrayList<>(List.of(via[last]));
        for (int zone = via[last].tail(); zone != last; zone = via[zone].tail()) {
            ring.add(via[zone]);
        }
        return ring;
    }
}
