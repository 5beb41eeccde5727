package org.flexfolio.runtime.limits;

import org.flexfolio.runtime.clearing.Conclusion;
import org.flexfolio.runtime.clearing.Status;
import org.flexfolio.runtime.dynamic.DynamicProgramme;
import org.flexfolio.runtime.model.Generator;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Storage;
import org.flexfolio.runtime.solve.Method;
import org.flexfolio.runtime.solve.SolverChoice;

/** How many more times a scenario is solved unasked. It goes by size, not by the clock, so results can be repeated. */
final class Allowance {
    /** In steps times stores and generators: six solves of a year of hours, but not two of quarter hours. */
    private static final long BY_DYNAMIC_PROGRAMME = 60_000;

    private static final long BY_SOLVER = 3_000;

    private Allowance() {}

    static long solves(Conclusion first, Method method, Extent extent) {
        if (extent != Extent.AUTO) {
            return extent == Extent.ALL ? Long.MAX_VALUE : 0;
        }
        Scenario scenario = first.replay().scenario();
        long units = scenario.portfolio().everything().stream()
                .filter(placed -> placed.member() instanceof Storage || placed.member() instanceof Generator)
                .count();
        long plans = scenario.uncertainty()
                .map(doubt -> doubt.quantiles().size() + 1)
                .orElse(1);
        long size = scenario.grid().steps() * Math.max(1, units) * plans;
        boolean wasHard = first.cutShort()
                || Double.isFinite(scenario.timeLimit())
                || (method.solver() == SolverChoice.AUTO && first.solver().contains("highs"));
        if (wasHard) {
            return 0;
        }
        // Windows and forecasts solve the period several times over.
        boolean isQuick = first.solver().equals(DynamicProgramme.NAME) && first.status() == Status.OPTIMAL;
        boolean isRuleAlone = first.solver().equals("none")
                && scenario.portfolio().homeGroups().isEmpty();
        return (isQuick || isRuleAlone ? BY_DYNAMIC_PROGRAMME : BY_SOLVER) / size;
    }
}
