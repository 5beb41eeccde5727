package org.flexfolio.runtime.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.series.Signal;
import org.flexfolio.runtime.explain.Condition.Role;
import org.flexfolio.runtime.model.Decision;
import org.flexfolio.runtime.model.Requirement;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Sources;

/** A condition for each comparison in a {@code require}. */
final class RuleConditions {
    private static final double FARTHEST = 1000;

    private RuleConditions() {}

    static List<Condition> of(Scenario scenario, Sources sources, double usualMw) {
        List<Requirement> rules = scenario.requirements();
        List<Optional<Origin>> origins = IntStream.range(0, rules.size())
                .mapToObj(r -> sources.origin(Requirement.key(r)).or(rules.get(r)::origin))
                .toList();
        List<Condition> conditions = new ArrayList<>();
        for (int r = 0; r < rules.size(); r++) {
            Requirement rule = rules.get(r);
            String key = Requirement.key(r);
            Optional<Origin> origin = origins.get(r);
            String text = origin.map(RuleConditions::quoted).orElse("rule " + (r + 1));
            if (origin.isPresent() && Collections.frequency(origins, origin) > 1) {
                text = "comparison " + Collections.frequency(origins.subList(0, r + 1), origin) + " of " + text;
            }
            Measure measure = sources.unit(key).map(Measure::new).orElseGet(() -> evident(rule));
            double stated = Math.max(
                    Math.abs(rule.bound()),
                    largest(rule.value().constant(), scenario.grid().steps()));
            double size = measure.equals(Measure.FRACTION) ? 1 : stated > 0 ? stated : usualMw;
            Condition.Name name = new Condition.Name(key, "", "require", text, origin.orElse(scenario.origin()));
            conditions.add(new Condition(
                    name,
                    Role.GOAL,
                    measure,
                    over -> "",
                    setup -> setup.withoutRules(key),
                    rule.isEquality()
                            ? List.of(
                                    lever(name, measure, size, 1, " with its right side %s higher"),
                                    lever(name, measure, size, -1, " with its right side %s lower"))
                            : List.of(lever(name, measure, size, 1, " loosened by %s"))));
        }
        return conditions;
    }

    private static Lever lever(Condition.Name name, Measure measure, double size, int direction, String wording) {
        return new Lever(
                size,
                FARTHEST * size,
                0,
                (setup, amount) -> setup.map(scenario -> scenario.requirements(scenario.requirements().stream()
                        .map(rule -> Setup.standsFor(rule, name.key()) ? rule.shifted(direction * amount) : rule)
                        .toList())),
                amount -> name.text() + wording.replace("%s", measure.difference(amount)));
    }

    /** A statement that goes on beyond its first line is not quoted. */
    private static String quoted(Origin at) {
        int end = at.column() - 1 + at.length();
        String text = end <= at.sourceLine().length() ? at.sourceLine().substring(at.column() - 1, end) : "";
        return text.isBlank() ? "the require on line " + at.line() : "'" + text.strip() + "'";
    }

    /** For a rule that was not written in the language. */
    private static Measure evident(Requirement rule) {
        boolean onStates = rule.value().terms().keySet().stream().allMatch(each -> each.kind() == Decision.Kind.SOC);
        if (rule.isTotal()) {
            return onStates ? Measure.HOURS : Measure.MWH;
        }
        return onStates ? Measure.FRACTION : Measure.MW;
    }

    /** Roughly the most of any decision that a rule may call for. */
    static double asked(Requirement rule, int steps) {
        double factor = rule.value().terms().values().stream()
                .mapToDouble(values -> largest(values, steps))
                .max()
                .orElse(0);
        double wanted = rule.isEquality()
                ? Math.abs(rule.bound()) + largest(rule.value().constant(), steps)
                : Math.max(0, Dial.highest(rule.value().constant(), steps)) + Math.max(0, -rule.bound());
        return factor > 0 ? wanted / factor : 0;
    }

    private static double largest(Signal values, int steps) {
        return Dial.highest(values.abs(), steps);
    }
}
