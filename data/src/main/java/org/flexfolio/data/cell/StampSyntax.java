package org.flexfolio.data.cell;

import java.util.Set;
import org.flexfolio.data.cell.Stamp.Form;
import org.flexfolio.data.time.Times;

/** The ways to write a date, a time of day and a zone. Each method reads on from where the scanner stands. */
final class StampSyntax {
    private static final Set<String> BEFORE_CLOCK = Words.set("at um om kl klo");

    private final Scanner in;
    private final boolean dashStartsRange;

    /** In "10:00-11:00" the dash starts either an offset or the end of a range; only the whole column tells. */
    StampSyntax(Scanner in, boolean dashStartsRange) {
        this.in = in;
        this.dashStartsRange = dashStartsRange;
    }

    /** A date, and its time and zone if they follow. */
    boolean dateAndTime(Stamp stamp) {
        stamp.clear();
        if (!(in.isLetter() ? wordFirst(stamp) : numberFirst(stamp))) {
            return false;
        }
        int afterDate = in.at;
        if (stamp.clock == Stamp.ABSENT && !in.atEnd()) {
            in.skip("T ,_:.");
            int beforeWord = in.at;
            if (in.isLetter() && BEFORE_CLOCK.contains(in.word())) {
                in.skip(". ");
            } else {
                in.at = beforeWord;
            }
            if (in.peek(0) == '-' && in.peek(1) == ' ' && in.peek(4) == ':') {
                in.at += 2;
            }
            if (in.at == afterDate || (in.at == afterDate + 1 && in.peek(-1) == '.') || !clock(stamp, true)) {
                in.at = afterDate;
            }
        }
        zone(stamp);
        return true;
    }

    private boolean wordFirst(Stamp stamp) {
        String word = in.word();
        in.skip(" .,-");
        int month = Months.number(word);
        if (month == 0) {
            return Months.isWeekday(word) && (in.isLetter() ? monthFirst(stamp, nextMonth()) : numberFirst(stamp));
        }
        return monthFirst(stamp, month);
    }

    private int nextMonth() {
        int month = Months.number(in.word());
        in.skip(" .,-/");
        return month;
    }

    private boolean monthFirst(Stamp stamp, int month) {
        long day = in.number();
        if (month == 0 || in.digits == 0 || in.digits > 2) {
            return false;
        }
        in.skip("stndrh");
        in.skip(" ,-/");
        return named(stamp, day, month);
    }

    private boolean named(Stamp stamp, long day, int month) {
        long year = in.number();
        stamp.setDate(Form.CERTAIN, in.digits == 2 ? Stamp.fullYear((int) year) : year, month, day);
        return in.digits == 4 || (in.digits == 2 && in.peek(0) != ':');
    }

    private boolean numberFirst(Stamp stamp) {
        long first = in.number();
        int firstDigits = in.digits;
        if (firstDigits >= 8) {
            return compact(stamp, first, firstDigits);
        }
        if (firstDigits == 0 || firstDigits == 3 || firstDigits > 4) {
            return false;
        }
        int mark = in.peek(0);
        if (!in.isDigit(1)) {
            in.skip(" .-/");
        } else if (mark == '-' || mark == '.' || mark == '/' || mark == ' ') {
            in.at++;
        }
        if (in.isLetter()) {
            return monthSecond(stamp, first, firstDigits);
        }
        long second = in.number();
        stamp.mark = (char) mark;
        if (in.digits == 2 && firstDigits == 4 && mark == '-' && in.atEnd()) {
            stamp.setDate(Form.CERTAIN, first, second, 1);
            return second >= 1 && second <= 12;
        }
        if (in.digits == 0 || in.digits > 2 || !in.take((char) mark)) {
            return false;
        }
        in.take(' ');
        long third = in.number();
        Form form = firstDigits == 4 ? Form.YEAR_FIRST : in.digits == 4 ? Form.YEAR_LAST : Form.SHORT_YEAR;
        stamp.setDate(form, first, second, third);
        return firstDigits == 4 ? in.digits == 1 || in.digits == 2 : in.digits == 2 || in.digits == 4;
    }

    private boolean monthSecond(Stamp stamp, long first, int firstDigits) {
        int month = nextMonth();
        if (month == 0 || firstDigits < 4) {
            return month > 0 && named(stamp, first, month);
        }
        stamp.setDate(Form.CERTAIN, first, month, in.number());
        return in.digits == 1 || in.digits == 2;
    }

    /** yyyyMMdd, with HH, HHmm or HHmmss run on. */
    private static boolean compact(Stamp stamp, long number, int digits) {
        if (digits > 14 || digits % 2 != 0) {
            return false;
        }
        long padded = number;
        for (int i = digits; i < 14; i++) {
            padded *= 10;
        }
        long date = padded / 1_000_000;
        stamp.setDate(Form.CERTAIN, date / 10_000, date / 100 % 100, date % 100);
        long time = padded % 1_000_000;
        return stamp.first >= 1900
                && stamp.first < 2100
                && stamp.epochDay(DateOrder.YEAR_MONTH_DAY) != Stamp.ABSENT
                && (digits == 8 || setClock(stamp, time / 10_000, time / 100 % 100, time % 100));
    }

