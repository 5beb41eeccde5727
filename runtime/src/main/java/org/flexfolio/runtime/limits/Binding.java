package org.flexfolio.runtime.limits;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.flexfolio.data.time.Period;
import org.flexfolio.data.time.Span;

/**
 * How often a schedule reaches a limit.
 *
 * @param of the number of steps or periods in which the limit applies
 * @param per {@code step}, a calendar period, or {@code period} for the whole
 * @param first the first step of the first one that binds
 */
record Binding(int count, int of, String per, OptionalInt first) {
    static Binding inSteps(IntStream applying, IntPredicate binds) {
        int[] steps = applying.toArray();
        int[] bound = Arrays.stream(steps).filter(binds).toArray();
        return new Binding(
                bound.length, steps.length, "step", Arrays.stream(bound).findFirst());
    }

    static Binding inPeriods(List<Span> periods, Optional<Period> per, Predicate<Span> binds) {
        int[] bound = periods.stream().filter(binds).mapToInt(Span::from).toArray();
        return new Binding(
                bound.length,
                periods.size(),
                per.map(period -> period.name().toLowerCase(Locale.ROOT)).orElse("period"),
                Arrays.stream(bound).findFirst());
    }
}
