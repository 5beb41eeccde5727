package org.flexfolio.data.input;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.read.ReadOptions;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.data.time.Times;

/** Lays a model's time-varying inputs on one grid. Every failure is a {@code FaultException}. */
public final class Inputs {
    private final TimeGrid grid;
    private final Path folder;
    private final DataFiles files;
    private final Consumer<Fault> warnings;
    private final Set<String> told = ConcurrentHashMap.newKeySet();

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
        Pieces held = (from, until, sink) -> {
            int found = Arrays.binarySearch(cuts, from);
            for (int piece = found >= 0 ? found : -found - 2; cuts[piece] < until; piece++) {
                sink.add(Math.min(cuts[piece + 1], until) - Math.max(cuts[piece], from), values[piece]);
            }
        };
        StepMeans means = new StepMeans(grid);
        held.walk(grid.start(0), grid.start(grid.steps()), means);
        return means.signal(held);
    }

    /** The files, joined, in base units and as rates: held where they are coarser than the grid, else averaged. */
    public Signal read(Origin at, ReadOptions options, String... names) {
        Reading reading = reading(at, options, names);
        String advice = reading.isTypicalYear()
                ? "this is a typical year: lay it over the period with replay(..., year = 1990)"
                : "check from, until and the zone; add the other files with read([...]), or reuse a year with replay";
        return laid(at, reading, options, List.of(new Replay.Stretch(grid.start(0), grid.start(grid.steps()))), advice);
    }

    /** The same from another year, date for date; or, with {@code alignWeekdays}, from the nearest same weekday. */
    public Signal replay(Origin at, int year, boolean alignWeekdays, ReadOptions options, String... names) {
        if (year < 1000 || year > 9998) {
            throw DataCode.BAD_ARGUMENT.error(at, year + " is not a year", "write it in full, as in year = 2019");
        }
        Reading reading = reading(at, options, names);
        int source = reading.isTypicalYear()
                ? Instant.ofEpochSecond(reading.series().start())
                        .atZone(reading.zone())
                        .getYear()
                : year;
        List<Replay.Stretch> stretches =
                new Replay(reading, source, alignWeekdays).stretches(grid.start(0), grid.start(grid.steps()));
        return laid(at, reading, options, stretches, "replay a year that the data cover");
    }

    private Reading reading(Origin at, ReadOptions options, String... names) {
        List<Path> paths = new ArrayList<>();
        for (String name : names) {
            try {
                paths.add(folder.resolve(name));
            } catch (InvalidPathException invalid) {
                throw DataCode.NO_FILE.error(at, name + " cannot be a file's name here", invalid.getReason());
            }
        }
        Reading reading = files.read(at, paths, options, grid.zone());
        reading.warnings().forEach(warning -> warn(warning, at));
        return reading;
    }

    private Signal laid(
            Origin at, Reading reading, ReadOptions options, List<Replay.Stretch> stretches, String advice) {
        StepMeans means = new StepMeans(grid);
        Coverage coverage = new Coverage(reading, options.gaps(), means);
        long from = Long.MAX_VALUE;
        long until = Long.MIN_VALUE;
        for (Replay.Stretch stretch : stretches) {
            from = Math.min(from, stretch.from());
            until = Math.max(until, stretch.until());
        }
        try {
            coverage.require(from, until, advice);
            for (Replay.Stretch stretch : stretches) {
                coverage.walk(stretch.from(), stretch.until());
            }
        } catch (FaultException failed) {
            throw new FaultException(DataFiles.moved(failed.fault(), at));
        }
        coverage.report().ifPresent(warning -> warn(warning, at));
        return means.signal(
                (first, last, sink) -> again(new Coverage(reading, options.gaps(), sink), stretches, first, last));
    }

    /** Walks the part of the stretches that lies between two times of the period. */
    private void again(Coverage coverage, List<Replay.Stretch> stretches, long from, long until) {
        long start = grid.start(0);
        for (Replay.Stretch stretch : stretches) {
            long shift = stretch.from() - start;
            coverage.walk(Math.max(stretch.from(), from + shift), Math.min(stretch.until(), until + shift));
            start += stretch.until() - stretch.from();
        }
    }

    private void warn(Fault inFile, Origin at) {
        Fault warning = DataFiles.moved(inFile, at);
        if (told.add(warning.message())) {
            warnings.accept(warning);
        }
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
