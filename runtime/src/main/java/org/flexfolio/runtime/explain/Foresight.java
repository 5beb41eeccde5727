package org.flexfolio.runtime.explain;

import java.util.List;
import java.util.function.UnaryOperator;
import org.flexfolio.runtime.explain.Condition.Role;
import org.flexfolio.runtime.model.Ageing;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Sources;

/** Limited foresight as a condition: the states, the end states and the paced totals that it gives one window. */
final class Foresight {
    private Foresight() {}

    static boolean isLimited(Scenario scenario) {
        return Double.isFinite(scenario.window()) || scenario.appliesFade();
    }

    /** @param start the step of the whole period at which the window starts */
    static Condition of(Scenario scenario, Sources sources, int start) {
        UnaryOperator<Setup> lift = window -> {
            Setup free = window.withoutRules(rule -> rule.isTotal()
                    || rule.basis().filter(key -> key.endsWith(".ramp")).isPresent());
            free = start > 0 ? free.opened() : free;
            return start + window.steps() < scenario.grid().steps() ? free.unfinished() : free;
        };
        double hours = scenario.window();
        if (Double.isInfinite(hours)) {
            String key = scenario.portfolio().stores().stream()
                            .filter(store -> store.member().ageing().fade() == Ageing.Fade.APPLIED)
                            .findFirst()
                            .orElseThrow()
                            .path()
                    + ".fade";
            return new Condition(
                    new Condition.Name(key, "", "fade", key, sources.origin(key).orElse(scenario.origin())),
                    Role.LIMIT,
                    Measure.HOURS,
                    over -> "applied, so planned three days at a time",
                    lift,
                    List.of());
        }
        double commit = scenario.commit();
        Lever longer = new Lever(
                hours,
                Math.ceil(scenario.grid().totalHours() / commit) * commit,
                commit,
                (setup, more) -> setup.map(each -> each.window(hours + more)),
                more -> "window = " + Measure.HOURS.value(hours + more) + " (" + Measure.HOURS.value(more) + " more)");
        return new Condition(
                new Condition.Name(
                        "window",
                        "",
                        "window",
                        "window",
                        sources.origin("window").orElse(scenario.origin())),
                Role.LIMIT,
                Measure.HOURS,
                over -> Measure.HOURS.value(hours),
                lift,
                List.of(longer));
    }
}
