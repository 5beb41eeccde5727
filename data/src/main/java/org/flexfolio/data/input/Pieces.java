package org.flexfolio.data.input;

import java.util.Arrays;
import org.flexfolio.data.time.TimeGrid;

/** A series as values that follow each other without a break. */
interface Pieces {
    /** Takes one value after another. */
    interface Sink {
        void add(long seconds, double value);
    }

    /** Passes on the values between two epoch seconds of the scenario's period. */
    void walk(long from, long until, Sink sink);

    /** One value for every {@code seconds}, which must divide each piece. */
    default double[] sample(TimeGrid grid, int from, int until, long seconds) {
        double[] values = new double[(int) ((grid.start(until) - grid.start(from)) / seconds)];
        long[] passed = {0};
        walk(grid.start(from), grid.start(until), (length, value) -> {
            Arrays.fill(values, (int) (passed[0] / seconds), (int) ((passed[0] + length) / seconds), value);
            passed[0] += length;
        });
        return values;
    }
}
