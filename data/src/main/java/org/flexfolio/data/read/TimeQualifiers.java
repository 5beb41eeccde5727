package org.flexfolio.data.read;

import java.util.Optional;
import org.flexfolio.data.cell.HalfDay;
import org.flexfolio.data.cell.Lengths;
import org.flexfolio.data.cell.Stamp;
import org.flexfolio.data.cell.Words;
import org.flexfolio.data.cell.Zones;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.data.frame.Qualifiers;
import org.flexfolio.data.table.Row;
import org.flexfolio.data.time.Times;
import org.jspecify.annotations.Nullable;

/** Applies to a row's start and end what the cells beside them say: AM or PM, the zone, and the row's length. */
final class TimeQualifiers {
    private final Job job;
    private final Qualifiers columns;
    private final Stamp zone = new Stamp();
    private String zoneText = "";
    private boolean zoneIsKnown;
    private String lengthText = "";
    private int length;
    private int troubled = -1;
    private String trouble = "";
    private String hint = "";

    TimeQualifiers(Job job) {
        this.job = job;
        columns = job.frame().time().qualifiers();
    }

    /** Whether all could be applied; if not, {@link #fault} says why. */
    boolean apply(Row row, Stamp start, @Nullable Stamp end) {
        return (columns.halfDay() < 0 || halfDays(row, start, end))
                && (columns.zone() < 0 || zone(row, columns.zone(), start))
                && (columns.endZone() < 0 || end == null || zone(row, columns.endZone(), end))
                && (columns.length() < 0 || length(row));
    }

    /** The row's length in seconds, or 0 if the table has no such column. */
    int length() {
        return length;
    }

    void forget() {
        troubled = -1;
    }

    Optional<FaultException> fault(Row row) {
        return troubled < 0
                ? Optional.empty()
                : Optional.of(DataCode.BAD_TIME.error(
                        job.at(row),
                        Words.quoted(row.text(troubled)) + " in " + Words.quoted(job.heading(troubled)) + " " + trouble,
                        hint));
    }

    private boolean halfDays(Row row, Stamp start, @Nullable Stamp end) {
        if (!halfDay(row, columns.halfDay(), start)) {
            return false;
        }
        if (end == null || end.clock() == Stamp.ABSENT || end.hasHalfDay()) {
            return true;
        }
        if (columns.endHalfDay() >= 0) {
            return halfDay(row, columns.endHalfDay(), end);
        }
        HalfDay half = start.clock() < Times.DAY / 2 ? HalfDay.AM : HalfDay.PM;
        // An end up to an hour before its start is the clock going back.
        if (!end.setHalfDay(half) || end.clock() >= start.clock() - Times.HOUR) {
            return true;
        }
        if (columns.halfDay() > job.frame().time().lastOfEnd()) {
            return refuse(
                    columns.halfDay(),
                    "may belong to the row's start or to its end",
                    "write AM or PM with each of the two times, or use the 24-hour clock");
        }
        return end.setHalfDay(half == HalfDay.AM ? HalfDay.PM : HalfDay.AM);
    }

    private boolean halfDay(Row row, int column, Stamp stamp) {
        Optional<HalfDay> half = HalfDay.of(row.text(column));
        if (stamp.hasHalfDay() || (half.isPresent() && stamp.setHalfDay(half.get()))) {
            return true;
        }
        return refuse(
                column,
                half.isEmpty() ? "is neither AM nor PM" : "does not fit the row's time",
                "write AM or PM in every row, or use the 24-hour clock");
    }

    /** A zone in the time's own cell comes first, and {@code timezone} stands in for one that is not known. */
    private boolean zone(Row row, int column, Stamp stamp) {
        if (stamp.offset() != Stamp.ABSENT || stamp.region().isPresent()) {
            return true;
        }
        String text = row.text(column);
        if (!text.equals(zoneText)) {
            zoneText = text;
            // Under "time zone", 1 and 2 may be a tariff's day and night.
            boolean counts = !text.matches("[1-9]\\d*")
                    || Words.folded(job.heading(column)).matches(".*(offset|utc|gmt).*");
            zoneIsKnown = counts && Zones.read(text, zone);
        }
        if (zoneIsKnown) {
            stamp.setZone(zone);
        }
        return zoneIsKnown
                || text.isEmpty()
                || job.options().timezone().isPresent()
                || refuse(column, "does not tell the zone for certain", ZoneChoice.GIVE_ZONE);
    }

    private boolean length(Row row) {
        String text = row.text(columns.length());
        if (!text.equals(lengthText)) {
            lengthText = text;
            length = Lengths.seconds(text, columns.lengthUnit());
        }
        return length > 0 || refuse(columns.length(), "is not a length of time", "write it like PT15M or 15 min");
    }

    private boolean refuse(int column, String cause, String advice) {
        troubled = column;
        trouble = cause;
        hint = advice;
        return false;
    }
}
