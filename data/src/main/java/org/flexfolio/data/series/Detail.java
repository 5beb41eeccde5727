package org.flexfolio.data.series;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import org.flexfolio.data.time.TimeGrid;

/**
 * The values inside the steps of a signal whose source is finer than its grid. They are worked out when asked for.
 *
 * @param seconds divides the length of every value
 */
public record Detail(long seconds, Sampler sampler) {
    /** Gives the values of some steps, one for every {@code seconds}, which divide the length of each. */
    public interface Sampler {
        double[] sample(TimeGrid grid, int from, int until, long seconds);
    }

    /** Takes the values of a period in time order. */
    public interface Visitor {
        /** The value holds in step {@code t}, for {@code seconds} from the epoch second {@code start} on. */
        void accept(int t, long start, long seconds, double value);
    }

    private static final int CHUNK = 1 << 16;

    /** The longest length that divides both; 0 stands for any. */
    public static long commonLength(long first, long second) {
        return second == 0 ? first : commonLength(second, first % second);
    }

    Detail with(Detail other, DoubleBinaryOperator operator) {
        return new Detail(commonLength(seconds, other.seconds), (grid, from, until, length) -> {
            double[] values = sampler.sample(grid, from, until, length);
            double[] others = other.sampler.sample(grid, from, until, length);
            Arrays.setAll(values, place -> operator.applyAsDouble(values[place], others[place]));
            return values;
        });
    }

    void walk(TimeGrid grid, long longest, Visitor visitor) {
        long length = commonLength(seconds, longest);
        for (int t = 0; t < grid.steps(); t++) {
            length = commonLength(grid.start(t + 1) - grid.start(t), length);
        }
        int stride = (int) Math.max(1, CHUNK * length / grid.step().toSeconds());
        for (int from = 0; from < grid.steps(); from += stride) {
            int until = Math.min(from + stride, grid.steps());
            double[] values = sampler.sample(grid, from, until, length);
            int place = 0;
            for (int t = from; t < until; t++) {
                for (long time = grid.start(t); time < grid.start(t + 1); time += length) {
                    visitor.accept(t, time, length, values[place++]);
                }
            }
        }
    }
}
