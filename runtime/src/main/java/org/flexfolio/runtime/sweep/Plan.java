package org.flexfolio.runtime.sweep;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.flexfolio.runtime.sweep.Variation.Kind;

/** A scenario's variations, checked and counted. The grid's points are worked out from their numbers, not kept. */
public final class Plan {
    public static final int MOST_POINTS = 100_000;

    private final List<Variation> variations;
    private final List<Variation> axes;
    private final int gridSize;
    private final int listedSize;

    /** Throws a {@code FaultException} at the variation that cannot be run. */
    public Plan(List<Variation> variations) {
        this.variations = List.copyOf(variations);
        axes = all(Kind.SWEEP);
        Set<String> swept = new HashSet<>();
        long grid = 0;
        long single = 0;
        for (Variation each : variations) {
            check(each);
            if (each.kind() == Kind.SWEEP) {
                if (!swept.add(each.name())) {
                    throw SweepCode.INVALID_SWEEP.error(
                            each.origin(), each.label() + " is swept twice", "put its values in one list");
                }
                grid = Math.max(grid, 1) * each.values().size();
            } else if (each.kind() == Kind.SENSITIVITY) {
                single += each.values().size();
            }
            if (grid + single > MOST_POINTS) {
                throw SweepCode.INVALID_SWEEP.error(
                        each.origin(),
                        String.format(
                                Locale.ROOT,
                                "with %s there are %,d points, and the most is %,d",
                                each.label(),
                                grid + single,
                                MOST_POINTS),
                        "use fewer values, or vary some inputs one at a time with sensitivity");
            }
        }
        gridSize = (int) grid;
        listedSize = (int) (grid + single);
    }

    private static void check(Variation variation) {
        List<Double> values = variation.values();
        if (values.isEmpty() || !values.stream().allMatch(value -> Double.isFinite(variation.toBase(value)))) {
            throw SweepCode.INVALID_SWEEP.error(
                    variation.origin(),
                    variation.label() + " needs at least one value, and only finite ones",
                    "write a list of numbers");
        }
        if (variation.kind() == Kind.BREAK_EVEN && values.get(0) >= values.get(1)) {
            throw SweepCode.INVALID_SWEEP.error(
                    variation.origin(),
                    "the range of " + variation.label() + " is empty",
                    "write [low, high], the lower value first");
        }
    }

    public boolean isEmpty() {
        return variations.isEmpty();
    }

    /** About how many runs it takes. */
    public int effort() {
        return listedSize + BreakEven.USUAL_RUNS * all(Kind.BREAK_EVEN).size();
    }

    List<Variation> all() {
        return variations;
    }

    List<Variation> all(Kind kind) {
        return variations.stream().filter(variation -> variation.kind() == kind).toList();
    }

    int gridSize() {
        return gridSize;
    }

    /** The last sweep varies fastest. */
    Point gridPoint(int number) {
        Deque<Point.Choice> choices = new ArrayDeque<>();
        int rest = number;
        for (int axis = axes.size() - 1; axis >= 0; axis--) {
            List<Double> values = axes.get(axis).values();
            choices.addFirst(new Point.Choice(axes.get(axis), values.get(rest % values.size())));
            rest /= values.size();
        }
        return new Point(number, List.copyOf(choices));
    }
}
