package org.flexfolio.data.read;

import java.time.LocalDate;
import java.util.Optional;
import org.flexfolio.data.cell.Stamp;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.table.Row;

/**
 * Notices dates that a spreadsheet or script has turned round. It swaps day and month only where both are 12 or less,
 * so the dates advance a month a day and then fall back: 5 November, 5 December, 13 May. Or a month's last
 * day is followed by such a run: 30 April, 5 January, 5 February.
 */
final class SwappedDates {
    private record Jump(Origin at, LocalDate last, LocalDate next) {}

    private final Job job;
    private int day = Stamp.ABSENT;
    private int days;
    private int monthSteps;
    private Optional<Origin> firstMonthStep = Optional.empty();
    private int daySteps;
    private boolean turned;
    private boolean fellBack;
    private Optional<Jump> jump = Optional.empty();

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
            boolean monthOn = last.plusMonths(1).equals(next);
            boolean fallsBack = fallsBack(last, next) || fallsBack(next, last);
            if (fallsBack ? !fellBack : jump.isEmpty() && turned && monthOn) {
                fellBack = fallsBack;
                jump = Optional.of(new Jump(job.at(row), last, next));
            }
            turned = last.getDayOfMonth() > 12 && isTurned(next, last.plusDays(1));
            if (next.getDayOfMonth() <= 12 && (monthOn || next.plusMonths(1).equals(last))) {
                firstMonthStep = monthSteps++ == 0 ? Optional.of(job.at(row)) : firstMonthStep;
            }
        } else {
            turned = false;
            daySteps++;
        }
        day = epochDay;
        days++;
    }

    private static boolean isTurned(LocalDate written, LocalDate meant) {
        return written.getYear() == meant.getYear()
                && written.getMonthValue() == meant.getDayOfMonth()
                && written.getDayOfMonth() == meant.getMonthValue();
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

        job.remarks()
                .warn(DataCode.DOUBTFUL_DATA.warning(
                        at, message, "the dates are taken as written; rely only on days from the 13th on"));
    }

    void finish(int rows) {
        // Among rows in no order, such jumps occur by chance.
        if (jump.isPresent() && (daySteps + monthSteps) * 2 >= days) {
            tell(jump.get().at(), jump.get().last(), jump.get().next());
        } else if (firstMonthStep.isPresent() && monthSteps == days - 1 && rows >= 24 * days) {
            job.remarks()
                    .warn(DataCode.DOUBTFUL_DATA.warning(
                            firstMonthStep.get(),
                            "whole days follow each other a month apart: day and month may be swapped",
                            "if they are, give their order as in date_format = \"yyyy-dd-MM\""));
        }
    }
}
