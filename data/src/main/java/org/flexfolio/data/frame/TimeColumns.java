package org.flexfolio.data.frame;

import java.util.List;
import java.util.Set;
import org.flexfolio.data.cell.TimeCell.Notation;

/**
 * The columns that tell a row's time. One that the table lacks is -1.
 *
 * @param date has the date, and often the time of day or a whole range too
 * @param period numbers the rows of a day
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
        int minute,
        int zone,
        boolean hourly,
        boolean endsByHeading,
        Set<Integer> all) {

    /** Those that tell the start, left to right by their part in it. */
    public List<Integer> ofStart() {
        return List.of(date, clock, period, minute, zone).stream()
                .filter(column -> column >= 0)
                .toList();
    }
}
