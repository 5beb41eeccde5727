package org.flexfolio.runtime.sizing;

import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.flexfolio.runtime.finance.Valuation;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Sizing;
import org.flexfolio.runtime.solve.Method;

/**
 * The sizes that were chosen, and the result with them.
 *
 * @param sizes by their names, in MW or MWh; empty if none was open
 * @param searched why they were found by trying, which proves nothing; empty if they were optimised with the schedule
 */
public record Choice(Map<String, Double> sizes, Valuation valuation, Optional<String> searched) {
    /** Solves any scenario; {@link Clearing#of} says what it throws. */
    public static Choice of(Scenario scenario, Method method, DoubleConsumer progress) {
        if (scenario.sizing().isEmpty()) {
            return new Choice(Map.of(), Valuation.of(scenario, method, progress), Optional.empty());
        }
        scenario.check();
        Sizing sizing = scenario.sizing().get();
        if (scenario.portfolio().hasHomes()) {
            return new SizeSearch(sizing, method).run("homes follow a rule", progress);
        }
        try {
            return JointSizing.of(sizing).solve(method, progress);
        } catch (NotLinear obstacle) {
            return new SizeSearch(sizing, method).run(String.valueOf(obstacle.getMessage()), progress);
        }
    }
}
