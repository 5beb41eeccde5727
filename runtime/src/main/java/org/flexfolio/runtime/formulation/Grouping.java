package org.flexfolio.runtime.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.flexfolio.runtime.model.Asset;
import org.flexfolio.runtime.model.Connection;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Scenario;

/** Sorts a scenario's connections into sets that share no rule. */
final class Grouping {
    /** The places of some connections in the portfolio's list, and of their rules in the scenario's. */
    record Group(List<Integer> connections, List<Integer> rules) {}

    private Grouping() {}

    static Group whole(Scenario scenario) {
        return new Group(
                IntStream.range(0, scenario.portfolio().connections().size())
                        .boxed()
                        .toList(),
                IntStream.range(0, scenario.requirements().size()).boxed().toList());
    }

    static List<Group> independent(Scenario scenario) {
        if (scenario.system().isPresent()) {
            return List.of(whole(scenario));
        }
        List<Connection> connections = scenario.portfolio().connections();
        Map<String, Integer> owners = new HashMap<>();
        for (int c = 0; c < connections.size(); c++) {
            owners.put(connections.get(c).path(), c);
            for (Placed<Asset> asset : connections.get(c).assets()) {
                owners.put(asset.path(), c);
            }
        }
        List<int[]> named = scenario.requirements().stream()
                .map(rule -> rule.value().terms().keySet().stream()
                        .mapToInt(decision -> Objects.requireNonNull(owners.get(decision.path())))
                        .toArray())
                .toList();
        int[] set = IntStream.range(0, connections.size()).toArray();
        for (int[] together : named) {
            for (int other : together) {
                int kept = set[together[0]];
                int joined = set[other];
                Arrays.setAll(set, c -> set[c] == joined ? kept : set[c]);
            }
        }
        Map<Integer, Group> groups = new LinkedHashMap<>();
        Function<Integer, Group> empty = unseen -> new Group(new ArrayList<>(), new ArrayList<>());
        for (int c = 0; c < set.length; c++) {
            groups.computeIfAbsent(set[c], empty).connections().add(c);
        }
        for (int r = 0; r < named.size(); r++) {
            groups.computeIfAbsent(set[named.get(r).length == 0 ? 0 : named.get(r)[0]], empty)
                    .rules()
                    .add(r);
        }
        return List.copyOf(groups.values());
    }
}
