package org.flexfolio.data.cell;

import java.time.LocalDate;
import java.util.Optional;
import org.flexfolio.data.table.Row;
import org.flexfolio.data.time.Times;

/** Reads a cell as one time or a range of two. Each reading replaces the one before. */
public final class TimeCell {
    /** How a column writes its times. */
    public enum Notation {
        TEXT,
        /** Text in which "10:00-11:00" is a range, not a time with an offset. */
        TEXT_RANGE,
        /** Seconds, milliseconds, microseconds or nanoseconds since 1970. */
        EPOCH,
        /** Days since 30 December 1899, as spreadsheets count. */
        SERIAL
    }

    private static final int SERIAL_OF_1970 = 25_569;
    private static final int SERIAL_OF_2100 = 73_051;
    private static final double EPOCH_OF_1990 = 631_152_000;
    private static final double EPOCH_OF_2100 = 4_102_444_800.0;

    private final Notation notation;
    private final Optional<DatePattern> pattern;
    private final Scanner in = new Scanner();
    private final StampSyntax syntax;
    private final Stamp start = new Stamp();
    private final Stamp end = new Stamp();
    private boolean range;

    public TimeCell(Notation notation, Optional<DatePattern> pattern) {
        this.notation = notation;
        this.pattern = pattern;
        syntax = new StampSyntax(in, notation == Notation.TEXT_RANGE);
    }

    public Stamp start() {
        return start;
    }

    /** Of a range; it may lack a date. */
    public Stamp end() {
        return end;
    }

    public boolean isRange() {
        return range;
    }

    /** Whether the cell is a date, with or without a time, or a range that starts with one. */
    public boolean readDate(Row row, int column) {
        range = false;
        if (row.isEmpty(column)) {
            return false;
        }
        if (notation == Notation.EPOCH || notation == Notation.SERIAL) {
            double number = Numbers.parse(row, column, '.');
            number = Double.isNaN(number) ? Numbers.parse(row, column, ',') : number;
            return notation == Notation.EPOCH ? epoch(number) : serial(number, row.to(column) - row.from(column));
        }
        if (pattern.isPresent() && pattern.get().goesFirst() && pattern.get().read(row.text(column), start)) {
            return true;
        }
        in.reset(row.bytes(), row.from(column), row.to(column));
        if (dated() || (asAscii(row, column) && dated())) {
            return true;
        }
        range = false;
        return pattern.isPresent() && pattern.get().read(row.text(column), start);
    }

    /** Whether the cell is a time of day or a range of them: "06:15", "23 - 00", "POS_04_08". Where one is {@code expected}, "0615" and "6.15" count too. */
    public boolean readClock(Row row, int column, boolean expected) {
        boolean digits = expected && row.to(column) - row.from(column) >= 4;
        in.reset(row.bytes(), row.from(column), row.to(column));
        return clocked(digits) || (asAscii(row, column) && clocked(digits)) || isOnDayZero(row, column);
    }

    /** Spreadsheets, databases and pandas give a bare time of day the date from which they count. */
    public boolean isOnDayZero(Row row, int column) {
        in.reset(row.bytes(), row.from(column), row.to(column));
        range = false;
        if (!syntax.dateAndTime(start) || !in.atEnd() || start.clock == Stamp.ABSENT) {
            return false;
        }
        int year = start.form == Stamp.Form.YEAR_LAST ? start.third : start.first;
        return year == 1899 || year == 1900 || (year == 1970 && start.epochDay(DateOrder.DAY_MONTH_YEAR) == 0);
    }

    /** The number in a label such as "7", "H7", "3B" or "POS_007"; -1 if the cell is none. */
    public int readPeriod(Row row, int column) {
        in.reset(row.bytes(), row.from(column), row.to(column));
        in.word();
        in.skip(" _");
        long number = in.number();
        int digits = in.digits;
        if (in.take('.') && in.number() != 0) {
            return -1;
        }
        in.skip("ABabh");
        return digits > 0 && digits <= 4 && in.atEnd() ? (int) number : -1;
    }

    private boolean asAscii(Row row, int column) {
        if (Words.isAscii(row.bytes(), row.from(column), row.to(column))) {
            return false;
        }
        byte[] ascii = Words.ascii(row.text(column));
        in.reset(ascii, 0, ascii.length);
        return true;
    }

    private boolean dated() {
        if (!syntax.dateAndTime(start)) {
            return false;
        }
        range = !in.atEnd();
        if (!range) {
            return true;
        }
        if (!dash()) {
            return false;
        }
        int from = in.at;
        if (syntax.dateAndTime(end) && in.atEnd()) {
            return true;
        }
        in.at = from;
        return start.clock != Stamp.ABSENT && endClock();
    }

    private boolean clocked(boolean digits) {
        start.clear();
        boolean product = in.isLetter() && !in.word().isEmpty() && in.take('_');
        int from = in.at;
        range = false;
        if (!product && syntax.clock(start, digits)) {
            // In "00 - 01" and "00-01" the dash is never the sign of an offset.
            if (in.at - from > 2) {
                syntax.zone(start);
            }
            if (in.atEnd()) {
                return true;
            }
        }
        in.at = from;
        start.clear();
        range = true;
        return syntax.clock(start, true) && (product ? in.take('_') : dash()) && endClock();
    }

    private boolean endClock() {
        end.clear();
        if (!syntax.clock(end, true)) {
            return false;
        }
        // In "1:00 - 2:00 PM" the PM is the start's too, unless noon or midnight lies between them.
        if (end.halfDay && !start.halfDay && start.clock < HalfDay.SECONDS + Times.HOUR) {
            int before = Math.floorMod(end.clock - start.clock - 1, HalfDay.SECONDS) + 1;
            start.clock = Math.floorMod(end.clock - before, Times.DAY);
            start.halfDay = true;
        }
        syntax.zone(end);
        return in.atEnd();
    }

    private boolean dash() {
        in.skip(" ");
        String word = in.word();
        boolean found = word.isEmpty()
                ? in.take('-') || in.take('/')
                : word.equals("to") || word.equals("bis") || word.equals("tot");
        in.skip(" ");
        return found;
    }

    private boolean epoch(double number) {
        double seconds = number;
        for (int i = 0; i < 3 && seconds > EPOCH_OF_2100; i++) {
            seconds /= 1000;
        }
        if (!(seconds >= EPOCH_OF_1990 && seconds <= EPOCH_OF_2100)) {
            return false;
        }
        set(Math.round(seconds));
        start.offset = 0;
        start.fraction = seconds != Math.rint(seconds);
        return true;
    }

    private boolean serial(double days, int characters) {
        if (!(days >= SERIAL_OF_1970 && days <= SERIAL_OF_2100)) {
            return false;
        }
        // Up to four decimals cannot tell seconds.
        int grain = characters <= "45292.0104".length() ? 60 : 1;
        set(Math.round((days - SERIAL_OF_1970) * Times.DAY / grain) * grain);
        start.clock = days == Math.rint(days) ? Stamp.ABSENT : start.clock;
        return true;
    }

    private void set(long seconds) {
        start.clear();
        start.setDate(LocalDate.ofEpochDay(seconds / Times.DAY));
        start.clock = (int) (seconds % Times.DAY);
    }
}
