package org.flexfolio.data.input;

import org.flexfolio.data.series.Detail;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;

/** Averages by time over each step of a grid. It takes pieces that follow each other from the period's start on. */
final class StepMeans implements Pieces.Sink {
    private final TimeGrid grid;
    private final double[] means;
    private int step;
    private long time;
    private long finest;
    private boolean finer;
    /** Summing distances from the step's first value keeps the mean of equal values exact. */
    private double distances;

    StepMeans(TimeGrid grid) {
        this.grid = grid;
        means = new double[grid.steps()];
        time = grid.start(0);
    }

    /** What reaches beyond the period is not used. */
    @Override
    public void add(long seconds, double value) {
        long until = time + seconds;
        while (time < until && step < means.length) {
            long start = grid.start(step);
            long end = grid.start(step + 1);
            if (time == start) {
                means[step] = value;
                distances = 0;
            }
            long reached = Math.min(until, end);
            distances += value == means[step] ? 0 : (value - means[step]) * (double) (reached - time);
            finer |= value != means[step];
            finest = Detail.commonLength(reached - time, finest);
            time = reached;
            if (reached == end) {
                means[step++] += distances / (double) (end - start);
            }
        }
    }

    /** @param source gives the same pieces again */
    Signal signal(Pieces source) {
        return finer ? Signal.of(means, new Detail(finest, source::sample)) : Signal.of(means);
    }
}
