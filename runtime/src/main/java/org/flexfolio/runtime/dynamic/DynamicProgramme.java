package org.flexfolio.runtime.dynamic;

import java.util.Optional;
import java.util.function.Function;
import org.flexfolio.runtime.formulation.Stage;
import org.flexfolio.runtime.model.Connection;
import org.flexfolio.runtime.program.Deadline;
import org.flexfolio.runtime.program.Program;
import org.flexfolio.runtime.program.Solution;
import org.flexfolio.runtime.schedule.Schedule;

/** The fast path for a connection with one store. */
public final class DynamicProgramme {
    /** What {@code solver} calls it. */
    public static final String NAME = "dynamic";

    /**
     * What a connection's schedule earns.
     *
     * @param loss proven: no schedule earns more than this much more
     */
    public record Answer(double profit, double loss) {}

    private DynamicProgramme() {}

    /**
     * Writes a connection's part of the schedule. Empty, with nothing written, where the general path must do it: where more
     * than the stored energy links the steps, where there is no schedule, and where the gap is not proven quickly.
     *
     * @param linear solves the linear programs that cycle limits need
     */
    public static Optional<Answer> solve(
            Stage stage,
            Connection connection,
            Schedule schedule,
            Function<Program, Solution> linear,
            Deadline deadline) {
        double gap = stage.situation().scenario().gap();
        return Scope.problem(stage, connection)
                .flatMap(problem -> new Rationing(problem, linear, deadline)
                        .solve(gap)
                        .map(found -> {
                            problem.record(found.trajectory(), schedule);
                            return new Answer(found.trajectory().profit(), found.loss());
                        }));
    }
}
