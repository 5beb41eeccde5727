package org.flexfolio.data.read;

import java.util.HashSet;
import java.util.Set;
import org.flexfolio.data.cell.DateOrder;
import org.flexfolio.data.cell.Stamp;
import org.flexfolio.data.cell.Words;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.table.Row;

/** Settles whether an end that is a bare date still belongs to its row: 1 to 31 January, or 1 January to 1 February. */
final class DateEnds {
    private DateEnds() {}

    static boolean areInclusive(Job job, DateOrder order) {
        WrittenTime time = new WrittenTime(job);
        Set<Integer> starts = new HashSet<>();
        Set<Integer> ends = new HashSet<>();
        for (Row row : job.frame().sample()) {
            Stamp end = time.read(row) ? time.end() : null;
            if (end == null || time.clock() != Stamp.ABSENT || end.clock() != Stamp.ABSENT) {
                return false;
            }
            if (time.date().epochDay(order) == end.epochDay(order)) {
                return true;
            }
            starts.add(time.date().epochDay(order));
            ends.add(end.epochDay(order));
        }
        for (int end : ends) {
            if (starts.contains(end)) {
                return false;
            }
        }
        for (int end : ends) {
            if (starts.contains(end + 1)) {
                return true;
            }
        }
        Row first = job.frame().sample().get(0);
        throw DataCode.BAD_TIME.error(
                job.at(first),
                "it is not clear whether the row from " + Words.quoted(job.timeText(first)) + " includes its last date",
                "write its end with a time, as 2024-12-31 24:00 or 2025-01-01 00:00");
    }
}
