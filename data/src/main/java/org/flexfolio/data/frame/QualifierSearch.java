package org.flexfolio.data.frame;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.flexfolio.data.cell.HalfDay;
import org.flexfolio.data.cell.Lengths;
import org.flexfolio.data.cell.Stamp;
import org.flexfolio.data.cell.TimeCell;
import org.flexfolio.data.cell.TimeCell.Notation;
import org.flexfolio.data.cell.Words;
import org.flexfolio.data.cell.Zones;
import org.flexfolio.data.table.Row;

/**
 * Finds the columns that qualify a time, by their cells where those leave no doubt and else by their headings.
 *
 * @param times every column with a date, a time of day or a period's number
 * @param starts those of them that tell the start
 * @param ends those of them that tell the end
 */
record QualifierSearch(Head head, List<Row> sample, Set<Integer> times, List<Integer> starts, List<Integer> ends) {
    /** They are also the codes of a region and of countries. */
    private static final Set<String> ALSO_PLACES = Words.set("west wet est cst mst");

    private static final int MOST_PARTS = 12;

    /** {@code period} is the column that numbers the rows of a day, or -1. */
    Qualifiers find(int period, boolean twelveHours) {
        int minute = period < 0 ? -1 : first(column -> isMinute(column, period));
        List<Integer> halves = twelveHours ? owned(this::isHalfDay) : List.of();
        List<Integer> zones = namesFixedZone() ? List.of() : owned(this::isZone);
        int length = period >= 0 || !ends.isEmpty() ? -1 : first(this::isLength);
        return new Qualifiers(
                period < 0 ? -1 : part(period),
                minute,
                minute < 0 ? -1 : first(column -> HeadingWords.isSecond(heading(column))),
                ofStart(halves),
                ofEnd(halves),
                ofStart(zones),
                ofEnd(zones),
                first(column -> HeadingWords.isSummerFlag(heading(column))),
                length,
                length < 0 ? 0 : Lengths.unit(heading(length)));
    }

    /** The column that counts the rows within each hour of {@code hour}, or -1. */
    int part(int hour) {
        for (int column : times) {
            if (column != hour
                    && HeadingWords.isHour(heading(hour))
                    && HeadingWords.isPeriod(heading(column))
                    && restartsEachHour(column, hour)) {
                return column;
            }
        }
        return -1;
    }

    private boolean restartsEachHour(int column, int hour) {
        TimeCell cell = new TimeCell(Notation.TEXT, Optional.empty());
        Map<Integer, String> hours = new HashMap<>();
        boolean restarts = false;
        for (Row row : sample) {
            int part = cell.readPeriod(row, column);
            if (part < 0 || part > MOST_PARTS) {
                return false;
            }
            restarts |= !hours.computeIfAbsent(part, key -> row.text(hour)).equals(row.text(hour));
        }
        return restarts && hours.size() > 1;
    }

    /** "Min" is a minimum, unless it follows the hour and has no maximum beside it. */
    private boolean isMinute(int column, int hour) {
        return HeadingWords.isMinute(heading(column))
                || (column == hour + 1
                        && Set.of("min", "mi", "mn").contains(head.folded(column))
                        && !head.has("max")
                        && mostly(column, text -> text.matches("[0-5]?\\d")));
    }

    private boolean isHalfDay(int column) {
        return HeadingWords.isHalfDay(heading(column))
                || mostly(column, text -> text.length() > 1 && HalfDay.of(text).isPresent());
    }

    private boolean isZone(int column) {
        if (HeadingWords.isZone(heading(column))) {
            return sample.stream().anyMatch(row -> !row.isEmpty(column));
        }
        // A signed number or a lone Z is as likely a value or a code.
        boolean likely = Words.hasAny(heading(column), Set.of("zone", "offset"));
        Predicate<String> unmistakable =
                text -> text.matches("[-+]\\d\\d:\\d\\d|\\(?[A-Z].{2,}") && !ALSO_PLACES.contains(Words.folded(text));
        return mostly(
                column,
                text -> (unmistakable.test(text) || (likely && text.matches("Z|[-+]\\d{4}")))
                        && Zones.read(text, new Stamp()));
    }

    private boolean isLength(int column) {
        boolean named = HeadingWords.isLength(heading(column));
        int unit = Lengths.unit(heading(column));
        return mostly(column, text -> (named || text.startsWith("PT")) && Lengths.seconds(text, unit) > 0);
    }

    /** Beside "time (UTC)", a zone is that of the place, not of the time. */
    private boolean namesFixedZone() {
        return starts.stream().anyMatch(column -> Zones.in(heading(column)).orElse(null) instanceof ZoneOffset);
    }

    /** The columns that pass the test and belong to the start or the end, not to some other time. */
    private List<Integer> owned(IntPredicate test) {
        List<Integer> owned = new ArrayList<>();
        List<Integer> others = new ArrayList<>();
        for (int column = 0; column < head.headings().size(); column++) {
            if (!times.contains(column) && test.test(column)) {
                (starts.contains(owner(column)) || ends.contains(owner(column)) ? owned : others).add(column);
            }
        }
        // Only right beside another time is a lone one that time's own.
        if (owned.isEmpty() && others.size() == 1 && owner(others.get(0)) != others.get(0) - 1) {
            return others;
        }
        return owned;
    }

    /** The nearest time on the left, or else the start. */
    private int owner(int column) {
        return times.stream()
                .filter(time -> time < column)
                .max(Integer::compare)
                .orElse(starts.get(0));
    }

    /** Of several, the last: a zone's name is followed by its present offset. */
    private int ofStart(List<Integer> columns) {
        int end = ofEnd(columns);
        return columns.stream()
                .filter(column -> column != end)
                .max(Integer::compare)
                .orElse(-1);
    }

    private int ofEnd(List<Integer> columns) {
        if (columns.size() < 2 || ends.isEmpty()) {
            return -1;
        }
        return columns.stream()
                .filter(column -> HeadingWords.isEnd(heading(column)))
                .findFirst()
                .orElse(columns.get(ends.get(0) > starts.get(0) ? columns.size() - 1 : 0));
    }

    private int first(IntPredicate test) {
        for (int column = 0; column < head.headings().size(); column++) {
            if (!times.contains(column) && test.test(column)) {
                return column;
            }
        }
        return -1;
    }

    /** Of the first cells that hold something. */
    private boolean mostly(int column, Predicate<String> test) {
        int lead = 0;
        for (int i = 0; i < sample.size() && Math.abs(lead) < 5; i++) {
            if (!sample.get(i).isEmpty(column)) {
                lead += test.test(sample.get(i).text(column)) ? 1 : -1;
            }
        }
        return lead > 0;
    }

    private String heading(int column) {
        return head.headings().get(column);
    }
}
