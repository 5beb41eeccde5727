package org.flexfolio.runtime.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flexfolio.data.fault.Fault;

/** Counts the points by their status, so that one warning speaks for all of a kind. */
final class Tally {
    private static final String UNPROVEN = "feasible";

    private record Count(int points, Point first, String error) {}

    private final Map<String, Count> counts = new LinkedHashMap<>();
    private int total;
    private boolean anyResult;

    void add(Point point, Summary summary) {
        total++;
        anyResult |= summary.hasResult();
        if (!summary.hasResult() || summary.status().equals(UNPROVEN)) {
            counts.merge(
                    summary.status(),
                    new Count(1, point, summary.error()),
                    (known, next) -> new Count(known.points() + 1, known.first(), known.error()));
        }
    }

    boolean anyResult() {
        return anyResult;
    }

    boolean anyFailed() {
        return counts.containsKey(Summary.FAILED);
    }

    List<Fault> warnings(String scenario) {
        List<Fault> warnings = new ArrayList<>();
        counts.forEach((status, count) -> {
            boolean unproven = status.equals(UNPROVEN);
            String verdict = status.equals(Summary.FAILED)
                    ? " failed"
                    : (count.points() == 1 ? " is " : " are ") + (unproven ? "not proven optimal" : status);
            String message = "scenario " + scenario + ": " + count.points() + " of " + total
                    + (total == 1 ? " point" : " points") + verdict
                    + (count.points() == 1 ? ", at " : ", the first at ")
                    + count.first().text();
            warnings.add((unproven ? SweepCode.POINT_NOT_PROVEN : SweepCode.POINT_WITHOUT_RESULT)
                    .warning(
                            count.first().choices().get(0).variation().origin(),
                            message,
                            unproven ? "raise time_limit or gap" : count.error()));
        });
        return warnings;
    }
}
