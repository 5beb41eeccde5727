package org.flexfolio.data.read;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;
import java.util.Optional;
import org.flexfolio.data.cell.DateOrder;
import org.flexfolio.data.cell.Stamp;
import org.flexfolio.data.cell.Words;
import org.flexfolio.data.fault.DataCode;
import org.flexfolio.data.fault.FaultException;
import org.flexfolio.data.fault.Origin;
import org.flexfolio.data.series.SeriesBuilder;
import org.flexfolio.data.table.Row;
import org.flexfolio.data.time.Times;

/** Works out each row's start and end from what is written, and hands the row on. */
final class RowTimes {
    /** The rows of a typical year are put in this one, which has no 29 February. */
    static final int TYPICAL_YEAR = 1990;

    private final Job job;
    private final DateOrder order;
    private final Numbering numbering;
    private final ZoneId zone;
    private final Placer placer;
    private final SwappedDates swaps;
    private final TradingDays tradingDays;
    private final int summerFlag;
    private final boolean typical;
    private final boolean withinHour;
    private final boolean inclusiveDates;
    private int rows;
    private boolean ranged;
    private boolean lengths;
    private boolean anyClock;
    private boolean anyFraction;
    private boolean anyLocal;
    private boolean namesSummer;
    private boolean offsetsVary;
    private int firstOffset = Stamp.ABSENT;
    private Optional<Origin> endOfDay = Optional.empty();
    private int day = Stamp.ABSENT;
    private int firstClock;
    private int lastClock;
    private int clockPace;

    RowTimes(Job job, DateOrder order, Numbering numbering, ZoneId zone, SeriesBuilder builder) {
        this.job = job;
        this.order = order;
        this.numbering = numbering;
        this.zone = zone;
        placer = new Placer(job, zone, builder);
        swaps = new SwappedDates(job);
        tradingDays = new TradingDays(job);
        summerFlag = job.frame().time().qualifiers().summer();
        typical = job.layout().isTypicalYear(job.head());
        withinHour = job.layout().stampsWithinHour();
        inclusiveDates = DateEnds.areInclusive(job, order);
    }

    void add(Row row, WrittenTime time, double value) {
        Stamp end = time.end();
        if (rows++ == 0) {
            ranged = end != null || time.isNumbered();
            lengths = !ranged && time.qualifiers().length() > 0;
            if (!ranged && job.stampsAreEnds()) {
                placer.stampsAreEnds();
            }
        }
        int date = day(row, time.date());
        if (summerFlag >= 0) {
            placer.flag(row.text(summerFlag));
        }
        if (time.isNumbered()) {
            swaps.add(row, date);
            numbered(row, date, time, value);
            return;
        }
        tradingDays.add(row, date, Math.max(time.clock(), 0));
        int clock = clock(row, date, time.clock());
        long local = (long) date * Times.DAY + clock;
        int offset = time.offset();
        long until =
                ranged ? until(row, time, local) : lengths ? time.qualifiers().length() : Placer.NO_END;
        if (clock == Times.DAY && endOfDay.isEmpty()) {
            endOfDay = Optional.of(job.at(row));
        }
        int endOffset = lengths ? Placer.LENGTH : end == null || end.region().isPresent() ? Stamp.ABSENT : end.offset();
        boolean named = time.startRegion().isPresent();
        anyFraction |= time.start().hasFraction();
        if (offset != Stamp.ABSENT) {
            namesSummer |= named;
            offsetsVary |= firstOffset != Stamp.ABSENT && offset != firstOffset;
            firstOffset = firstOffset == Stamp.ABSENT ? offset : firstOffset;
            boolean endShares = endOffset == Stamp.ABSENT && !named;
            placer.instant(row.line(), local - offset, until, endShares ? offset : endOffset, value);
            return;
        }
        anyLocal = true;
        requireSameClock(row, time.region(), local);
        if (!anyClock) {
            placer.instant(row.line(), Numbering.midnight(date, zone), until, endOffset, value);
        } else {
            placer.local(row.line(), local, named, until, endOffset, value);
        }
    }

    private int day(Row row, Stamp date) {
        int epochDay = date.epochDay(order);
        if (epochDay == Stamp.ABSENT) {
            String reading =
                    switch (order) {
                        case DAY_MONTH_YEAR -> " with the day first";
                        case MONTH_DAY_YEAR -> " with the month first";
                        default -> date.form() == Stamp.Form.YEAR_LAST ? " with the year first" : "";
                    };
            throw DataCode.BAD_TIME.error(
                    job.at(row),
                    Words.quoted(job.timeText(row)) + " is no date" + reading,
                    "mend the row, or give the order of the dates as in date_format = \"dd/MM/yyyy\"");
        }
        return typical
                ? (int) LocalDate.ofEpochDay(epochDay).withYear(TYPICAL_YEAR).toEpochDay()
                : epochDay;
    }

