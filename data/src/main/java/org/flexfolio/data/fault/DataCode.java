package org.flexfolio.data.fault;

import java.util.Locale;

/** The codes of the faults in data files and lists. */
public enum DataCode {
    SHORT_LIST("A list has fewer values than the period needs."),
    BAD_ARGUMENT("An argument of `read`, `hold` or `replay` cannot be used."),
    NO_FILE("A data file does not exist or cannot be opened."),
    BAD_FILE("A file is empty, damaged, or holds no table with times and values, or with a row for each unit."),
    DATA_LIMIT("A file is beyond a limit on size, rows, columns or line length."),
    WHICH_COLUMN("`column` or `sheet` is needed, or matches none or several."),
    WHICH_ROWS("`where` matches no row, or names no column."),
    WHICH_UNIT("The unit is not stated, not known, or contradicts the file."),
    WHICH_DATE("Dates can be read in more than one way."),
    WHICH_NUMBER("A point or comma can be a decimal or a thousands mark."),
    BAD_TIME("A row's time cannot be read, or the rows' times do not fit together."),
    BAD_NUMBER("A cell holds neither a number nor a mark for no value."),
    BAD_NAME("A row of a table of units has no name, or that of another row."),
    TWO_VALUES("One time has two different values."),
    DATA_GAP("A value is missing inside the period."),
    OUTSIDE_DATA("The period starts before the data or ends after them."),
    DROPPED_ROWS("Warning: rows were left out, such as those at a local time that does not exist."),
    FILLED_GAP("Warning: missing values were filled as `gaps` says."),
    DOUBTFUL_DATA("Warning: the data were read, but look wrong, as when stamps seem to mark interval ends.");

    private final String meaning;

    DataCode(String meaning) {
        this.meaning = meaning;
    }

    public String code() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public String meaning() {
        return meaning;
    }

    public FaultException error(Origin at, String message, String hint) {
        return new FaultException(Fault.error(code(), at, message, hint));
    }

    public Fault warning(Origin at, String message, String hint) {
        return Fault.warning(code(), at, message, hint);
    }
}
