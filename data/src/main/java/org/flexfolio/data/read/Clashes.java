package org.flexfolio.data.read;

import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.flexfolio.data.cell.Numbers;
import org.flexfolio.data.cell.Words;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.data.series.Clash;
import org.flexfolio.data.table.Row;
import org.flexfolio.data.time.Times;

/** Explains why rows do not make one series, and names the argument that settles it. */
record Clashes(Job job, RowFilter filter, int valueColumn) {
    private static final Set<String> CODES =
            Words.set("id ean code number nr sequence position station stn meter intervention tender version");
    private static final int MOST_ROWS = 5000;

    FaultException explain(Clash clash, ZoneId zone, RowTimes times) throws IOException {
        Clash.Side first = clash.first();
        Clash.Side second = clash.second();
        List<Row> pair = pair(first.origin().line(), second.origin().line());
        String here = job.timeText(pair.get(1));
        String there = job.timeText(pair.get(0));
        String other = "line " + first.origin().line();
        String values =
                Numbers.text(second.value(), 15) + " here and " + Numbers.text(first.value(), 15) + " on " + other;
        String message = first.start() != second.start() || first.end() != second.end()
                ? "the row for " + Words.quoted(here) + " overlaps that for " + Words.quoted(there) + " on " + other
                : here.equals(there)
                        ? Words.quoted(here) + " has two values: " + values
                        : Words.quoted(here) + " and " + Words.quoted(there) + " are both "
                                + Times.text(second.start(), zone) + ", with two values: " + values;
        int key = key(pair.get(0), pair.get(1));
        String hint;
        if (key >= 0) {
            hint = choice(key, pair.get(0));
        } else if (!times.hasClock() && !times.isRanged()) {
            hint = "no column tells the time of day; write it like 06:15, or head a column of hours \"hour\"";
        } else if (times.hasFractions()) {
            hint = "times are rounded to whole seconds; average the rows to one a second first";
        } else if (!here.equals(there)) {
            hint = "one of the two times, or its offset, is wrong; mend it in the file";
        } else {
            hint = "keep one of the two rows" + clockAdvice(second.start(), zone);
        }
        return DataCode.TWO_VALUES.error(second.origin(), message, hint);
    }

    FaultException mixed(Row first, Row row, int key) throws IOException {
        return DataCode.WHICH_ROWS.error(
                job.at(row),
                Words.quoted(job.heading(key)) + " is " + Words.quoted(row.text(key)) + " here and "
                        + Words.quoted(first.text(key)) + " on line " + first.line(),
                choice(key, first));
    }

    private String choice(int key, Row example) throws IOException {
        String earlier = job.options().where().map(where -> where + ";").orElse("");
        return "the file holds several series: choose with where = \"" + earlier + job.heading(key) + "="
                + example.text(key) + "\"; that column holds " + filter.values(job, key);
    }

    private static String clockAdvice(long time, ZoneId zone) {
        if (zone.getRules().isFixedOffset()) {
            return "; if the clock went back then, give the file's zone, as in timezone = \"Europe/Amsterdam\"";
        }
        LocalClock clock = new LocalClock(zone);
        long local =
                time + zone.getRules().getOffset(Instant.ofEpochSecond(time)).getTotalSeconds();
        return clock.change(local, true) == null
                ? ""
                : "; the clock changes then, so if the times mark the ends of intervals, give stamps = end";
    }

    /** JSON may have every row on one line; then the first two with the same time stand in. */
    private List<Row> pair(int firstLine, int secondLine) throws IOException {
        List<Row> rows = new ArrayList<>();
        Map<String, Row> byTime = new HashMap<>();
        try (Body body = new Body(job, filter, -1)) {
            while (rows.size() < MOST_ROWS && body.next() && body.row().line() <= Math.max(firstLine, secondLine)) {
                if (body.row().line() == firstLine || body.row().line() == secondLine) {
                    Row row = body.row().copy();
                    Row earlier = byTime.putIfAbsent(job.timeText(row), row);
                    if (earlier != null && !earlier.text(valueColumn).equals(row.text(valueColumn))) {
                        return firstLine <= secondLine ? List.of(earlier, row) : List.of(row, earlier);
                    }
                    rows.add(row);
                }
            }
        }
        Row top = rows.isEmpty() ? job.frame().sample().get(0) : rows.get(0);
        Row bottom = rows.isEmpty() ? top : rows.get(rows.size() - 1);
        return firstLine <= secondLine ? List.of(top, bottom) : List.of(bottom, top);
    }

    private static boolean isWord(Row row, int column) {
        return !Numbers.isNumber(row, column) && !Numbers.isNoValue(row, column);
    }

    /** A column of words or codes in which the two rows differ; or -1. */
    private int key(Row one, Row other) {
        for (int column : Headings.all(job.head().headings())) {
            boolean code = isWord(one, column) || isWord(other, column) || Words.hasAny(job.heading(column), CODES);
            boolean time = job.frame().time().all().contains(column)
                    && !job.head().folded(column).startsWith("product");
            if (code && !time && column != valueColumn && !one.text(column).equals(other.text(column))) {
                return column;
            }
        }
        return -1;
    }
}
