package org.flexfolio.data.input;

import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.data.time.Times;

/** Lays a model's time-varying inputs on one grid. Every failure is a {@code FaultException}. */
public final class Inputs {
    private final TimeGrid grid;
    private final Path folder;
    private final DataFiles files;
    private final Consumer<Fault> warnings;

    public Inputs(TimeGrid grid, Path folder, DataFiles files, Consumer<Fault> warnings) {
        this.grid = grid;
        this.folder = folder;
        this.files = files;
        this.warnings = warnings;
    }

    public TimeGrid grid() {
        return grid;
    }

    /** 0 to 23, of each step's local start. */
    public Signal hour() {
        return calendar(ZonedDateTime::getHour);
    }

    /** 1 is Monday. */
    public Signal weekday() {
        return calendar(time -> time.getDayOfWeek().getValue());
    }

    public Signal month() {
        return calendar(ZonedDateTime::getMonthValue);
    }

    private Signal calendar(ToIntFunction<ZonedDateTime> field) {
        double[] values = new double[grid.steps()];
        Arrays.setAll(values, t -> field.applyAsInt(grid.localStart(t)));
        return Signal.of(values);
    }

    /** One value a step; those beyond the period are not used. */
    public Signal steps(Origin at, double... values) {
        if (values.length < grid.steps()) {
            throw DataCode.SHORT_LIST.error(
                    at,
                    "the list has " + count(values.length, "value") + ", but the period has "
                            + count(grid.steps(), "step"),
                    "give one value a step, or let each last longer with hold([...], each = 1 h)");
        }
        return Signal.of(Arrays.copyOf(values, grid.steps()));
    }

    /** Each value lasts {@code eachHours}, on the local clock by the grid's rule, and is averaged if that is finer. */
    public Signal hold(Origin at, double eachHours, double... values) {
        long seconds = Math.round(eachHours * Times.HOUR);
        if (seconds < 1 || !(Math.abs(eachHours * Times.HOUR - (double) seconds) < 1e-6)) {
            throw DataCode.BAD_ARGUMENT.error(
                    at, "each must be a whole number of seconds above zero", "write each = 1 h");
        }
        long[] cuts = grid.cut(seconds, values.length);
        if (cuts[cuts.length - 1] < grid.start(grid.steps())) {
            throw DataCode.SHORT_LIST.error(
                    at,
                    "the list has " + count(values.length, "value") + " of " + Times.duration(seconds)
                            + " each, but the period has " + count(grid.steps(), "step") + " and lasts "
                            + Times.duration(grid.start(grid.steps()) - grid.start(0)),
                    "add values, or let each last longer");
        }
        double[] means = new double[grid.steps()];
        int piece = 0;
        for (int t = 0; t < means.length; t++) {
            long end = grid.start(t + 1);
            double length = (double) (end - grid.start(t));
            for (long time = grid.start(t); time < end; ) {
                long until = Math.min(end, cuts[piece + 1]);
                means[t] += values[piece] * ((double) (until - time) / length);
                piece += until == cuts[piece + 1] ? 1 : 0;
                time = until;
            }
        }
        return Signal.of(means);
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
