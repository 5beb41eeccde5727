package org.flexfolio.runtime.solve;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.flexfolio.runtime.dynamic.DynamicProgramme;
import org.flexfolio.runtime.dynamic.DynamicProgramme.Answer;
import org.flexfolio.runtime.formulation.Stage;
import org.flexfolio.runtime.model.Connection;
import org.flexfolio.runtime.program.Deadline;
import org.flexfolio.runtime.program.Limits;
import org.flexfolio.runtime.program.Program;
import org.flexfolio.runtime.program.Solution;
import org.flexfolio.runtime.program.SolverException;
import org.flexfolio.runtime.schedule.Schedule;

/** The connections that the dynamic programme has solved, by their paths. */
record Shortcuts(Map<String, Answer> answers) {
    static final Shortcuts NONE = new Shortcuts(Map.of());

    static Shortcuts of(Stage stage, Schedule schedule, Solvers solvers, Workers workers, Deadline deadline) {
        List<Connection> connections = stage.situation().scenario().portfolio().connections();
        List<Optional<Answer>> found = workers.map(
                connections,
                connection -> DynamicProgramme.solve(
                        stage, connection, schedule, program -> attempt(solvers, program, deadline), deadline));
        Map<String, Answer> answers = new LinkedHashMap<>();
        for (int c = 0; c < connections.size(); c++) {
            String path = connections.get(c).path();
            found.get(c).ifPresent(answer -> answers.put(path, answer));
        }
        return new Shortcuts(answers);
    }

    /** A solver that fails here may still manage the general path. */
    private static Solution attempt(Solvers solvers, Program program, Deadline deadline) {
        try {
            return solvers.solve(program, Limits.exact(deadline));
        } catch (SolverException failed) {
            return Solution.stopped(Double.POSITIVE_INFINITY);
        }
    }

    Set<String> paths() {
        return answers.keySet();
    }

    double profit() {
        return answers.values().stream().mapToDouble(Answer::profit).sum();
    }

    double loss() {
        return answers.values().stream().mapToDouble(Answer::loss).sum();
    }

    Shortcuts exactOnly() {
        Map<String, Answer> exact = new LinkedHashMap<>(answers);
        exact.values().removeIf(answer -> answer.loss() > 0);
        return new Shortcuts(exact);
    }
}
