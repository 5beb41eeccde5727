package org.flexfolio.runtime.solve;

/** The time limit passed before there was a schedule for the whole period. */
public final class OutOfTimeException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    OutOfTimeException() {
        super("the time limit passed before any schedule was found");
    }
}
