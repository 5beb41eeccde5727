package org.flexfolio.data.input;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.Fault;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.read.ReadOptions;
import org.flexfolio.data.read.UnitTable;
import org.flexfolio.data.series.Signal;
import org.flexfolio.data.time.TimeGrid;
import org.flexfolio.data.time.Times;

/** Gives a model its numbers, and lays its series on one grid. Every failure is a {@code FaultException}. */
public final class Inputs {
    private static final int MOST_LAID = 256;

    private final TimeGrid grid;
    private final Function<String, Path> paths;
    private final DataFiles files;
    private final Map<List<Object>, Laid> laid;
    private final Map<List<Object>, Tabled> tables;
    private final Map<String, Double> replacements;
    private final Usage usage;

    /** Files as they lie on the grid, and what was dropped or filled on the way. */
    private record Laid(Signal signal, Source source, List<Fault> warnings) {}

    private record Tabled(UnitTable table, Source source) {}

    public Inputs(TimeGrid grid, Path folder, DataFiles files, Consumer<Fault> warnings) {
        this(grid, folder::resolve, files, warnings);
    }

    /** For files that are not where the model says: {@code paths} finds each by its name there. */
    public Inputs(TimeGrid grid, Function<String, Path> paths, DataFiles files, Consumer<Fault> warnings) {
        this(grid, paths, files, new ConcurrentHashMap<>(), new ConcurrentHashMap<>(), Map.of(), new Usage(warnings));
    }

    private Inputs(
            TimeGrid grid,
            Function<String, Path> paths,
            DataFiles files,
            Map<List<Object>, Laid> laid,
            Map<List<Object>, Tabled> tables,
            Map<String, Double> replacements,
            Usage usage) {
        this.grid = grid;
        this.paths = paths;
        this.files = files;
        this.laid = laid;
        this.tables = tables;
        this.replacements = replacements;
        this.usage = usage;
    }

    /** The same files and warnings, with further numbers replaced by name, in base units. The later one wins. */
    public Inputs with(Map<String, Double> replacements) {
        Map<String, Double> all = new HashMap<>(this.replacements);
        all.putAll(replacements);
        return new Inputs(grid, paths, files, laid, tables, Map.copyOf(all), usage);
    }

    /** The same files and replacements for another run, which has warnings and a {@link #usage} of its own. */
    public Inputs afresh(Consumer<Fault> warnings) {
        return new Inputs(grid, paths, files, laid, tables, replacements, new Usage(warnings));
    }

    public TimeGrid grid() {
        return grid;
    }

    public Map<String, Double> replacements() {
        return replacements;
    }

    /** What has been asked for so far. */
    public Usage usage() {
        return usage;
    }

    /**
     * A number that the model states, or its replacement.
     *
     * @param name a let's name, or the dotted path of a property
     * @param unit the symbol of the base unit that both are in
     */
    public double number(String name, String unit, double stated) {
        double value = replacements.getOrDefault(name, stated);
        usage.add(name, new Usage.Quantity(value, unit));
        return value;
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
        return once(at, List.of(options, List.of(names)), () -> {
            Reading reading = reading(at, options, names);
            String advice = reading.isTypicalYear()
                    ? "this is a typical year: lay it over the period with replay(..., year = 1990)"
                    : "check from, until and the zone; add the other files with read([...]), or reuse a year with replay";
            List<Replay.Stretch> whole = List.of(new Replay.Stretch(grid.start(0), grid.start(grid.steps())));
            return lay(at, List.of(names), reading, options, whole, advice);
        });
    }

    /** The same from another year, date for date; or, with {@code alignWeekdays}, from the nearest same weekday. */
    public Signal replay(Origin at, int year, boolean alignWeekdays, ReadOptions options, String... names) {
        if (year < 1000 || year > 9998) {
            throw DataCode.BAD_ARGUMENT.error(at, year + " is not a year", "write it in full, as in year = 2019");
        }
        return once(at, List.of(options, List.of(names), year, alignWeekdays), () -> {
            Reading reading = reading(at, options, names);
            int source = reading.isTypicalYear()
                    ? Instant.ofEpochSecond(reading.series().start())
                            .atZone(reading.zone())
                            .getYear()
                    : year;
            List<Replay.Stretch> stretches =
                    new Replay(reading, source, alignWeekdays).stretches(grid.start(0), grid.start(grid.steps()));
            return lay(at, List.of(names), reading, options, stretches, "replay a year that the data cover");
        });
    }

    /** A table of units. As with a series, all runs on these inputs see the same rows. */
    public UnitTable table(Origin at, ReadOptions options, String name) {
        Tabled found = tables.computeIfAbsent(List.of(options, name), absent -> {
            UnitTable table = files.table(at, path(at, name), options);
            return new Tabled(table, new Source(name, table));
        });
        usage.add(found.source());
        return found.table();
    }

    private Path path(Origin at, String name) {
        try {
            return paths.apply(name);
        } catch (InvalidPathException invalid) {
            throw DataCode.NO_FILE.error(at, name + " cannot be a file's name here", invalid.getReason());
        }
    }

    /** The file is not looked at again, so all runs on these inputs see the same data, even if it changes meanwhile. */
    private Signal once(Origin at, List<Object> key, Supplier<Laid> lay) {
        Laid found = laid.size() < MOST_LAID || laid.containsKey(key)
                ? laid.computeIfAbsent(key, absent -> lay.get())
                : lay.get();
        usage.add(found.source());
        found.warnings().forEach(warning -> usage.warn(DataFiles.moved(warning, at)));
        return found.signal();
    }

    private Reading reading(Origin at, ReadOptions options, String... names) {
        List<Path> found = Arrays.stream(names).map(name -> path(at, name)).toList();
        Reading reading = files.read(at, found, options, grid.zone());
        reading.warnings().forEach(warning -> usage.warn(DataFiles.moved(warning, at)));
        return reading;
    }

    private Laid lay(
            Origin at,
            List<String> names,
            Reading reading,
            ReadOptions options,
            List<Replay.Stretch> stretches,
            String advice) {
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
        List<Fault> warnings = new ArrayList<>(reading.warnings());
        coverage.report().ifPresent(warnings::add);
        Signal signal = means.signal(
                (first, last, sink) -> again(new Coverage(reading, options.gaps(), sink), stretches, first, last));
        return new Laid(signal, new Source(names, reading), warnings);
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

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
