package org.flexfolio.runtime.launch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.input.Inputs;
import org.flexfolio.runtime.Study;
import org.flexfolio.runtime.model.Scenario;
import org.flexfolio.runtime.model.Sizing;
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
            Scenario scenario = build(study, own);
            return new Trial.Ready(own.replacements(), own.usage(), warnings, () -> solve(scenario, started));
        } catch (RuntimeException | OutOfMemoryError | LinkageError thrown) {
            return new Trial.Refused(
                    Failure.of(thrown, study.name(), Origin.of(study.name())).summary(study.name()));
        }
    }

    /** A size that the inputs replace is no longer open. */
    static Scenario build(Study study, Inputs inputs) {
        Scenario scenario = study.scenario(inputs);
        Map<String, Double> given = new HashMap<>();
        List<Sizing.Size> open = new ArrayList<>();
        for (Sizing.Size size : scenario.sizing().map(Sizing::sizes).orElse(List.of())) {
            Optional.ofNullable(inputs.replacements().get(size.name()))
                    .ifPresentOrElse(value -> given.put(size.name(), value), () -> open.add(size));
        }
        if (given.isEmpty()) {
            return scenario;
        }
        Sizing all = scenario.sizing().orElseThrow();
        Sizing rest = new Sizing(
                chosen -> {
                    Map<String, Double> sizes = new HashMap<>(chosen);
                    sizes.putAll(given);
                    return all.model().apply(sizes);
                },
                open,
                all.hasCases());
        Scenario largest =
                rest.model().apply(rest.at(open.stream().mapToDouble(size -> 1).toArray()));
        return open.isEmpty() ? largest : largest.sizing(rest);
    }

    private Summary solve(Scenario scenario, long started) {
        try {
            return new Summary(
                    Runs.of(scenario, method, share -> {}, started, List.of()).summary());
        } catch (InfeasibleException infeasible) {
            return Failure.infeasible(scenario, infeasible).summary(study.name());
        } catch (RuntimeException | OutOfMemoryError | LinkageError thrown) {
            return Failure.of(thrown, study.name(), scenario.origin()).summary(study.name());
        }
    }
}
