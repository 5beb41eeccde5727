package org.flexfolio.data.read;

import java.util.Optional;

/** The arguments of {@code read}. Each is absent until it is given. */
public record ReadOptions(
        Optional<String> column,
        Optional<String> unit,
        Optional<String> timezone,
        Optional<String> where,
        Optional<String> sheet,
        Optional<String> dateFormat,
        Optional<String> decimal,
        Optional<Stamps> stamps,
        Gaps gaps) {

    public static ReadOptions none() {
        return new ReadOptions(
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Optional.empty(),
                Gaps.ERROR);
    }

    /** The value column: its heading, or a unique part of it, in any letter case. */
    public ReadOptions column(String value) {
        return new ReadOptions(Optional.of(value), unit, timezone, where, sheet, dateFormat, decimal, stamps, gaps);
    }

    /** The unit of the values, where the file does not state it. */
    public ReadOptions unit(String value) {
        return new ReadOptions(column, Optional.of(value), timezone, where, sheet, dateFormat, decimal, stamps, gaps);
    }

    /** The zone of times for which neither the file nor its publisher gives one. */
    public ReadOptions timezone(String value) {
        return new ReadOptions(column, unit, Optional.of(value), where, sheet, dateFormat, decimal, stamps, gaps);
    }

    /** Keeps the rows that match, as in "REGIONID=NSW1"; "*" matches anything and ";" joins conditions. */
    public ReadOptions where(String value) {
        return new ReadOptions(column, unit, timezone, Optional.of(value), sheet, dateFormat, decimal, stamps, gaps);
    }

    /** The sheet of a workbook. */
    public ReadOptions sheet(String value) {
        return new ReadOptions(column, unit, timezone, where, Optional.of(value), dateFormat, decimal, stamps, gaps);
    }

    /** How dates are written, as in "dd/MM/yyyy HH:mm". */
    public ReadOptions dateFormat(String value) {
        return new ReadOptions(column, unit, timezone, where, sheet, Optional.of(value), decimal, stamps, gaps);
    }

    /** The decimal mark, "." or ",", where the numbers leave it open. */
    public ReadOptions decimal(String value) {
        return new ReadOptions(column, unit, timezone, where, sheet, dateFormat, Optional.of(value), stamps, gaps);
    }

    /** Whether a row's time is the start or the end of its interval. */
    public ReadOptions stamps(Stamps value) {
        return new ReadOptions(column, unit, timezone, where, sheet, dateFormat, decimal, Optional.of(value), gaps);
    }

    /** What to do where the period needs a value that the file lacks. */
    public ReadOptions gaps(Gaps value) {
        return new ReadOptions(column, unit, timezone, where, sheet, dateFormat, decimal, stamps, value);
    }
}
