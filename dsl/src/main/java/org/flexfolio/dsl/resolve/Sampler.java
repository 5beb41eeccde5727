package org.flexfolio.dsl.resolve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.input.DataFiles;
import org.flexfolio.data.input.Inputs;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.dsl.catalogue.CalendarValue;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.diagnostics.Report;

/**
 * Lays terms on a scenario's steps, through the same {@link Inputs} and {@link Signal} calls that generated code makes,
 * so that validation sees the values that a run will. Every decision counts as 1.
 */
public final class Sampler {
    private final TimeGrid grid;
    private final Inputs laid;
    private final Report report;
    private final Map<Term, Optional<Signal>> named = new HashMap<>();
    private final Map<CalendarValue, Signal> calendar = new HashMap<>();
    private final Map<Term, Optional<Interval>> intervals = new HashMap<>();

    public Sampler(TimeGrid grid, DataFiles files, Report report) {
        this(new Inputs(grid, Path.of(""), files, warning -> {}), report);
    }

    private Sampler(Inputs laid, Report report) {
        this.grid = laid.grid();
        this.laid = laid;
        this.report = report;
    }

    /** For another scenario on the same steps. Files are not laid on them again, but their faults are reported again. */
    public Sampler reportingTo(Report other) {
        return new Sampler(laid, other);
    }

    public TimeGrid grid() {
        return grid;
    }

    /** Empty where the data do not cover the period, which is reported, and for what differs from row to row. */
    public Optional<Signal> sample(Term term) {
        Form form = term.form();
        if (term.isConstant()) {
            return Optional.of(Signal.of(term.constant()));
        } else if (form instanceof Form.Named name) {
            Optional<Signal> signal = named.containsKey(term) ? named.get(term) : sample(name.term());
            named.put(term, signal);
            return signal;
        } else if (form instanceof Form.Applied applied) {
            List<Signal> operands = new ArrayList<>();
            applied.parts().forEach(part -> sample(part).ifPresent(operands::add));
            return operands.size() < applied.parts().size()
                    ? Optional.empty()
                    : Optional.of(applied.operator().apply(operands));
        } else if (form instanceof Form.Column) {
            return Optional.empty();
        } else if (form instanceof Form.Calendar clock) {
            return Optional.of(calendar.computeIfAbsent(clock.value(), this::calendar));
        } else if (form instanceof Form.Listed list) {
            return listed(list);
        }
        return form instanceof Form.Read read ? read(read) : Optional.of(Signal.of(1));
    }

    /** Bounds on what {@link #sample} gives, with the same faults. Only the data are gone through, not the formulas. */
    public Optional<Interval> bound(Term term) {
        if (!intervals.containsKey(term)) {
            intervals.put(term, boundAnew(term));
        }
        return intervals.getOrDefault(term, Optional.empty());
    }

    private Optional<Interval> boundAnew(Term term) {
        if (!term.isConstant() && term.form() instanceof Form.Named name) {
            return bound(name.term());
        } else if (!term.isConstant() && term.form() instanceof Form.Applied applied) {
            List<Interval> operands = new ArrayList<>();
            applied.parts().forEach(part -> bound(part).ifPresent(operands::add));
            return operands.size() < applied.parts().size()
                    ? Optional.empty()
                    : Optional.of(Interval.of(applied.operator(), operands));
        }
        return sample(term).map(signal -> Interval.of(signal, grid.steps()));
    }

    private Signal calendar(CalendarValue value) {
        return switch (value) {
            case HOUR -> laid.hour();
            case WEEKDAY -> laid.weekday();
            case MONTH -> laid.month();
        };
    }

    private Optional<Signal> listed(Form.Listed list) {
        double[] values = list.values().stream().mapToDouble(Term::constant).toArray();
        Origin at = list.place().origin();
        if (list.each().isPresent()) {
            return input(
                    list.place(), inputs -> inputs.hold(at, list.each().get().constant(), values));
        }
        if (grid.steps() > 2 && values.length > grid.steps() && values.length % grid.steps() == 0) {
            report.add(
                    Code.LONG_LIST,
                    list.place(),
                    "only the first " + grid.steps() + " of these " + values.length + " values are used, one a step",
                    "if each lasts less than a step, say how long: hold([...], each = 15 min)");
        }
        return input(list.place(), inputs -> inputs.steps(at, values));
    }

    private Optional<Signal> read(Form.Read read) {
        String[] paths = read.files().stream().map(Path::toString).toArray(String[]::new);
        Origin at = read.place().origin();
        return input(
                read.place(),
                inputs -> read.replay()
                        .map(replay -> inputs.replay(at, replay.year(), replay.alignWeekdays(), read.options(), paths))
                        .orElseGet(() -> inputs.read(at, read.options(), paths)));
    }

    private Optional<Signal> input(Place place, Function<Inputs, Signal> call) {
        try {
            return Optional.of(call.apply(laid.afresh(warning -> report.add(warning, place))));
        } catch (FaultException e) {
            report.add(e.fault(), place);
            return Optional.empty();
        }
    }
}
