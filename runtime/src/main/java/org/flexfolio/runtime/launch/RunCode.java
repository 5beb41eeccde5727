package org.flexfolio.runtime.launch;

import java.util.Locale;

/** The codes of the faults that only a run can find. */
public enum RunCode {
    INVALID_MODEL(ExitCode.FAULT, "A value or a period has no meaning at some step."),
    INFEASIBLE(ExitCode.INFEASIBLE, "No schedule keeps every limit and rule."),
    CONFLICT(ExitCode.INFEASIBLE, "One of the settings and rules that leave no schedule."),
    OUT_OF_TIME(ExitCode.FAILED, "The time limit passed before there was any schedule."),
    SOLVER_FAILED(ExitCode.FAILED, "A solver could not be loaded, failed or stopped responding."),
    REPLAY_FAILED(ExitCode.FAILED, "The solver's schedule broke a rule or earned something else than it claimed."),
    OUT_OF_MEMORY(ExitCode.FAILED, "The scenario needs more memory than Java was given."),
    NOT_WRITTEN(ExitCode.FAILED, "The results could not be written."),
    CLUSTER_FAILED(ExitCode.FAILED, "The Spark cluster could not be reached, or gave up on a point."),
    INTERNAL(ExitCode.FAILED, "A fault in Flexfolio itself.");

    private final int exitCode;
    private final String meaning;

    RunCode(int exitCode, String meaning) {
        this.exitCode = exitCode;
        this.meaning = meaning;
    }

    public String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String meaning() {
        return meaning;
    }

    int exitCode() {
        return exitCode;
    }
}