    /** Some meters write the end of a day's last interval as 00:00 of that same date. */
    private int clock(Row row, int date, int written) {
        anyClock |= written != Stamp.ABSENT;
        int clock = written == Stamp.ABSENT ? 0 : withinHour ? written - written % Times.HOUR : written;
        if (date != day) {
            swaps.add(row, date);
            day = date;
            firstClock = clock;
            clockPace = 0;
        } else if (clock != lastClock) {
            if (clock == 0 && firstClock > 0 && clockPace > 0 && lastClock + clockPace == Times.DAY) {
                job.remarks().note("00:00 after the last row of a date is read as 24:00");
                return Times.DAY;
            }
            clockPace = clock - lastClock;
        }
        lastClock = clock;
        return clock;
    }

    /** The row's end as a local time. One like 00:14 or 23:59:59 names the last moment that still belongs to it. */
    private long until(Row row, WrittenTime time, long start) {
        Stamp end = time.end();
        if (end == null) {
            throw badTime(row, "the row's end is missing or cannot be read");
        }
        Stamp endDate = time.endDate();
        long until = (long) (endDate == null ? day : day(row, endDate)) * Times.DAY + Math.max(end.clock(), 0);
        boolean overnight = endDate != end && (end.clock() == 0 || start - until >= Times.DAY / 2);
        until += inclusiveDates || (overnight && until <= start) ? Times.DAY : 0;
        if (start % 60 == 0 && until % 60 == 59) {
            return until + 1;
        }
        return start % 300 == 0 && until % 300 == 240 ? until + 60 : until;
    }

    private void numbered(Row row, int date, WrittenTime time, double value) {
        anyLocal = true;
        requireSameClock(row, time.region(), (long) date * Times.DAY);
        requireOffsetOfDay(row, date, time.offset());
        int number = time.period();
        int length = numbering.seconds() / numbering.parts();
        long since = (long) (number - numbering.first()) * numbering.seconds()
                + (long) (time.part() - numbering.firstPart()) * length;
        tradingDays.add(row, date, (int) since);
        if (numbering.byClock()) {
            long local = (long) date * Times.DAY + since;
            if (since < Times.DAY) {
                placer.local(row.line(), local, false, local + length, Stamp.ABSENT, value);
                return;
            }
        } else {
            long start = Numbering.midnight(date, zone) + since;
            if (start < Numbering.midnight(date + 1, zone)) {
                placer.instant(row.line(), start, start + length, 0, value);
                return;
            }
        }
        if (!Double.isNaN(value)) {
            throw DataCode.BAD_TIME.error(
                    job.at(row),
                    LocalDate.ofEpochDay(date) + " has no period " + number + " in " + Times.name(zone),
                    "if the clock changes on that day, give the file's zone, as in timezone = \"Europe/Amsterdam\"");
        }
    }

    /** Periods are counted in a zone, so an offset beside them can only confirm it. */
    private void requireOffsetOfDay(Row row, int date, int offset) {
        if (offset != Stamp.ABSENT
                && Numbering.midnight(date, zone) != (long) date * Times.DAY - offset
                && Numbering.midnight(date + 1, zone) != (date + 1L) * Times.DAY - offset) {
            throw DataCode.BAD_TIME.error(
                    job.at(row),
                    "the row's offset is not that of " + Times.name(zone) + ", in which its periods are counted",
                    "give the file's zone, as in timezone = \"Europe/Amsterdam\"");
        }
    }

    private void requireSameClock(Row row, Optional<ZoneId> region, long local) {
        if (region.isPresent() && !region.get().equals(zone)) {
            LocalDateTime time = LocalClock.dateTime(local);
            if (!region.get().getRules().getOffset(time).equals(zone.getRules().getOffset(time))) {
                throw badTime(row, "the row names another zone than " + zone + ", in which the file is read");
            }
        }
    }

    private FaultException badTime(Row row, String message) {
        return DataCode.BAD_TIME.error(job.at(row), message, "write every row's time in the same way");
    }

    void finish() {
        tradingDays.finish();
        placer.finish(namesSummer);
        swaps.finish(rows);
    }

    /** The first row that is stamped 24:00. */
    Optional<Origin> endOfDay() {
        return endOfDay;
    }

    /** Whether some times carry an offset and others none. */
    boolean isMixed() {
        return anyLocal && firstOffset != Stamp.ABSENT;
    }

    List<ZoneOffsetTransition> stampedChanges() {
        return placer.stampedChanges();
    }

    /** Whether the rows have their own ends. */
    boolean isRanged() {
        return ranged;
    }

    /** Whether a column tells how long each row lasts. */
    boolean hasLengths() {
        return lengths;
    }

    boolean hasClock() {
        return anyClock;
    }

    boolean hasFractions() {
        return anyFraction;
    }

    /** Whether any time needed the zone. */
    boolean usedZone() {
        return anyLocal || namesSummer;
    }

    /** The offset that every time carries, if they all carry the same. */
    Optional<ZoneId> fixedOffset() {
        return usedZone() || offsetsVary ? Optional.empty() : Optional.of(ZoneOffset.ofTotalSeconds(firstOffset));
    }
}
