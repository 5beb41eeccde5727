package org.flexfolio.runtime.market;

import java.util.Map;
import java.util.Set;

/**
 * What the steps before a window leave to it, by path, besides what its scenario says.
 *
 * @param monthPeaks each connection's highest import so far in this month, in MW
 * @param objectivePeaks the same in the objective's period
 * @param emptying the stores whose latest flow was a discharge
 */
public record Past(
        Map<String, Running> generators,
        Map<String, Double> monthPeaks,
        Map<String, Double> objectivePeaks,
        Set<String> emptying) {
    public static final Past NONE = new Past(Map.of(), Map.of(), Map.of(), Set.of());

    /** A generator in the step before, and for how many hours it has been on or off. */
    public record Running(boolean on, double output, double hours) {}
}
