package org.flexfolio.runtime.program;

/**
 * A moment on the machine's monotonic clock.
 *
 * @param seconds after {@code startNanos}; may be infinite
 */
public record Deadline(long startNanos, double seconds) {
    public static Deadline in(double seconds) {
        return new Deadline(System.nanoTime(), seconds);
    }

    public static Deadline never() {
        return in(Double.POSITIVE_INFINITY);
    }

    public double secondsLeft() {
        return seconds - (System.nanoTime() - startNanos) / 1e9;
    }

    /** After a share of the time that is left. */
    public Deadline after(double share) {
        return share >= 1 ? this : in(share * secondsLeft());
    }

    public boolean hasPassed() {
        return secondsLeft() <= 0;
    }

    /** A little later, so that a schedule found just in time can still be tidied. */
    public Deadline withGrace() {
        return new Deadline(startNanos, seconds * 1.1 + 2);
    }
}
