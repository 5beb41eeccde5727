package org.flexfolio.runtime.launch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.input.Inputs;
import org.flexfolio.runtime.Study;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.results.Result;
import org.flexfolio.runtime.solve.InfeasibleException;
import org.flexfolio.runtime.solve.Method;
import org.flexfolio.runtime.sweep.Summary;
import org.flexfolio.runtime.sweep.Trial;

/** Builds and solves a study at single points, the same way in this process and on a cluster. Any thread may use it. */
public final class Trials {
    private final Study study;
    private final Inputs inputs;
    private final Method method;

    /** Each point is solved on one thread, whatever the method says. */
    public Trials(Study study, Inputs inputs, Method method) {
        this.study = study;
        this.inputs = inputs;
        this.method = new Method(method.solver(), 1, method.onePiece(), method.grain());
    }

    public Trial at(Map<String, Double> replacements) {
        long started = System.nanoTime();
        List<Fault> warnings = new ArrayList<>();
        Inputs own = inputs.with(replacements).afresh(warnings::add);
        try {
            Scenario scenario = study.scenario(own);
            return new Trial.Ready(own.replacements(), own.usage(), warnings, () -> solve(scenario, started, warnings));
        } catch (RuntimeException | OutOfMemoryError | LinkageError thrown) {
            return new Trial.Refused(
                    Failure.of(thrown, study.name(), Origin.of(study.name())).summary(study.name()));
        }
    }

    private Summary solve(Scenario scenario, long started, List<Fault> warnings) {
        try {
            return new Summary(
                    Result.of(scenario, method, share -> {}, started, warnings).summary());
        } catch (InfeasibleException infeasible) {
            return Failure.infeasible(scenario, infeasible).summary(study.name());
        } catch (RuntimeException | OutOfMemoryError | LinkageError thrown) {
            return Failure.of(thrown, study.name(), scenario.origin()).summary(study.name());
        }
    }
}
