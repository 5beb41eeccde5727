package org.flexfolio.data.read;

import java.time.LocalDate;
import java.util.Optional;
import org.flexfolio.data.cell.Stamp;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.data.table.Row;
import org.flexfolio.data.time.Times;

/**
 * Refuses a date whose rows run on through midnight. A gas day is named for the date on which it starts, and a British
 * trading day for that on which it ends; the file does not say which it means.
 */
final class TradingDays {
    private static final int LONGEST_STEP = 4 * Times.HOUR;

    private final Job job;
    private int day = Stamp.ABSENT;
    private int firstClock;
    private int lastClock;
    private int lastStep;
    private boolean wrapped;
    private long steps;
    private long steadySteps;
    private Optional<FaultException> fault = Optional.empty();

    TradingDays(Job job) {
        this.job = job;
    }

    void add(Row row, int date, int clock) {
        if (date != day) {
            day = date;
            firstClock = clock;
            lastStep = 0;
            wrapped = false;
        } else if (clock != lastClock) {
            int step = clock > lastClock ? clock - lastClock : clock - lastClock + Times.DAY;
            boolean wraps = clock < lastClock && clock < firstClock;
            steps++;
            if (step == lastStep && step <= LONGEST_STEP) {
                steadySteps++;
                // A date's last row may write 24:00 as 00:00.
                if (fault.isEmpty() && (wrapped || (wraps && clock > 0))) {
                    fault = Optional.of(fault(row));
                }
            }
            lastStep = step;
            wrapped = wraps;
        }
        lastClock = clock;
    }

    private FaultException fault(Row row) {
        return DataCode.BAD_TIME.error(
                job.at(row),
                "the rows of " + LocalDate.ofEpochDay(day) + " run on through midnight, so some lie on the day before"
                        + " or after",
                "write each row's own calendar date instead of its trading day");
    }

    /** Among rows in no order, three may line up by chance. */
    void finish() {
        if (fault.isPresent() && steadySteps * 2 >= steps) {
            throw fault.get();
        }
    }
}
