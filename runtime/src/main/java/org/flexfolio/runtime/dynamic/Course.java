package org.flexfolio.runtime.dynamic;

import org.jspecify.annotations.Nullable;

/**
 * What to do from a step on, whatever is stored by then.
 *
 * @param move the money for each change in the stored energy, over these steps
 * @param targets for each of the move's segments, the MWh in store up to which it is worth using
 * @param offer the place of the bids among those of the block
 */
record Course(
        int from,
        int until,
        Curve move,
        double[] targets,
        int offer,
        @Nullable Course next) {
    /** Where it makes no difference, the store rests. */
    static Course towards(Curve worth, int from, int until, Curve move, int offer, @Nullable Course next) {
        double[] targets = new double[move.segments()];
        for (int k = 0; k < targets.length; k++) {
            targets[k] = worth.peak(move.slope(k), move.x(k) < 0);
        }
        return new Course(from, until, move, targets, offer, next);
    }

    /** The best change to the MWh that self-discharge has left. One within the slack is none. */
    double change(double kept, double slack) {
        double change = move.low();
        for (int k = 0; k < targets.length && change == move.x(k); k++) {
            change = Math.max(change, Math.min(move.x(k + 1), targets[k] - kept));
        }
        return Math.abs(change) <= slack && move.low() <= 0 && move.high() >= 0 ? 0 : change;
    }
}
