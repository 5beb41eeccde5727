package org.flexfolio.runtime.homes;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flexfolio.data.series.Signal;

/** The limits that the homes of a group did not keep. Each is told once: for the home that missed it by most. */
final class Misses {
    /** A milliwatt, or as many watt-hours. */
    private static final double NEGLIGIBLE = 1e-9;

    private record Worst(Miss miss, int homes) {
        Worst and(Worst other) {
            return new Worst(other.miss.worst() > miss.worst() ? other.miss : miss, homes + other.homes);
        }
    }

    private final Map<String, Worst> byRule = new LinkedHashMap<>();

    /** Takes note of the steps at which {@code sign * value} is above {@code scale * limit}. */
    void check(String home, String rule, double sign, double[] values, double scale, Signal limit) {
        int first = 0;
        int times = 0;
        double worst = 0;
        for (int t = 0; t < values.length; t++) {
            double excess = sign * values[t] - scale * limit.at(t);
            if (excess > NEGLIGIBLE) {
                first = times++ == 0 ? t : first;
                worst = Math.max(worst, excess);
            }
        }
        if (times > 0) {
            byRule.merge(rule, new Worst(new Miss(home, rule, first, times, worst), 1), Worst::and);
        }
    }

    void add(Misses other) {
        other.byRule.forEach((rule, worst) -> byRule.merge(rule, worst, Worst::and));
    }

    List<Miss> all() {
        return byRule.values().stream()
                .map(worst -> new Miss(
                        worst.miss.subject() + (worst.homes > 1 ? ", the worst of " + worst.homes + " homes," : ""),
                        worst.miss.rule(),
                        worst.miss.first(),
                        worst.miss.times(),
                        worst.miss.worst()))
                .toList();
    }
}
