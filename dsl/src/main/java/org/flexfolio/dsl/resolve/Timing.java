package org.flexfolio.dsl.resolve;

import java.time.Duration;
import java.time.ZoneId;
import java.util.Optional;
import org.flexfolio.data.time.GridException;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.data.time.Times;
import org.flexfolio.dsl.diagnostics.Code;
import org.flexfolio.dsl.diagnostics.Report;

/** When a scenario takes place. */
public record Timing(Value.Date from, Value.Date until, TimeGrid grid) {
    private static final double ROUNDING_SECONDS = 1e-6;

    public static boolean isWholeSeconds(double hours) {
        return seconds(hours) >= 1 && Math.abs(hours * Times.HOUR - seconds(hours)) < ROUNDING_SECONDS;
    }

    public static long seconds(double hours) {
        return Math.round(hours * Times.HOUR);
    }

    static Optional<Timing> of(Instance scenario, Optional<ZoneId> zone, Report report) {
        if (!(scenario.value("from") instanceof Value.Date from)
                || !(scenario.value("until") instanceof Value.Date until)
                || !(scenario.value("step") instanceof Term step)
                || zone.isEmpty()) {
            return Optional.empty();
        }
        if (!isWholeSeconds(step.constant())) {
            report.add(
                    Code.INVALID_PERIOD,
                    scenario.place("step"),
                    "step must be one or more whole seconds",
                    "as in step = 15 min");
            return Optional.empty();
        }
        boolean fromExists = exists(scenario, "from", zone.get(), report);
        if (!exists(scenario, "until", zone.get(), report) || !fromExists) {
            return Optional.empty();
        }
        try {
            Duration length = Duration.ofSeconds(seconds(step.constant()));
            return Optional.of(new Timing(from, until, TimeGrid.of(from.time(), until.time(), zone.get(), length)));
        } catch (GridException e) {
            Code code =
                    switch (e.reason()) {
                        case NO_SUCH_FROM, NO_SUCH_UNTIL -> Code.INVALID_DATE;
                        case TOO_MANY_STEPS -> Code.TOO_MANY_STEPS;
                        default -> Code.INVALID_PERIOD;
                    };
            String property =
                    switch (e.reason()) {
                        case NO_SUCH_FROM -> "from";
                        case BAD_STEP -> "step";
                        default -> "until";
                    };
            report.add(code, scenario.place(property), e.getMessage(), e.hint());
            return Optional.empty();
        }
    }

    /** A date alone always exists, even where its day starts at 01:00. */
    private static boolean exists(Instance scenario, String property, ZoneId zone, Report report) {
        Value.Date date = (Value.Date) scenario.value(property);
        if (date.hasTime() && zone.getRules().getValidOffsets(date.time()).isEmpty()) {
            String message = date.time() + " does not exist in " + zone + ": the clock skips it";
            String hint = "the clock goes on at "
                    + zone.getRules().getTransition(date.time()).getDateTimeAfter();
            report.add(Code.INVALID_DATE, scenario.place(property), message, hint);
            return false;
        }
        return true;
    }
}
