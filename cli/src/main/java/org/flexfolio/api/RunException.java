package org.flexfolio.api;

/** A run that did not give all its results. The message is what the command line would have printed. */
public final class RunException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int exitCode;

    RunException(int exitCode, String message) {
        super(message);
        this.exitCode = exitCode;
    }

    /** That of the command line: 1 for a fault, 2 for a wrong call, 3 without a feasible schedule, 4 for a failure. */
    public int exitCode() {
        return exitCode;
    }
}
