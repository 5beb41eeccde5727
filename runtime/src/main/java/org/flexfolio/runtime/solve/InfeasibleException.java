package org.flexfolio.runtime.solve;

import java.util.Optional;
import org.flexfolio.runtime.formulation.Stage;
import org.jspecify.annotations.Nullable;

/** The rules cannot all be kept within some steps, whatever happens before and after them. */
public final class InfeasibleException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int from;
    private final int until;
    private final int sizesTried;
    private final transient @Nullable Stage stage;
    private final int stageStart;

    InfeasibleException(int from, int until) {
        this(from, until, 0, null, 0);
    }

    private InfeasibleException(int from, int until, int sizesTried, @Nullable Stage stage, int stageStart) {
        super("no feasible schedule for steps " + from + " until " + until);
        this.from = from;
        this.until = until;
        this.sizesTried = sizesTried;
        this.stage = stage;
        this.stageStart = stageStart;
    }

    /** The same, with the optimisation that met it. */
    public InfeasibleException in(Stage failed) {
        return new InfeasibleException(from, until, sizesTried, failed, stageStart);
    }

    public Optional<Stage> stage() {
        return Optional.ofNullable(stage);
    }

    /** The step of the whole period at which that stage starts. */
    public int stageStart() {
        return stageStart;
    }

    /** The same, as the last of so many trials of open sizes. Other sizes may have a schedule. */
    public InfeasibleException afterTrying(int sizes) {
        return new InfeasibleException(from, until, sizes, stage, stageStart);
    }

    /** Zero unless it ended a search for sizes. */
    public int sizesTried() {
        return sizesTried;
    }

    /** The same, for a window that starts at this step of the whole period. */
    public InfeasibleException shifted(int steps) {
        return new InfeasibleException(from + steps, until + steps, 0, stage, stageStart + steps);
    }

    public int from() {
        return from;
    }

    /** Exclusive. */
    public int until() {
        return until;
    }
}
