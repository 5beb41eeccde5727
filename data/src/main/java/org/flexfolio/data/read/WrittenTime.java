package org.flexfolio.data.read;

import java.time.ZoneId;
import java.util.Optional;
import org.flexfolio.data.cell.Stamp;
import org.flexfolio.data.cell.TimeCell;
import org.flexfolio.data.cell.TimeCell.Notation;
import org.flexfolio.data.frame.TimeColumns;
import org.flexfolio.data.table.Row;
import org.flexfolio.data.time.Times;
import org.jspecify.annotations.Nullable;

/** The parts of the current row's time, gathered from however many cells hold them. */
final class WrittenTime {
    private final TimeColumns columns;
    private final TimeCell date;
    private final TimeCell endDate;
    private final TimeCell clock;
    private final TimeCell endClock;
    private final TimeCell other;
    private final TimeQualifiers qualifiers;
    private boolean hasDate;
    private boolean hasEndDate;
    private boolean hasEndClock;
    private int period;
    private int part;

    WrittenTime(Job job) {
        columns = job.frame().time();
        qualifiers = new TimeQualifiers(job);
        date = new TimeCell(columns.notation(), job.pattern());
        endDate = new TimeCell(columns.notation(), job.pattern());
        // Beside a date, "10:00-11:00" is a range and "10:00:00-05:00" has an offset.
        boolean offset = columns.clock() >= 0
                && job.frame().sample().get(0).text(columns.clock()).matches("\\d\\d:\\d\\d:\\d\\d-\\d\\d:?\\d\\d");
        clock = new TimeCell(offset ? Notation.TEXT : Notation.TEXT_RANGE, Optional.empty());
        endClock = new TimeCell(Notation.TEXT, Optional.empty());
        other = new TimeCell(Notation.TEXT, Optional.empty());
    }

    /** Whether the row has a time. A date that is written only on its day's first row holds for those below it. */
    boolean read(Row row) {
        qualifiers.forget();
        if (!row.isEmpty(columns.date())) {
            hasDate = date.readDate(row, columns.date());
        } else if (columns.clock() < 0 && columns.period() < 0) {
            hasDate = false;
        }
        if (!hasDate || (columns.clock() >= 0 && !clock.readClock(row, columns.clock(), true))) {
            return false;
        }

        hasEndDate = columns.endDate() >= 0 && endDate.readDate(row, columns.endDate());
        hasEndClock = columns.endClock() >= 0 && endClock.readClock(row, columns.endClock(), true);
        return (columns.period() < 0 || readNumbers(row)) && qualifiers.apply(row, start(), end());
    }

    private boolean readNumbers(Row row) {
        period = number(row, columns.period());
        part = number(row, columns.qualifiers().part());
        int minute = number(row, columns.qualifiers().minute());
        int second = number(row, columns.qualifiers().second());
        int seconds = period * Times.HOUR + minute * 60 + second;
        clock.start().setClock(isNumbered() ? Stamp.ABSENT : seconds);
        if (!isNumbered() || date.start().region().isPresent()) {
            clock.start().setZone(date.start());
        }
        boolean onClock = minute >= 0 && minute < 60 && second >= 0 && second < 60 && seconds <= Times.DAY;
        return period >= 0 && part >= 0 && (isNumbered() || onClock);
    }

    private int number(Row row, int column) {
        return column < 0 ? 0 : other.readPeriod(row, column);
    }

    TimeQualifiers qualifiers() {
        return qualifiers;
    }

    boolean hasDate() {
        return hasDate;
    }

    Stamp date() {
        return date.start();
    }

    /** Holds the start's time of day. */
    Stamp start() {
        return columns.clock() >= 0 || columns.period() >= 0 ? clock.start() : date.start();
    }

    /** Seconds since midnight, or absent. */
    int clock() {
        return start().clock();
    }

    boolean isNumbered() {
        return columns.isNumbered();
    }

    int period() {
        return period;
    }

    /** The row's number within its hour, or 0. */
    int part() {
        return part;
    }

    /** Holds the end's time of day, if the row gives an end. */
    @Nullable
    Stamp end() {
        if (hasEndClock) {
            return endClock.start();
        }
        if (columns.clock() >= 0) {
            return clock.isRange() ? clock.end() : null;
        }
        return date.isRange() ? date.end() : hasEndDate ? endDate.start() : null;
    }

    @Nullable
    Stamp endDate() {
        return date.isRange() && date.end().hasDate() ? date.end() : hasEndDate ? endDate.start() : null;
    }

    /** The start's offset, or absent. A range that names a fixed zone only at its end means both times. */
    int offset() {
        if (start().offset() != Stamp.ABSENT || start().region().isPresent()) {
            return start().offset();
        }

        Stamp end = end();
        return end != null && end.region().isEmpty() ? end.offset() : Stamp.ABSENT;
    }

    /** The zone that the row names beside its start. */
    Optional<ZoneId> startRegion() {
        return start().region();
    }

    /** The zone that the row names anywhere. */
    Optional<ZoneId> region() {
        Stamp end = end();
        return end == null || startRegion().isPresent() ? startRegion() : end.region();
    }
}
