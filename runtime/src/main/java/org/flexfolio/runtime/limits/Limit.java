package org.flexfolio.runtime.limits;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.clearing.Conclusion;
import org.flexfolio.runtime.explain.Condition;
import org.flexfolio.runtime.explain.Conditions;
import org.flexfolio.runtime.model.Cluster;
import org.flexfolio.runtime.model.Line;
import org.flexfolio.runtime.model.Member;
import org.flexfolio.runtime.model.Placed;
import org.flexfolio.runtime.model.Requirement;
import org.flexfolio.runtime.model.Revision;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Sources;
import org.flexfolio.runtime.model.Storage;

/**
 * A connection limit, a power, a capacity, a cycle limit or a rule, as one schedule has met it.
 *
 * @param value in base units; empty unless it is one number
 * @param remarks the sentences without which its gain would be misread
 */
record Limit(Condition condition, String kind, OptionalDouble value, Binding binding, List<String> remarks) {
    /** In the order in which they are written. */
    static List<Limit> of(Conclusion conclusion, Scenario scenario, Sources sources) {
        Gauge gauge = new Gauge(conclusion);
        Map<String, Placed<Member>> members = new HashMap<>();
        scenario.portfolio().everything().forEach(placed -> members.put(placed.path(), placed));
        Map<String, Requirement> rules = new HashMap<>();
        scenario.requirements().forEach(rule -> rules.put(Requirement.key(rules.size()), rule));
        List<Limit> limits = new ArrayList<>();
        for (Condition condition : Conditions.of(scenario, sources)) {
            Requirement rule = rules.get(condition.name().key());
            Placed<Member> placed = members.get(condition.name().path());
            if (rule != null) {
                limits.add(new Limit(
                        condition,
                        "require",
                        OptionalDouble.empty(),
                        gauge.rule(rule, condition.size()),
                        rule.isEquality() ? List.of("This is with its right side that much higher.") : List.of()));
            } else if (placed != null) {
                Revision.stated(placed.member(), condition.name().property())
                        .flatMap(stated -> ofSetting(condition, placed, stated, gauge))
                        .map(limit -> limit.remarking(condition.leftBehind(sources)))
                        .ifPresent(limits::add);
            }
        }
        limits.sort(Comparator.comparing(
                limit -> limit.condition().name().origin(),
                Comparator.comparing(Origin::file)
                        .thenComparingInt(Origin::line)
                        .thenComparingInt(Origin::column)));
        return limits;
    }

    private static Optional<Limit> ofSetting(Condition condition, Placed<Member> placed, Signal stated, Gauge gauge) {
        String property = condition.name().property();
        String path = placed.path();
        OptionalDouble value = stated.isConstant() && !Revision.isTable(placed.member(), property)
                ? OptionalDouble.of(stated.at(0))
                : OptionalDouble.empty();
        BiFunction<String, Binding, Optional<Limit>> limit =
                (kind, binding) -> Optional.of(new Limit(condition, kind, value, binding, List.of()));
        if (placed.member() instanceof Cluster) {
            int direction = property.equals("export_limit") ? 1 : -1;
            return limit.apply("connection", gauge.connection(placed, stated, direction, condition.size()));
        }
        if (placed.member() instanceof Line line) {
            return limit.apply("line", gauge.line(line, property, condition.size()));
        }
        if (!(placed.member() instanceof Storage store)) {
            return property.equals("capacity") || property.equals("rated")
                    ? limit.apply("power", gauge.output(path, stated, condition.size()))
                    : Optional.empty();
        }
        if (property.endsWith("power")) {
            return limit.apply("power", gauge.power(path, store, property, condition.size()));
        }
        if (property.equals("capacity")) {
            String gift = gauge.endsEmptier(path, store)
                    ? "this includes the further energy that a larger store starts with, and does not put back"
                    : "";
            return limit.apply("capacity", gauge.capacity(path, store)).map(found -> found.remarking(gift));
        }
        return store.cycleLimits().keySet().stream()
                .filter(period -> Storage.cycleLimit(period).equals(property))
                .findFirst()
                .flatMap(period -> limit.apply("cycles", gauge.cycles(path, store, period, stated.at(0))));
    }

    private Limit remarking(String remark) {
        if (remark.isEmpty()) {
            return this;
        }
        String sentence = remark.replaceFirst("^th(e|is) ", "Th$1 ") + ".";
        return new Limit(
                condition,
                kind,
                value,
                binding,
                Stream.concat(remarks.stream(), Stream.of(sentence)).toList());
    }

    /** In base units: one unit as it is shown or, of a smaller limit, the largest power of ten that fits in it. */
    double step() {
        double unit = 1 / condition.measure().shown(1);
        return unit * Math.min(1, Math.pow(10, Math.floor(Math.log10(condition.size() / unit) + 1e-9)));
    }
}
