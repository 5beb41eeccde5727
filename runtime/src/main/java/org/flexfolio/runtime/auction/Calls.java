package org.flexfolio.runtime.auction;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;

/** The power that is called in one direction, in the equal pieces of its own resolution. */
final class Calls {
    private final double[] mw;
    private final int[] first;

    Calls(Signal activated, TimeGrid grid) {
        DoubleStream.Builder values = DoubleStream.builder();
        int[] counts = new int[grid.steps() + 1];
        activated.walk(grid, 0, (t, start, seconds, value) -> {
            values.add(value);
            counts[t + 1]++;
        });
        Arrays.parallelPrefix(counts, Integer::sum);
        first = counts;
        mw = values.build().toArray();
    }

    double[] within(int t) {
        return Arrays.copyOfRange(mw, first[t], first[t + 1]);
    }
}
