package org.flexfolio.runtime.operation;

/** An asset in the step at hand: the MW that it is to feed in, and how far that may be moved. */
abstract class Lever {
    double mw;
    double least;
    double most;

    /** Sets the three for a step. */
    abstract void propose(int t);

    /** Carries out what is left of the proposal. */
    abstract void commit(int t);

    /** Moves by up to this much, and returns what is left to move. */
    final double move(double by) {
        double moved = by > 0 ? Math.min(by, Math.max(0, most - mw)) : Math.max(by, Math.min(0, least - mw));
        mw += moved;
        return by - moved;
    }

    static double clamp(double value, double least, double most) {
        return Math.max(least, Math.min(value, most));
    }
}
