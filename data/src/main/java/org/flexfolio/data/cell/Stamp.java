package org.flexfolio.data.cell;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Optional;
import org.flexfolio.data.time.Times;

/** The parts of one written time, before it is decided which number is the day. It is refilled for every row. */
public final class Stamp {
    /** Stands for a part that is not written. */
    public static final int ABSENT = Integer.MIN_VALUE;

    /** What the writing itself tells of a date's order. */
    public enum Form {
        NO_DATE,
        /** Year, month and day are known, as from a month's name. */
        CERTAIN,
        YEAR_FIRST,
        YEAR_LAST,
        SHORT_YEAR
    }

    Form form = Form.NO_DATE;
    int first;
    int second;
    int third;
    char mark;
    int clock = ABSENT;
    int offset = ABSENT;
    boolean fraction;
    boolean halfDay;
    Optional<ZoneId> region = Optional.empty();

    private int cachedKey = -1;
    private int cachedDay;

    void clear() {
        form = Form.NO_DATE;
        clock = ABSENT;
        offset = ABSENT;
        fraction = false;
        halfDay = false;
        region = Optional.empty();
    }

    void setDate(Form dateForm, long a, long b, long c) {
        form = dateForm;
        first = (int) a;
        second = (int) b;
        third = (int) c;
    }

    void setDate(LocalDate date) {
        setDate(Form.CERTAIN, date.getYear(), date.getMonthValue(), date.getDayOfMonth());
    }

    /** Makes this a time of day alone, as when hour and minute have their own columns. */
    public void setClock(int seconds) {
        clear();
        clock = seconds;
    }

    public void setZone(Stamp other) {
        offset = other.offset;
        region = other.region;
    }

    /** Whether the time of day fits that half; if so, it is put there. Absent, it fits either. */
    public boolean setHalfDay(HalfDay half) {
        if (clock == ABSENT) {
            return true;
        }
        if (clock >= HalfDay.SECONDS + Times.HOUR && !halfDay) {
            return half == HalfDay.PM;
        }
        clock = clock % HalfDay.SECONDS + (half == HalfDay.PM ? HalfDay.SECONDS : 0);
        halfDay = true;
        return true;
    }

    /** Whether AM or PM has been applied. */
    public boolean hasHalfDay() {
        return halfDay;
    }

    public Form form() {
        return form;
    }

    public boolean hasDate() {
        return form != Form.NO_DATE;
    }

    /** The date's number at place 0, 1 or 2. */
    public int number(int place) {
        return place == 0 ? first : place == 1 ? second : third;
    }

    /** What stands between the date's numbers. */
    public char mark() {
        return mark;
    }

    /** Seconds since midnight, up to 24:00; or absent. */
    public int clock() {
        return clock;
    }

    /** Seconds ahead of UTC; or absent. */
    public int offset() {
        return offset;
    }

    /** Whether a part of a second was rounded away. */
    public boolean hasFraction() {
        return fraction;
    }

    /** The zone that a name such as CET or CEST points to. Only a summer time's name also gives an offset. */
    public Optional<ZoneId> region() {
        return region;
    }

    /** Days since 1970, or absent if there is no such date. The order counts only where the writing leaves a choice. */
    public int epochDay(DateOrder order) {
        boolean yearFirst = order == DateOrder.YEAR_MONTH_DAY || order == DateOrder.YEAR_DAY_MONTH;
        return switch (form) {
            case NO_DATE -> ABSENT;
            case CERTAIN -> day(first, second, third);
            case YEAR_FIRST -> fromYear(first, order);
            case YEAR_LAST -> yearFirst ? ABSENT : toYear(third, order);
            case SHORT_YEAR -> yearFirst ? fromYear(fullYear(first), order) : toYear(fullYear(third), order);
        };
    }

    private int fromYear(int year, DateOrder order) {
        return order == DateOrder.YEAR_DAY_MONTH ? day(year, third, second) : day(year, second, third);
    }

    private int toYear(int year, DateOrder order) {
        return order == DateOrder.DAY_MONTH_YEAR ? day(year, second, first) : day(year, first, second);
    }

    static int fullYear(int twoDigits) {
        return twoDigits + (twoDigits < 70 ? 2000 : 1900);
    }

    private int day(int year, int month, int day) {
        if (year < 1000 || year > 9998 || month < 1 || month > 12 || day < 1 || day > 31) {
            return ABSENT;
        }
        int key = (year * 16 + month) * 32 + day;
        if (key != cachedKey) {
            cachedKey = key;
            cachedDay = day > 28 && !YearMonth.of(year, month).isValidDay(day)
                    ? ABSENT
                    : (int) LocalDate.of(year, month, day).toEpochDay();
        }
        return cachedDay;
    }
}
