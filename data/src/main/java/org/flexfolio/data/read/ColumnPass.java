package org.flexfolio.data.read;

import java.io.IOException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.flexfolio.data.cell.DateOrder;
import org.flexfolio.data.cell.Numbers;
import org.flexfolio.data.cell.Words;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.data.series.Clash;
import org.flexfolio.data.series.Series;
import org.flexfolio.data.series.SeriesBuilder;
import org.flexfolio.data.series.Spacing;
import org.flexfolio.data.table.Row;
import org.flexfolio.data.time.Times;
import org.flexfolio.data.units.Unit;
import org.jspecify.annotations.Nullable;

/** Settles a column's formats, then reads its rows into a series. */
final class ColumnPass {
    private final Job job;
    private final RowFilter filter;
    private final int column;
    private final ZoneChoice zone;
    private final char mark;
    private final SeriesBuilder builder = new SeriesBuilder();
    private final RowTimes times;
    private final int[] keys;
    private Optional<ZoneId> notedZone = Optional.empty();

    ColumnPass(Job job, ZoneId fallbackZone) throws IOException {
        this.job = job;
        filter = RowFilter.of(job);
        column = ColumnChoice.of(job, filter);
        checkRival(job, column);
        zone = ZoneChoice.of(job, fallbackZone);
        DateOrder order = OrderChoice.of(job);
        mark = MarkChoice.of(job, filter, column);
        times = new RowTimes(job, order, Numbering.of(job, filter, column, order, zone.zone()), zone.zone(), builder);
        keys = Headings.all(job.head().headings()).stream()
                .filter(i -> job.layout().isKey(job.head().folded(i))
                        || UnitChoice.holdsUnits(job.head().folded(i))
                        || UnitChoice.holdsCurrency(job.head().folded(i)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** A second column of times with values on both sides starts a table of its own. */
    private static void checkRival(Job job, int column) {
        int date = job.frame().time().date();
        int rival = job.frame().time().rival();
        if (rival < 0 || job.layout().isPublisher()) {
            return;
        }
        List<String> headings = job.head().headings();
        boolean sideBySide = ColumnChoice.candidates(job).stream().anyMatch(other -> other > date && other < rival);
        if (sideBySide && column > rival) {
            throw DataCode.BAD_TIME.error(
                    job.atHeadings(),
                    Words.quoted(job.heading(column)) + " stands beside " + Headings.listed(headings, List.of(rival))
                            + ", whose times differ from those in " + Headings.listed(headings, List.of(date)),
                    "keep only the column of times that belongs to these values");
        }
        job.remarks()
                .warn(DataCode.DOUBTFUL_DATA.warning(
                        job.atHeadings(),
                        "the times are taken from " + Headings.listed(headings, List.of(date)) + ", but "
                                + Headings.listed(headings, List.of(rival)) + " holds other times",
                        "remove the column that does not apply, or head the two \"start\" and \"end\""));
    }

    FileSeries read() throws IOException {
        Row first = rows();
        Optional<Unit> unit = UnitChoice.of(job, column, first);
        times.finish();
        ZoneId clock = times.fixedOffset().orElse(zone.zone());
        Series series = intervals(sorted(clock), clock);
        if (!series.cursor().nextValue()) {
            throw noValue();
        }
        Doubts doubts = new Doubts(job, series, clock);
        if (!times.isRanged() && job.options().stamps().isEmpty() && !job.stampsAreEnds()) {
            doubts.stampsLookLikeEnds(times);
        }
        if (times.usedZone() && clock.normalized() instanceof ZoneOffset && zone.source() == ZoneSource.ASSUMED) {
            doubts.clockLooksLocal();
        }
        if (times.usedZone() && zone.source() == ZoneSource.ASSUMED) {
            notedZone.ifPresent(doubts::footnoteNamesZone);
        }
        if (times.isMixed() && zone.source() == ZoneSource.ASSUMED) {
            doubts.someTimesLackOffsets();
        }
        if (unit.isPresent() && unit.get().dimension().isAmount()) {
            doubts.amountsLookCumulative(job.heading(column));
        }
        doubts.valuesLookLikeMarks();
        boolean typical = job.layout().isTypicalYear(job.head());
        if (typical) {
            job.remarks().note("the months of a typical year are put in " + RowTimes.TYPICAL_YEAR + "; use replay");
        }
        return new FileSeries(
                series,
                job.layout().name() + " (" + job.frame().table().description() + ")",
                job.heading(column),
                unit,
                clock,
                times.usedZone() ? zone.source() : ZoneSource.OFFSETS,
                typical,
                job.remarks().notes(),
                job.remarks().warnings());
    }

    /** Returns the first row that has a value. */
    private Row rows() throws IOException {
        Row first = null;
        boolean any = false;
        try (Body body = new Body(job, filter, column)) {
            while (body.next()) {
                Row row = body.row();
                double value = Numbers.parse(row, column, mark);
                if (!Double.isNaN(value)) {
                    first = sameSeries(first, row);
                } else if (!Numbers.isNoValue(row, column)) {
                    throw notANumber(row);
                }
                times.add(row, body.time(), value);
                any = true;
            }
            notedZone = body.notedZone();
        }
        if (first == null) {
            throw any || filter.isEmpty() ? noValue() : filter.keptNothing(job);
        }
        return first;
    }

    private Row sameSeries(@Nullable Row first, Row row) throws IOException {
        if (first == null) {
            return row.copy();
        }
        for (int key : keys) {
            if (!Arrays.equals(
                    first.bytes(), first.from(key), first.to(key), row.bytes(), row.from(key), row.to(key))) {
                throw new Clashes(job, filter, column).mixed(first, row, key);
            }
        }
        return first;
    }

    private Series sorted(ZoneId clock) throws IOException {
        if (builder.isEmpty()) {
            throw noValue();
        }
        try {
            Series series = builder.build();
            builder.firstRepeat()
                    .ifPresent(at -> job.remarks()
                            .warn(DataCode.DROPPED_ROWS.warning(
                                    at,
                                    "the row repeats another's time and value, and is taken once"
                                            + (builder.repeats() > 1
                                                    ? "; so are " + (builder.repeats() - 1) + " more"
                                                    : ""),
                                    "if the clock went back then, check the zone")));
            return series;
        } catch (Clash clash) {
            throw new Clashes(job, filter, column).explain(clash, clock, times);
        }
    }

    private Series intervals(Series stamps, ZoneId clock) {
        if (times.isRanged()) {
            return stamps;
        }
        if (stamps.start() == stamps.end() && times.hasClock()) {
            throw DataCode.BAD_TIME.error(
                    stamps.cursorAt(stamps.start()).origin(),
                    "there is only one time, " + Times.text(stamps.start(), clock) + ", which does not tell the step",
                    "give more rows, or a column with each row's end");
        }
        boolean ends = job.stampsAreEnds();
        if (job.options().stamps().isEmpty()) {
            job.remarks()
                    .note(
                            ends
                                    ? "times mark the ends of intervals, as the heading says"
                                    : "times mark the starts of intervals");
        }
        return times.hasLengths() ? stamps : Spacing.intervals(stamps, clock, ends, job.remarks()::warn);
    }

    private FaultException noValue() {
        return DataCode.BAD_FILE.error(
                job.atHeadings(),
                "the column " + Words.quoted(job.heading(column)) + " is empty: it holds no value",
                "choose another with column = \"...\", or download a period that has data");
    }

    private FaultException notANumber(Row row) {
        String cell = Words.quoted(row.text(column)) + " in " + Words.quoted(job.heading(column));
        return Numbers.isNumber(row, column)
                ? DataCode.BAD_NUMBER.error(
                        job.at(row),
                        cell + " is not a number with a decimal " + (mark == '.' ? "point" : "comma")
                                + ", as the column is read",
                        "write all numbers with the same marks")
                : DataCode.BAD_NUMBER.error(
                        job.at(row), cell + " is not a number", "write a number there, or nothing if it has no value");
    }
}
