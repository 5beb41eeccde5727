package org.flexfolio.dsl.validation;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.Period;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.data.time.Times;
import org.flexfolio.dsl.catalogue.CalendarValue;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Place;
import org.flexfolio.dsl.diagnostics.Report;
import org.flexfolio.dsl.resolve.Form;
import org.flexfolio.dsl.resolve.Instance;
import org.flexfolio.dsl.resolve.ResolvedScenario;
import org.flexfolio.dsl.resolve.Rule;
import org.flexfolio.dsl.resolve.Term;
import org.flexfolio.dsl.resolve.Terms;

/** A step belongs to the hour, day or month in which it starts. That misleads where it reaches into the next. */
final class CalendarRules {
    /** The calendar's pattern shows within this many hours. */
    private static final int HOURS_LOOKED_AT = 2 * 366 * 24;

    private static final Map<String, Period> PERIODIC = Map.of(
            "daily_cycles", Period.DAY,
            "weekly_cycles", Period.WEEK,
            "yearly_cycles", Period.YEAR,
            "monthly_peak_fee", Period.MONTH);

    private final ResolvedScenario scenario;
    private final TimeGrid grid;
    private final Report report;

    CalendarRules(ResolvedScenario scenario, TimeGrid grid, Report report) {
        this.scenario = scenario;
        this.grid = grid;
        this.report = report;
    }

    void check() {
        for (Instance instance : scenario.instances()) {
            instance.stated().forEach(property -> {
                String name = property.name();
                instance.term(name)
                        .filter(term -> !term.isConstant())
                        .ifPresent(term -> checkValues(List.of(term), instance.place(name)));
                if (PERIODIC.containsKey(name)) {
                    checkPeriod(PERIODIC.get(name), instance.place(name));
                }
            });
        }
        for (Rule rule : scenario.rules()) {
            checkValues(
                    Stream.concat(Stream.of(rule.left(), rule.right()), rule.when().stream())
                            .toList(),
                    rule.place());
            rule.per().ifPresent(period -> checkPeriod(period, rule.place()));
        }
        Instance settings = scenario.settings();
        Stream.of(Period.values())
                .filter(period -> settings.statement("objective_period").isPresent()
                        && settings.is("objective_period", word(period)))
                .forEach(period -> checkPeriod(period, settings.place("objective_period")));
    }

    private void checkPeriod(Period period, Place place) {
        if (!grid.respects(period)) {
            warn(place, "a step reaches into the next " + word(period) + ", and counts whole for the first");
        }
    }

    private void checkValues(List<Term> terms, Place place) {
        for (Term term : terms) {
            checkUse(term, List.of(term), place);
        }
        for (Term user : Terms.within(terms)) {
            if (user.form() instanceof Form.Applied applied) {
                checkUse(user, applied.parts(), place);
            }
        }
    }

    private void checkUse(Term user, List<Term> parts, Place place) {
        for (Term part : parts) {
            if (part.unnamed().form() instanceof Form.Calendar calendar && changesInStep(user, calendar.value())) {
                warn(place, "'" + calendar.value().word() + "' changes within a step, but only its start counts");
            }
        }
    }

    private boolean changesInStep(Term user, CalendarValue value) {
        long until = grid.start(0) + HOURS_LOOKED_AT * Times.HOUR;
        boolean withinHours = Times.HOUR % grid.step().toSeconds() == 0 && grid.fits(Times.HOUR);
        for (int t = 0; !withinHours && t < grid.steps() && grid.start(t) < until; t++) {
            ZonedDateTime start = grid.localStart(t);
            double first = outcome(user, value, start);
            long last = Math.min(grid.start(t + 1), until) - grid.start(t) - 1;
            for (long after = last; after > 0; after -= Times.HOUR) {
                if (outcome(user, value, start.plusSeconds(after)) != first) {
                    return true;
                }
            }
        }
        return false;
    }

    /** What a comparison with a constant makes of the value; for any other use, the value itself. */
    private static double outcome(Term user, CalendarValue value, ZonedDateTime time) {
        int number =
                switch (value) {
                    case HOUR -> time.getHour();
                    case WEEKDAY -> time.getDayOfWeek().getValue();
                    case MONTH -> time.getMonthValue();
                };
        if (user.form() instanceof Form.Applied applied
                && applied.operator().isComparison()
                && applied.parts().stream().anyMatch(Term::isConstant)) {
            return applied.operator()
                    .apply(applied.parts().stream()
                            .map(part -> Signal.of(part.isConstant() ? part.constant() : number))
                            .toList())
                    .at(0);
        }
        return number;
    }

    private void warn(Place place, String message) {
        report.add(Code.COARSE_STEP, place, message, "take a shorter step, or start the period where the steps fit");
    }

    private static String word(Period period) {
        return period.name().toLowerCase(Locale.ROOT);
    }
}
