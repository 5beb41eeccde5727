package org.flexfolio.data.frame;

import java.util.List;
import java.util.stream.Stream;

/**
 * The columns beside a time that change what it means. One that the table lacks is -1.
 *
 * @param part numbers the rows within an hour, as 1 to 4
 * @param halfDay says AM or PM
 * @param summer flags summer time, or the hour that the clock repeats
 * @param length says how long the row lasts
 * @param lengthUnit the seconds that a bare number in {@code length} counts; 0 if its heading does not say
 */
public record Qualifiers(
        int part,
        int minute,
        int second,
        int halfDay,
        int endHalfDay,
        int zone,
        int endZone,
        int summer,
        int length,
        int lengthUnit) {
    List<Integer> columns() {
        return Stream.of(part, minute, second, halfDay, endHalfDay, zone, endZone, summer, length)
                .filter(column -> column >= 0)
                .toList();
    }
}
