package org.flexfolio.data.frame;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.flexfolio.data.cell.TimeCell.Notation;

/**
 * The columns that tell a row's time. One that the table lacks is -1.
 *
 * @param date has the date, and often the time of day or a whole range too
 * @param period numbers the rows of a day
 * @param rival has other times, and as good a claim as {@code date}
 * @param hourly whether the heading of {@code period} says that it counts hours
 * @param endsByHeading whether the heading of the only time says that it is the interval's end
 * @param all every column about time, used or not; none of them holds values
 */
public record TimeColumns(
        Notation notation,
        int date,
        int endDate,
        int clock,
        int endClock,
        int period,
        Qualifiers qualifiers,
        int rival,
        boolean hourly,
        boolean endsByHeading,
        Set<Integer> all) {

    /** Those that tell the start, left to right by their part in it. */
    public List<Integer> ofStart() {
        return Stream.of(
                        date,
                        clock,
                        period,
                        qualifiers.part(),
                        qualifiers.minute(),
                        qualifiers.second(),
                        qualifiers.halfDay(),
                        qualifiers.zone())
                .filter(column -> column >= 0)
                .toList();
    }

    /** The column with the end's time of day, which for a range is also the start's. */
    public int lastOfEnd() {
        return endClock >= 0 ? endClock : clock >= 0 ? clock : endDate >= 0 ? endDate : date;
    }

    /** Whether {@code period} numbers the rows; with minutes or AM and PM beside it, it is a clock's hour instead. */
    public boolean isNumbered() {
        return period >= 0 && qualifiers.minute() < 0 && qualifiers.halfDay() < 0;
    }
}
