package org.flexfolio.runtime.dynamic;

import java.util.BitSet;
import java.util.List;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Span;
import org.flexfolio.data.time.TimeGrid;

/** The runs of steps with equal data. Where the money is concave in the power, one power serves a whole run. */
final class Slots {
    private final BitSet starts = new BitSet();
    private final int steps;

    Slots(TimeGrid grid, Store store, List<Signal> series, List<Span> stretches) {
        steps = grid.steps();
        starts.set(0, store.dailyKeep() < 1 ? steps : 1);
        stretches.forEach(stretch -> starts.set(stretch.from()));
        for (Signal values : series.stream().distinct().toList()) {
            for (int t = 1; t < steps && !values.isConstant(); t++) {
                if (values.at(t) != values.at(t - 1)) {
                    starts.set(t);
                }
            }
        }
        for (int t = 0; t < steps; t++) {
            if (t > 0 && grid.hours(t) != grid.hours(t - 1)) {
                starts.set(t);
            }
            // The states inside a run lie between those at its ends, so both ends must lie in its band.
            if (store.bottom(t) != store.bottom(t - 1) || store.top(t) != store.top(t - 1)) {
                starts.set(t, t + 2);
            }
        }
    }

    /** The first step of the run that a step lies in. */
    int start(int step) {
        return starts.previousSetBit(step);
    }

    /** The step after that run. */
    int end(int step) {
        int next = starts.nextSetBit(step + 1);
        return next < 0 ? steps : next;
    }
}
