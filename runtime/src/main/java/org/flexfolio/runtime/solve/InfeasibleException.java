package org.flexfolio.runtime.solve;

/** The rules cannot all be kept within some steps, whatever happens before and after them. */
public final class InfeasibleException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int from;
    private final int until;
    private final int sizesTried;

    InfeasibleException(int from, int until) {
        this(from, until, 0);
    }

    private InfeasibleException(int from, int until, int sizesTried) {
        super("no feasible schedule for steps " + from + " until " + until);
        this.from = from;
        this.until = until;
        this.sizesTried = sizesTried;
    }

    /** The same, as the last of so many trials of open sizes. Other sizes may have a schedule. */
    public InfeasibleException afterTrying(int sizes) {
        return new InfeasibleException(from, until, sizes);
    }

    /** Zero unless it ended a search for sizes. */
    public int sizesTried() {
        return sizesTried;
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
