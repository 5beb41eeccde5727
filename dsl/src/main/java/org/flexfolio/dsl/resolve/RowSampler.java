package org.flexfolio.dsl.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flexfolio.data.series.Signal;

/** The values of terms for one row of a table. What all rows share comes from the scenario's sampler, if it has one. */
public final class RowSampler {
    private final Optional<Sampler> shared;
    private final int row;
    private final Map<Term, Optional<Signal>> signals = new HashMap<>();
    private final Map<Term, Optional<Interval>> intervals = new HashMap<>();

    public RowSampler(Optional<Sampler> shared, int row) {
        this.shared = shared;
        this.row = row;
    }

    /** Empty where a series is not known. */
    public Optional<Signal> sample(Term term) {
        if (term.isConstant()) {
            return Optional.of(Signal.of(term.constant()));
        } else if (term.group().isEmpty()) {
            return shared.flatMap(sampler -> sampler.sample(term));
        } else if (term.form() instanceof Form.Column column) {
            return Optional.of(Signal.of(column.values().at(row)));
        } else if (!signals.containsKey(term)) {
            List<Signal> parts = new ArrayList<>();
            term.form().parts().forEach(part -> sample(part).ifPresent(parts::add));
            signals.put(
                    term,
                    parts.size() < term.form().parts().size()
                            ? Optional.empty()
                            : Optional.of(
                                    term.form() instanceof Form.Applied applied
                                            ? applied.operator().apply(parts)
                                            : parts.get(0)));
        }
        return signals.getOrDefault(term, Optional.empty());
    }

    /** Bounds on what {@link #sample} gives, which take no time for each step. */
    public Optional<Interval> bound(Term term) {
        if (term.shape() != Shape.SERIES) {
            return sample(term).map(value -> Interval.of(value, 1));
        } else if (term.group().isEmpty()) {
            return shared.flatMap(sampler -> sampler.bound(term));
        } else if (!intervals.containsKey(term)) {
            List<Interval> parts = new ArrayList<>();
            term.form().parts().forEach(part -> bound(part).ifPresent(parts::add));
            intervals.put(
                    term,
                    parts.size() < term.form().parts().size()
                            ? Optional.empty()
                            : Optional.of(
                                    term.form() instanceof Form.Applied applied
                                            ? Interval.of(applied.operator(), parts)
                                            : parts.get(0)));
        }
        return intervals.getOrDefault(term, Optional.empty());
    }
}
