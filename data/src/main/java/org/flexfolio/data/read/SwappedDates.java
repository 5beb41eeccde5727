package org.flexfolio.data.read;

import java.time.LocalDate;
import java.util.Optional;
import org.flexfolio.data.cell.Stamp;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.table.Row;

/**
 * Notices dates that a spreadsheet or script has turned round. It swaps day and month only where both are 12 or less,
 * so the dates advance a month a day and then fall back: 5 November, 5 December, 13 May.
 */
final class SwappedDates {
    private final Job job;
    private int day = Stamp.ABSENT;
    private int days;
    private int monthSteps;
    private Optional<Origin> firstMonthStep = Optional.empty();
    private boolean told;

    SwappedDates(Job job) {
        this.job = job;
    }

    void add(Row row, int epochDay) {
        if (epochDay == day) {
            return;
        }
        if (day != Stamp.ABSENT && Math.abs(epochDay - day) > 1) {
            LocalDate last = LocalDate.ofEpochDay(day);
            LocalDate next = LocalDate.ofEpochDay(epochDay);
            if (!told && (fallsBack(last, next) || fallsBack(next, last))) {
                tell(job.at(row), last, next);
            }
            if (next.getDayOfMonth() <= 12
                    && (last.plusMonths(1).equals(next) || next.plusMonths(1).equals(last))) {
                firstMonthStep = monthSteps++ == 0 ? Optional.of(job.at(row)) : firstMonthStep;
            }
        }
        day = epochDay;
        days++;
    }

    private static boolean fallsBack(LocalDate swapped, LocalDate sound) {
        return swapped.getYear() == sound.getYear()
                && swapped.getMonthValue() == 12
                && swapped.getDayOfMonth() == sound.getMonthValue()
                && sound.getDayOfMonth() == 13;
    }

    private void tell(Origin at, LocalDate last, LocalDate next) {
        String message = "the dates jump from " + last + " to " + next
                + ": day and month look swapped in the first twelve days of the month";
        if (job.pattern().isEmpty()) {
            throw DataCode.WHICH_DATE.error(
                    at,
                    message,
                    "mend the dates, or take them as written with date_format = \"yyyy-MM-dd\" or the like");
        }
        told = true;
        job.remarks()
                .warn(DataCode.DOUBTFUL_DATA.warning(
                        at, message, "the dates are taken as written; rely only on days from the 13th on"));
    }

    void finish(int rows) {
        if (!told && firstMonthStep.isPresent() && monthSteps == days - 1 && rows >= 24 * days) {
            job.remarks()
                    .warn(DataCode.DOUBTFUL_DATA.warning(
                            firstMonthStep.get(),
                            "whole days follow each other a month apart: day and month may be swapped",
                            "if they are, give their order as in date_format = \"yyyy-dd-MM\""));
        }
    }
}
