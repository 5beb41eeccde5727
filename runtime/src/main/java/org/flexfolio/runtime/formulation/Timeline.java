package org.flexfolio.runtime.formulation;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;

/** What the parts of a formulation say about time: where steps may share columns, and where it may be cut. */
public final class Timeline {
    private final int steps;
    private final BitSet changes = new BitSet();
    private final BitSet tied = new BitSet();
    private int reach = 1;

    Timeline(TimeGrid grid) {
        steps = grid.steps();
        changeWhere(t -> grid.hours(t) != grid.hours(t - 1));
        changes.set(0);
        changes.set(steps);
    }

    void follow(List<Signal> series) {
        series.stream()
                .filter(values -> !values.isConstant())
                .forEach(values -> changeWhere(t -> values.at(t) != values.at(t - 1)));
    }

    /** Starts a new slot at each later step that passes the test. */
    void changeWhere(IntPredicate differs) {
        for (int t = changes.nextClearBit(1); t < steps; t = changes.nextClearBit(t + 1)) {
            if (differs.test(t)) {
                changes.set(t);
            }
        }
    }

    void isolate(int t) {
        changes.set(t, t + 2);
    }

    void isolateAll() {
        changes.set(0, steps);
    }

    /** One row covers these steps, so no cut may part them. */
    void tie(int from, int until) {
        changes.set(from);
        changes.set(until);
        tied.set(from + 1, until);
    }

    /** A row looks this many steps back. */
    void lookBack(int lag) {
        reach = Math.max(reach, lag);
    }

    int startOfSlot(int step) {
        return changes.previousSetBit(step);
    }

    public int steps() {
        return steps;
    }

    /** The most steps that any row looks back; cuts lie at least this far apart. */
    public int reach() {
        return reach;
    }

    /** The first step that is {@code slots} slots after {@code step}, or the period's end. */
    public int skip(int step, int slots) {
        int at = step;
        for (int n = 0; n < slots && at < steps; n++) {
            at = changes.nextSetBit(at + 1);
        }
        return at;
    }

    /** The first place at or after {@code step} where time may be cut; the period's end is one. */
    public int nextCut(int step) {
        int at = changes.nextSetBit(Math.min(step, steps));
        while (tied.get(at)) {
            at = changes.nextSetBit(tied.nextClearBit(at));
        }
        return at;
    }
}
