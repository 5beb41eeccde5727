package org.flexfolio.runtime.explain;

import java.util.Optional;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.solve.InfeasibleException;
import org.flexfolio.runtime.solve.Method;
import org.flexfolio.runtime.solve.Optimiser;

/** Asks the solver whether stretches have a schedule, and counts the work. */
final class Probe implements AutoCloseable {
    /** Keeps a question about integers that no solver can settle from holding up the verdict for ever. */
    private static final double MOST_HOURS = 2.0 / 60;

    /** In steps times members. Beyond it, only what an explanation cannot do without is asked. */
    private static final long ALLOWANCE = 150_000;

    /** What asking costs, however short the stretch. */
    private static final long OVERHEAD = 500;

    private final Optimiser optimiser;
    private long effort;

    Probe(Scenario scenario, Method method) {
        optimiser = new Optimiser(
                scenario.timeLimit(Double.isFinite(scenario.timeLimit()) ? scenario.timeLimit() : MOST_HOURS),
                new Method(method.solver(), method.threads(), false, method.grain()));
    }

    /** Empty if there is a schedule; else the steps in which the solver found none. */
    Optional<Stretch> failure(Setup setup, Stretch stretch) {
        effort += OVERHEAD
                + (long) stretch.steps()
                        * setup.scenario().portfolio().everything().size();
        try {
            optimiser.checkFeasible(stretch.of(setup).stage());
            return Optional.empty();
        } catch (InfeasibleException none) {
            return Optional.of(new Stretch(stretch.from() + none.from(), stretch.from() + none.until()));
        }
    }

    boolean holds(Setup setup, Stretch stretch) {
        return failure(setup, stretch).isEmpty();
    }

    /** Each part of an explanation has an allowance of its own. */
    void renewAllowance() {
        effort = 0;
    }

    boolean canAffordMore() {
        return effort < ALLOWANCE;
    }

    @Override
    public void close() {
        optimiser.close();
    }
}
