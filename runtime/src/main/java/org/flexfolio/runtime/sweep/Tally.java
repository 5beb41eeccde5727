package org.flexfolio.runtime.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.runtime.results.Caveat;

/** Counts the points by their status, so that one warning speaks for all of a kind. */
final class Tally {
    private static final String UNPROVEN = "feasible";

    private record Count(int points, Point first, String cause) {
        Count and(Count later) {
            return new Count(points + later.points, first, cause);
        }
    }

    private final Map<String, Count> counts = new LinkedHashMap<>();
    private final Map<String, Count> warned = new LinkedHashMap<>();
    private int total;
    private boolean anyResult;

    void add(Point point, Summary summary) {
        total++;
        anyResult |= summary.hasResult();
        if (!summary.hasResult() || summary.status().equals(UNPROVEN)) {
            counts.merge(summary.status(), new Count(1, point, summary.error()), Count::and);
        }
        summary.warnings().forEach((code, message) -> warned.merge(code, new Count(1, point, message), Count::and));
    }

    boolean anyResult() {
        return anyResult;
    }

    boolean anyFailed() {
        return counts.containsKey(Summary.FAILED);
    }

    /** {@code own} is the scenario's own run, whose warnings need no repeating. */
    List<Fault> warnings(String scenario, Summary own) {
        List<Fault> warnings = new ArrayList<>();
        counts.forEach((status, count) -> {
            boolean unproven = status.equals(UNPROVEN);
            String verdict = status.equals(Summary.FAILED)
                    ? " failed"
                    : (count.points() == 1 ? " is " : " are ") + (unproven ? "not proven optimal" : status);
            warnings.add(
                    unproven
                            ? warning(SweepCode.POINT_NOT_PROVEN, scenario, count, verdict, "raise time_limit or gap")
                            : warning(SweepCode.POINT_WITHOUT_RESULT, scenario, count, verdict, count.cause()));
        });
        warned.forEach((code, count) -> {
            if (!own.warnings().containsKey(code) && !code.equals(Caveat.NOT_PROVEN.code())) {
                String verdict = (count.points() == 1 ? " has" : " have") + " the warning " + code;
                warnings.add(warning(SweepCode.POINT_WITH_WARNING, scenario, count, verdict, count.cause()));
            }
        });
        return warnings;
    }

    private Fault warning(SweepCode code, String scenario, Count count, String verdict, String hint) {
        String message = "scenario " + scenario + ": " + count.points() + " of " + total
                + (total == 1 ? " point" : " points") + verdict
                + (count.points() == 1 ? ", at " : ", the first at ")
                + count.first().text();
        return code.warning(count.first().choices().get(0).variation().origin(), message, hint);
    }
}
