package org.flexfolio.runtime.launch;

/** What a process returns. */
public final class ExitCode {
    public static final int DONE = 0;
    /** A fault in the model or its data. */
    public static final int FAULT = 1;

    public static final int WRONG_CALL = 2;
    public static final int INFEASIBLE = 3;
    /** The solver or the machine failed. */
    public static final int FAILED = 4;

    private ExitCode() {}
}