    /** A time of day. Where it is {@code expected}, "5", "0500" and "5.00" count too. */
    boolean clock(Stamp stamp, boolean expected) {
        long hour = in.number();
        long minute = 0;
        long second = 0;
        boolean plain = false;
        // The repeated hour is written 2A:00 and 2B:00 in Austria and Germany; the rows' order tells them apart.
        if (hour == 2 && (in.peek(0) == 'A' || in.peek(0) == 'B') && in.peek(1) == ':') {
            in.at++;
        }
        int mark = in.peek(0);
        if (in.digits == 4 || in.digits == 6) {
            second = in.digits == 6 ? hour % 100 : 0;
            hour /= in.digits == 6 ? 100 : 1;
            return expected && setClock(stamp, hour / 100, hour % 100, second);
        } else if (in.digits == 0 || in.digits > 2) {
            return false;
        } else if ((mark == ':' || mark == 'h' || (mark == '.' && expected)) && in.isDigit(1)) {
            in.at++;
            minute = in.number();
            if (in.digits == 2 && in.peek(0) == mark && in.isDigit(1)) {
                in.at++;
                second = in.number();
            }
            if (in.digits != 2) {
                return false;
            }
        } else {
            plain = true;
        }
        int roundUp = plain ? 0 : fraction(stamp);
        int before = in.at;
        hour = in.atEnd() ? hour : twelveHours(stamp, hour);
        if ((plain && !expected && in.at == before) || !setClock(stamp, hour, minute, second)) {
            return false;
        }
        stamp.clock += roundUp;
        return true;
    }

    private int fraction(Stamp stamp) {
        if ((in.peek(0) != '.' && in.peek(0) != ',') || !in.isDigit(1)) {
            return 0;
        }
        in.at++;
        int roundUp = in.peek(0) >= '5' ? 1 : 0;
        stamp.fraction = in.number() != 0;
        return roundUp;
    }

    /** Applies AM or PM if it follows; an hour that cannot have one becomes -1. */
    private long twelveHours(Stamp stamp, long hour) {
        int before = in.at;
        in.skip(" ");
        int letter = in.peek(0) | 0x20;
        if (letter == 'a' || letter == 'p' || letter == 'u' || letter == 'h') {
            String word = in.word();
            if (word.length() == 1 && letter != 'h' && in.take('.')) {
                word += in.word();
                in.take('.');
            }
            if (word.equals("am") || word.equals("pm")) {
                stamp.halfDay = true;
                return hour > 12 ? -1 : hour % 12 + (letter == 'p' ? 12 : 0);
            }
            if (word.equals("uhr") || word.equals("uur") || word.equals("h")) {
                return hour;
            }
        }
        in.at = before;
        return hour;
    }

    private static boolean setClock(Stamp stamp, long hour, long minute, long second) {
        long seconds = hour * Times.HOUR + minute * 60 + second;
        if (hour < 0 || minute > 59 || second > 59 || seconds > Times.DAY) {
            return false;
        }
        stamp.clock = (int) seconds;
        return true;
    }

    /** Takes "Z", "+01:00", "(CET)", "UTC+1" or "+01:00[Europe/Paris]" if it follows. */
    void zone(Stamp stamp) {
        if (in.atEnd()) {
            return;
        }
        int before = in.at;
        in.skip(" ");
        boolean bracket = in.take('(');
        boolean named = in.isLetter();
        boolean known = !named || Zones.apply(in.word(), stamp);
        boolean signed = in.peek(0) == '+' || (in.peek(0) == '-' && (!dashStartsRange || bracket));
        boolean counted = known && signed && (stamp.clock != Stamp.ABSENT || named) && offset(stamp, named);
        if (!known || !(named || counted) || (bracket && !in.take(')'))) {
            in.at = before;
            stamp.offset = Stamp.ABSENT;
        } else if (counted && (in.peek(0) == '[' || (in.peek(0) == ' ' && in.peek(1) >= 'A'))) {
            skipRemark();
        }
    }

    /** After an offset, a zone's name adds nothing. */
    private void skipRemark() {
        int before = in.at;
        while (!in.atEnd() && !in.isDigit(0)) {
            in.at++;
        }
        in.at = in.atEnd() ? in.at : before;
    }

    private boolean offset(Stamp stamp, boolean named) {
        int before = in.at;
        int sign = in.peek(0) == '-' ? -1 : 1;
        in.at++;
        long hours = in.number();
        long minutes = 0;
        int digits = in.digits;
        if (digits == 4) {
            minutes = hours % 100;
            hours /= 100;
        } else if (in.take(':')) {
            minutes = in.number();
        }
        boolean dateFollows = (in.peek(0) == '.' || in.peek(0) == '/') || (in.peek(0) == '-' && in.isDigit(1));
        if (digits == 0 || hours > 14 || minutes > 59 || dateFollows || (named && stamp.offset != 0)) {
            in.at = before;
            return false;
        }
        stamp.offset = sign * (int) (hours * Times.HOUR + minutes * 60);
        return true;
    }
}
