package org.flexfolio.data.frame;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flexfolio.data.cell.DateOrder;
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
        Set<Integer> all = classify();
        int date = start(dates);
        boolean timed = hasTimeOfDay(date);
        if (!timed && sample.size() > 1 && variety(date) == sample.size()) {
            clocks.removeIf(
                    column -> variety(column) > 1 && !HeadingWords.isOnlyTime(heading(column)) && isDaily(column));
            periods.removeIf(column -> Set.of("hours", "h").contains(head.folded(column)) && isDaily(column));
        }
        int clock = timed ? -1 : start(clocks);
        int period = timed || clock >= 0 ? -1 : period(all, date);
        int endClock = clock < 0 ? -1 : end(clocks, clock);
        int endDate = (clock >= 0 && endClock < 0 && !isRange(clock)) || period >= 0 ? -1 : end(dates, date);
        int last = Math.max(clock, period) >= 0 ? Math.max(clock, period) : date;
        Qualifiers qualifiers = new QualifierSearch(
                        head, sample, all, present(date, clock, period), present(endDate, endClock))
                .find(period, fitsTwelveHours(last));
        all.addAll(qualifiers.columns());
        return new TimeColumns(
                isWritten() && dashStartsRange(date) ? Notation.TEXT_RANGE : anchor.notation(),
                date,
                endDate,
                clock,
                endClock,
                period,
                qualifiers,
                endDate >= 0 ? -1 : rival(date),
                period >= 0 && HeadingWords.isHour(heading(period)),
                HeadingWords.isEnd(heading(last))
                        || (clock >= 0 && HeadingWords.isEnd(heading(date)) && !HeadingWords.isStart(heading(clock))),
                all);
    }

    private boolean isWritten() {
        return anchor.notation() == Notation.TEXT || anchor.notation() == Notation.TEXT_RANGE;
    }

    /** Sorts the columns about time into dates, clocks and periods, and returns them all. */
    private Set<Integer> classify() {
        TimeCell ranges = new TimeCell(Notation.TEXT_RANGE, pattern);
        TimeCell epochs = new TimeCell(Notation.EPOCH, pattern);
        Set<Integer> all = new TreeSet<>();
        for (int i = 0; i < head.headings().size(); i++) {
            int column = i;
            String heading = heading(i);
            boolean named = HeadingWords.isTime(heading);
            if (i != anchor.column() && HeadingWords.isZone(heading) && !mostly(row -> cell.readDate(row, column))) {
                continue;
            }
            if (i == anchor.column() || ((isWritten() || named) && mostly(row -> cell.readDate(row, column)))) {
                dates.add(i);
            } else if (mostly(row -> ranges.readClock(row, column, HeadingWords.isTimeOfDay(heading)))) {
                clocks.add(i);
            } else if (HeadingWords.isPeriod(heading)
                    && !heading.matches(".*\\d[ABab]?")
                    && mostly(row -> cell.readPeriod(row, column) >= 0)) {
                periods.add(i);
            } else if (!named || !mostly(row -> epochs.readDate(row, column))) {
                continue;
            }
            all.add(i);
        }
        for (int column : List.copyOf(dates)) {
            if (dates.size() > 1 && mostly(row -> ranges.isOnDayZero(row, column))) {
                dates.remove(Integer.valueOf(column));
                clocks.add(column);
            }
        }
        return all;
    }

    /** With a row a day, a time of sunrise or a number of hours is a fact about that day. Two rows may span midnight. */
    private boolean isDaily(int column) {
        return sample.size() > 2 || variety(column) == 1;
    }

    /** An hour comes before a column that counts within it. */
    private int period(Set<Integer> all, int date) {
        QualifierSearch search = new QualifierSearch(head, sample, all, List.of(date), List.of());
        return periods.stream()
                .filter(hour -> search.part(hour) >= 0)
                .findFirst()
                .orElse(start(periods));
    }

    private static List<Integer> present(int... columns) {
        return IntStream.of(columns).filter(column -> column >= 0).boxed().toList();
    }

    /** Beside a 24-hour clock, a column of AM and PM is only a label. */
    private boolean fitsTwelveHours(int column) {
        TimeCell ranges = new TimeCell(Notation.TEXT_RANGE, pattern);
        for (Row row : sample) {
            boolean late = periods.contains(column)
                    ? ranges.readPeriod(row, column) > 12
                    : (ranges.readDate(row, column) || ranges.readClock(row, column, true))
                            && ranges.start().clock() >= 13 * Times.HOUR;
            if (late) {
                return false;
            }
        }
        return true;
    }

    /** A column that would have been chosen had it stood first, and whose times differ. Two that name zones agree. */
    private int rival(int date) {
        TimeCell other = new TimeCell(anchor.notation(), pattern);
        for (int column : dates) {
            if (column == date || start(List.of(column, date)) != column || isZoned(column)) {
                continue;
            }
            for (Row row : sample) {
                if (cell.readDate(row, date) && other.readDate(row, column) && differ(cell.start(), other.start())) {
                    return column;
                }
            }
        }
        return -1;
    }

    private static boolean differ(Stamp one, Stamp other) {
        return Math.max(one.clock(), 0) != Math.max(other.clock(), 0)
                || Stream.of(DateOrder.DAY_MONTH_YEAR, DateOrder.MONTH_DAY_YEAR)
                        .noneMatch(order ->
                                one.epochDay(order) != Stamp.ABSENT && one.epochDay(order) == other.epochDay(order));
    }

    private boolean isZoned(int column) {
        return Zones.in(heading(column)).isPresent()
                || (cell.readDate(sample.get(0), column) && cell.start().offset() != Stamp.ABSENT);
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

            int score = (HeadingWords.isBookkeeping(heading(column)) ? 0 : 16)
                    + (variety(column) * 3 > finest * 2 || (clocks.contains(column) && variety(column) + 1 >= finest)
                            ? 8
                            : 0)
                    + (HeadingWords.isEnd(heading(column)) ? 0 : 4)
                    + (isZoned(column) ? 2 : 0)
                    + (HeadingWords.isDelivery(heading(column)) ? 1 : 0);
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
            if (column != start
                    && (named
                            || (column > start
                                    && isNextStart(column, start)
                                    && !heading(column).equals(heading(start))))) {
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
