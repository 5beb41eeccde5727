package org.flexfolio.data.cell;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.Locale;
import java.util.Optional;

/**
 * A user's {@code date_format}. For the usual ways of writing a date only the order of day, month and year is taken
 * from it; any other is parsed by the pattern itself.
 */
public final class DatePattern {
    private static final String[] STRFTIME = {
        "%Y", "yyyy", "%y", "yy", "%m", "MM", "%d", "dd", "%H", "HH", "%I", "hh", "%M", "mm", "%S", "ss", "%b", "MMM",
        "%B", "MMMM", "%p", "a", "%z", "XX", "%j", "DDD"
    };

    private final DateOrder order;
    private final boolean unseparated;
    private final DateTimeFormatter formatter;

    private DatePattern(DateOrder order, boolean unseparated, DateTimeFormatter formatter) {
        this.order = order;
        this.unseparated = unseparated;
        this.formatter = formatter;
    }

    /** Takes the letters of Java, of strftime, and of spreadsheets ("DD/MM/YYYY", "dd/mm/yyyy"). */
    public static Optional<DatePattern> parse(String written) {
        String pattern = written.strip();
        for (int i = 0; i < STRFTIME.length; i += 2) {
            pattern = pattern.replace(STRFTIME[i], STRFTIME[i + 1]);
        }
        pattern = pattern.replaceAll("(?<!D)DD?(?!D)", "dd").replaceAll("[Yy]", "u");
        pattern = pattern.contains("'") ? pattern : pattern.replace("T", "'T'");
        boolean ordinal = pattern.contains("DDD");
        pattern = pattern.contains("M") || ordinal ? pattern : pattern.replaceFirst("(?<![:m])mm?(?!m)", "MM");
        int year = pattern.indexOf('u');
        int month = pattern.indexOf('M');
        int day = pattern.indexOf('d');
        if (year < 0 || (!ordinal && (month < 0 || day < 0))) {
            return Optional.empty();
        }
        DateOrder order = year < month || ordinal
                ? (day < month ? DateOrder.YEAR_DAY_MONTH : DateOrder.YEAR_MONTH_DAY)
                : (day < month ? DateOrder.DAY_MONTH_YEAR : DateOrder.MONTH_DAY_YEAR);
        try {
            DateTimeFormatter formatter = new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .appendPattern(pattern)
                    .toFormatter(Locale.ENGLISH)
                    .withResolverStyle(ResolverStyle.STRICT);
            boolean unseparated = ordinal || pattern.matches(".*(dM|Md).*");
            return Optional.of(new DatePattern(order, unseparated, formatter));
        } catch (IllegalArgumentException notAPattern) {
            return Optional.empty();
        }
    }

    public DateOrder order() {
        return order;
    }

    /** Digits that run together could be mistaken for another date, so the pattern has the first word on them. */
    boolean goesFirst() {
        return unseparated;
    }

    boolean read(String text, Stamp stamp) {
        try {
            TemporalAccessor parsed = formatter.parse(text);
            LocalTime time = parsed.query(TemporalQueries.localTime());
            ZoneOffset offset = parsed.query(TemporalQueries.offset());
            stamp.clear();
            stamp.setDate(LocalDate.from(parsed));
            stamp.clock = time == null ? Stamp.ABSENT : time.toSecondOfDay();
            stamp.offset = offset == null ? Stamp.ABSENT : offset.getTotalSeconds();
            return true;
        } catch (DateTimeException doesNotFit) {
            return false;
        }
    }
}
