package org.flexfolio.data.series;

import org.flexfolio.data.fault.Origin;

/** Two rows give a value for the same time, and disagree in the value or the interval. */
public final class Clash extends Exception {
    private static final long serialVersionUID = 1L;

    /** One of the two rows. */
    public record Side(Origin origin, long start, long end, double value) {
        static Side of(Cursor row) {
            return new Side(row.origin(), row.start(), row.end(), row.value());
        }
    }

    private final transient Side first;
    private final transient Side second;

    Clash(Cursor first, Cursor second) {
        this.first = Side.of(first);
        this.second = Side.of(second);
    }

    public Side first() {
        return first;
    }

    public Side second() {
        return second;
    }
}
