package org.flexfolio.runtime.solve;

/** The rules cannot all be kept within some steps, whatever happens before and after them. */
public final class InfeasibleException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int from;
    private final int until;

    InfeasibleException(int from, int until) {
        super("no feasible schedule for steps " + from + " until " + until);
        this.from = from;
        this.until = until;
    }

    /** The same, for a window that starts at this step of the whole period. */
    public InfeasibleException shifted(int steps) {
        return new InfeasibleException(from + steps, until + steps);
    }

    public int from() {
        return from;
    }

    /** Exclusive. */
    public int until() {
        return until;
    }
}
