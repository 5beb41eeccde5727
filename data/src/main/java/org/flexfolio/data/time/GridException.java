package org.flexfolio.data.time;

/** Says why a period cannot be cut into steps, in words for the user. */
public final class GridException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Tells which setting is at fault. */
    public enum Reason {
        NO_SUCH_FROM,
        NO_SUCH_UNTIL,
        BACKWARDS,
        BAD_STEP,
        NOT_WHOLE_STEPS,
        TOO_MANY_STEPS
    }

    private final Reason reason;
    private final String message;
    private final String hint;

    GridException(Reason reason, String message, String hint) {
        this.reason = reason;
        this.message = message;
        this.hint = hint;
    }

    public Reason reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return message;
    }

    public String hint() {
        return hint;
    }
}
