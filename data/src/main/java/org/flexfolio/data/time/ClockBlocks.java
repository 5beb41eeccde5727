package org.flexfolio.data.time;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Market products on a grid: stretches of the local clock, so that one is longer or shorter when that changes. */
final class ClockBlocks {
    private static final long WEEK = 7L * Times.DAY;
    private static final long FIRST_MONDAY = 4L * Times.DAY;

    private final TimeGrid grid;
    private final long seconds;
    private final long origin;

    ClockBlocks(TimeGrid grid, long seconds) {
        this.grid = grid;
        this.seconds = seconds;
        origin = seconds % WEEK == 0 ? FIRST_MONDAY : Math.floorDiv(local(grid.start(0)), Times.DAY) * Times.DAY;
    }

    private long local(long time) {
        return time
                + grid.zone().getRules().getOffset(Instant.ofEpochSecond(time)).getTotalSeconds();
    }

    private long block(long time) {
        return Math.floorDiv(local(time) - origin, seconds);
    }

    boolean fit() {
        return (Times.DAY % seconds == 0 || seconds % Times.DAY == 0)
                && seconds % grid.step().toSeconds() == 0
                && IntStream.range(0, grid.steps()).allMatch(t -> block(grid.start(t)) == block(grid.start(t + 1) - 1));
    }

    List<Span> spans() {
        List<Span> spans = new ArrayList<>();
        int from = 0;
        for (int t = 1; t <= grid.steps(); t++) {
            if (t == grid.steps() || startsBlock(grid.start(t))) {
                spans.add(new Span(from, t, 1));
                from = t;
            }
        }
        return List.copyOf(spans);
    }

    /** The hour that the clock repeats is two products of an hour, but lies within one longer block. */
    private boolean startsBlock(long time) {
        return block(time) != block(time - 1) || (seconds <= Times.HOUR && Math.floorMod(local(time), seconds) == 0);
    }
}
