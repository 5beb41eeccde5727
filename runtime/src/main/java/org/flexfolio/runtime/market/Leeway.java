package org.flexfolio.runtime.market;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.flexfolio.data.series.Detail;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.runtime.model.ImbalanceMarket;

/** For which share of each step an asset may feed in more, or less, than was planned. */
public record Leeway(Signal up, Signal down) {
    private static final double ROUNDING = 1e-12;

    /** Van Eck's rule (5.6.2): against the running mean of the system's imbalance in this settlement period, as it was known {@code lag} ago. */
    static Leeway reacting(ImbalanceMarket market, TimeGrid grid) {
        Reaction reaction = new Reaction(grid, Math.round(market.period() * 3600), Math.round(market.lag() * 3600));
        market.systemImbalance().walk(grid, Detail.commonLength(reaction.period, reaction.lag), reaction);
        return new Leeway(shares(reaction.upSeconds, grid), shares(reaction.downSeconds, grid));
    }

    private static Signal shares(double[] seconds, TimeGrid grid) {
        Arrays.setAll(seconds, t -> seconds[t] / (double) (grid.start(t + 1) - grid.start(t)));
        return Signal.of(seconds);
    }

    /** The least that is left of a range around the plan. */
    public double lowest(int t, double least, double planned) {
        return down.at(t) == 1 ? least : planned - down.at(t) * (planned - least);
    }

    public double highest(int t, double most, double planned) {
        return up.at(t) == 1 ? most : planned + up.at(t) * (most - planned);
    }

    Leeway slice(int from, int until) {
        return new Leeway(up.slice(from, until), down.slice(from, until));
    }

    private static final class Reaction implements Detail.Visitor {
        private final long period;
        private final long lag;
        private final long offset;
        private final double[] upSeconds;
        private final double[] downSeconds;
        private final Deque<Double> unpublished = new ArrayDeque<>();
        private double sum;
        private double size;

        Reaction(TimeGrid grid, long period, long lag) {
            this.period = period;
            this.lag = lag;
            offset = grid.localStart(0).getOffset().getTotalSeconds();
            upSeconds = new double[grid.steps()];
            downSeconds = new double[grid.steps()];
        }

        @Override
        public void accept(int t, long start, long seconds, double surplusMw) {
            if (Math.floorMod(start + offset, period) < seconds) {
                unpublished.clear();
                sum = 0;
                size = 0;
            }
            unpublished.add(surplusMw);
            if (unpublished.size() * seconds > lag) {
                double known = unpublished.remove();
                sum += known;
                size += Math.abs(known);
                upSeconds[t] += sum < -ROUNDING * size ? (double) seconds : 0;
                downSeconds[t] += sum > ROUNDING * size ? (double) seconds : 0;
            }
        }
    }
}
