package org.flexfolio.dsl.validation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Span;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.data.time.Times;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.Interval;
import org.flexfolio.dsl.resolve.RowSampler;
import org.flexfolio.dsl.resolve.Sampler;
import org.flexfolio.dsl.resolve.Term;
import org.flexfolio.dsl.resolve.Timing;

/** The values of properties step by step. Without a time grid, only constants are known. */
final class Samples {
    private final Optional<Sampler> sampler;

    Samples(Optional<Sampler> sampler) {
        this.sampler = sampler;
    }

    Optional<Signal> of(Instance instance, String property) {
        return instance.term(property).flatMap(this::of);
    }

    Optional<Signal> of(Term term) {
        return term.isConstant() ? Optional.of(Signal.of(term.constant())) : sampler.flatMap(on -> on.sample(term));
    }

    Optional<Interval> bound(Instance instance, String property) {
        return instance.term(property).flatMap(this::bound);
    }

    /** Far cheaper than the values, and enough to clear most formulas. */
    Optional<Interval> bound(Term term) {
        return term.isConstant()
                ? Optional.of(new Interval(term.constant(), term.constant()))
                : sampler.flatMap(on -> on.bound(term));
    }

    RowSampler inRow(int row) {
        return new RowSampler(sampler, row);
    }

    Optional<TimeGrid> grid() {
        return sampler.map(Sampler::grid);
    }

    /** The steps grouped into blocks of a property's length; none unless such blocks fit the steps. */
    List<Span> blocks(Instance market, String property) {
        return market.constant(property)
                .filter(this::fits)
                .flatMap(hours -> grid().map(steps -> steps.blocks(Timing.seconds(hours))))
                .orElse(List.of());
    }

    /** Whether blocks of this length on the local clock start where steps start, as far as is known. */
    boolean fits(double hours) {
        return Timing.isWholeSeconds(hours)
                && grid().map(steps -> steps.fits(Timing.seconds(hours))).orElse(true);
    }

    int steps() {
        return sampler.map(on -> on.grid().steps()).orElse(1);
    }

    /** The first step at which a test on these signals holds. */
    OptionalInt first(IntPredicate test, Signal... signals) {
        int steps = areConstant(signals) ? 1 : steps();
        for (int t = 0; t < steps; t++) {
            if (test.test(t)) {
                return OptionalInt.of(t);
            }
        }
        return OptionalInt.empty();
    }

    /** Such as " at 2024-07-03 14:00"; empty if the signals are the same at every step. */
    String when(int step, Signal... signals) {
        if (areConstant(signals)) {
            return "";
        }
        TimeGrid grid = sampler.orElseThrow().grid();
        return " at " + Times.text(grid.start(step), grid.zone());
    }

    private static boolean areConstant(Signal... signals) {
        return Stream.of(signals).allMatch(Signal::isConstant);
    }
}
