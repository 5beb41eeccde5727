package org.flexfolio.runtime.redispatch;

import java.util.HashMap;
import java.util.Map;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.schedule.Schedule;

/** A system's schedule with the reserves in it, in MW. The arrays are live. */
final class Dispatch {
    private record Holding(Service service, String unit) {}

    private record Passage(String reserve, Direction direction, String line) {}

    private final int steps;
    private final Schedule schedule;
    private final Map<Holding, double[]> holdings = new HashMap<>();
    private final Map<Passage, double[]> passages = new HashMap<>();

    Dispatch(Scenario scenario) {
        steps = scenario.grid().steps();
        schedule = new Schedule(scenario);
    }

    Schedule schedule() {
        return schedule;
    }

    /** What a unit holds ready. */
    double[] held(Service service, String unit) {
        return holdings.computeIfAbsent(new Holding(service, unit), unseen -> new double[steps]);
    }

    /** The reserve that would cross a line, from its first zone to its second, if one requirement were called. */
    double[] passing(String reserve, Direction direction, String line) {
        return passages.computeIfAbsent(new Passage(reserve, direction, line), unseen -> new double[steps]);
    }

    /** Copies a window's first steps to where they belong. */
    void paste(Dispatch window, int from, int until) {
        schedule.paste(window.schedule, from, until);
        window.holdings.forEach(
                (key, mw) -> System.arraycopy(mw, 0, held(key.service(), key.unit()), from, until - from));
        window.passages.forEach((key, mw) ->
                System.arraycopy(mw, 0, passing(key.reserve(), key.direction(), key.line()), from, until - from));
    }
}
