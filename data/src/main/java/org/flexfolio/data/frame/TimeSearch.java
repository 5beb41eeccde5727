package org.flexfolio.data.frame;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.flexfolio.data.cell.DatePattern;
import org.flexfolio.data.cell.Stamp;
import org.flexfolio.data.cell.TimeCell;
import org.flexfolio.data.cell.TimeCell.Notation;
import org.flexfolio.data.cell.Zones;
import org.flexfolio.data.table.Row;
import org.flexfolio.data.time.Times;

/** Works out from the first rows of data which columns tell the time. */
final class TimeSearch {
    private final Head head;
    private final List<Row> sample;
    private final Anchor anchor;
    private final Optional<DatePattern> pattern;
    private final List<Integer> dates = new ArrayList<>();
    private final List<Integer> clocks = new ArrayList<>();
    private final List<Integer> periods = new ArrayList<>();
    private final TimeCell cell;

    TimeSearch(Head head, List<Row> sample, Anchor anchor, Optional<DatePattern> pattern) {
        this.head = head;
        this.sample = sample;
        this.anchor = anchor;
        this.pattern = pattern;
        cell = new TimeCell(anchor.notation(), pattern);
    }

    TimeColumns columns() {
        boolean written = anchor.notation() == Notation.TEXT || anchor.notation() == Notation.TEXT_RANGE;
        TimeCell ranges = new TimeCell(Notation.TEXT_RANGE, pattern);
        TimeCell epochs = new TimeCell(Notation.EPOCH, pattern);
        Set<Integer> all = new HashSet<>();
        int minute = -1;
        int zone = -1;
        for (int i = 0; i < head.headings().size(); i++) {
            int column = i;
            String heading = heading(i);
            boolean named = HeadingWords.isTime(heading);
            if (i == anchor.column() || ((written || named) && mostly(row -> cell.readDate(row, column)))) {
                dates.add(i);
            } else if (mostly(row -> ranges.readClock(row, column, HeadingWords.isTimeOfDay(heading)))) {
                clocks.add(i);
            } else if (HeadingWords.isPeriod(heading)
                    && !heading.matches(".*\\d[ABab]?")
                    && mostly(row -> cell.readPeriod(row, column) >= 0)) {
                periods.add(i);
            } else if (HeadingWords.isMinute(heading)) {
                minute = i;
            } else if (HeadingWords.isZone(heading) && mostly(row -> cell.readZone(row, column))) {
                zone = i;
            } else if (!named || !mostly(row -> epochs.readDate(row, column))) {
                continue;
            }
            all.add(i);
        }
        int date = start(dates);
        boolean timed = hasTimeOfDay(date);
        int clock = timed ? -1 : start(clocks);
        int period = timed || clock >= 0 ? -1 : start(periods);
        int endClock = clock < 0 ? -1 : end(clocks, clock);
        int endDate = (clock >= 0 && endClock < 0 && !isRange(clock)) || period >= 0 ? -1 : end(dates, date);
        int last = Math.max(clock, period) >= 0 ? Math.max(clock, period) : date;
        return new TimeColumns(
                written && dashStartsRange(date) ? Notation.TEXT_RANGE : anchor.notation(),
                date,
                endDate,
                clock,
                endClock,
                period,
                period < 0 ? -1 : minute,
                zone,
                period >= 0 && HeadingWords.isHour(heading(period)),
                HeadingWords.isEnd(heading(last)),
                all);
    }

    private String heading(int column) {
        return head.headings().get(column);
    }

    private boolean mostly(Predicate<Row> test) {
        int rows = Math.min(sample.size(), 40);
        int failed = 0;
        for (int i = 0; i < rows && failed * 2 < rows; i++) {
            failed += test.test(sample.get(i)) ? 0 : 1;
        }
        return failed * 2 < rows;
    }

    /** The finest column; among equals a start before an end, and one that names its zone before one that does not. */
    private int start(List<Integer> columns) {
        int finest = 0;
        for (int column : columns) {
            finest = HeadingWords.isBookkeeping(heading(column)) ? finest : Math.max(finest, variety(column));
        }
        int best = -1;
        int bestScore = -1;
        for (int column : columns) {
            boolean zoned = Zones.in(heading(column)).isPresent()
                    || (cell.readDate(sample.get(0), column) && cell.start().offset() != Stamp.ABSENT);
            int score = (HeadingWords.isBookkeeping(heading(column)) ? 0 : 8)
                    + (variety(column) * 3 > finest * 2 ? 4 : 0)
                    + (HeadingWords.isEnd(heading(column)) ? 0 : 2)
                    + (zoned ? 1 : 0);
            if (score > bestScore) {
                best = column;
                bestScore = score;
            }
        }
        return best;
    }

    private int end(List<Integer> columns, int start) {
        if (HeadingWords.isEnd(heading(start))) {
            return -1;
        }
        for (int column : columns) {
            Optional<?> zone = Zones.in(heading(column));
            boolean named = HeadingWords.isEnd(heading(column))
                    && (zone.isEmpty() || zone.equals(Zones.in(heading(start))))
                    && variety(column) * 2 > variety(start);
            if (column != start && (named || (column > start && isNextStart(column, start)))) {
                return column;
            }
        }
        return -1;
    }

    /** Whether a column without a telling heading holds, in most rows, what the next row starts with. */
    private boolean isNextStart(int column, int start) {
        boolean named = Zones.in(heading(column)).isPresent()
                || Zones.in(heading(start)).isPresent();
        int chained = 0;
        for (int i = 1; i < sample.size(); i++) {
            String end = sample.get(i - 1).text(column);
            chained += end.equals(sample.get(i).text(start))
                            && !end.equals(sample.get(i - 1).text(start))
                    ? 1
                    : 0;
        }
        // An hourly file's local time may be its next row's UTC, too.
        return !named && !heading(column).toLowerCase(Locale.ROOT).contains("local") && chained * 2 >= sample.size();
    }

    private boolean isRange(int clock) {
        TimeCell ranges = new TimeCell(Notation.TEXT_RANGE, pattern);
        return ranges.readClock(sample.get(0), clock, true) && ranges.isRange();
    }

    private int variety(int column) {
        Set<String> texts = new HashSet<>();
        for (Row row : sample) {
            texts.add(row.text(column));
        }
        return texts.size();
    }

    private boolean hasTimeOfDay(int column) {
        for (Row row : sample) {
            if (cell.readDate(row, column) && (cell.isRange() || cell.start().clock() > 0)) {
                return true;
            }
        }
        return false;
    }

    /** An offset stays the same from row to row; the end of a range keeps its distance from the start. */
    private boolean dashStartsRange(int column) {
        TimeCell ranges = new TimeCell(Notation.TEXT_RANGE, pattern);
        Set<Integer> ends = new HashSet<>();
        Set<Integer> lengths = new HashSet<>();
        for (Row row : sample) {
            if (ranges.readDate(row, column)
                    && ranges.isRange()
                    && !ranges.end().hasDate()) {
                ends.add(ranges.end().clock());
                lengths.add(Math.floorMod(ranges.end().clock() - ranges.start().clock(), Times.DAY));
            }
        }
        return anchor.notation() == Notation.TEXT_RANGE || ends.size() > lengths.size();
    }
}
